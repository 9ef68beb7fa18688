package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.track.Thresholds.ECHO;

/**
 * Characters at an end of a symbol that recur further in, where more sweeps have seen them. A tilted beam that enters at
 * bars like a guard's counts from the wrong place, and so puts a copy of them at the end.
 */
final class Echo {
    private Echo() {}

    /** Whether the first {@code count} of {@code slots} have one. */
    static boolean isIn(PooledScores pooled, int[] slots, int count) {
        return isAt(pooled, slots, count, 0) || isAt(pooled, slots, count, count - ECHO);
    }

    private static boolean isAt(PooledScores pooled, int[] slots, int count, int end) {
        for (int from = 0; from + ECHO <= count; from++) {
            int alike = 0;
            while (alike < ECHO && isCopy(pooled, slots[end + alike], slots[from + alike])) {
                alike++;
            }
            if (alike == ECHO) {
                return true;
            }
        }
        return false;
    }

    private static boolean isCopy(PooledScores pooled, int slot, int original) {
        return pooled.fits(slot) < pooled.fits(original)
                && pooled.scores.value(slot, 0) == pooled.scores.value(original, 0);
    }
}

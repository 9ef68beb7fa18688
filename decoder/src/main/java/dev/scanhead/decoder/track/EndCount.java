package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.track.Thresholds.ENDS_PER_MISS;
import static dev.scanhead.decoder.track.Thresholds.SETTLING_SWEEPS;

/**
 * What sweeps have found at the end of a symbol whose data cannot show that it is whole. A tilted beam that leaves a
 * longer symbol through the rim of its bars can make a false end. That one comes and goes as the beam trembles.
 */
final class EndCount {
    /** The sweeps that read the whole message by the strict pass, and by recovery. Many are the same sweeps. */
    private int strict;

    private int recovered;

    /** The sweeps that got through all its characters and found no end. */
    private int missed;

    private boolean isUnbroken;

    void begin(Track track) {
        strict = track.agreeingSweeps;
        isUnbroken = track.isUnbroken();
        recovered = 0;
        missed = 0;
    }

    /** Counts a pool's sweeps, for a message of {@code length} characters. */
    void add(Pool pool, int length) {
        recovered += pool.wholesOf(length);
        missed += pool.breaksAfter(length);
    }

    boolean wavers() {
        return ENDS_PER_MISS * missed > found();
    }

    /** Whether nothing has cast doubt on it, or a beam on the rim would since have strayed onto the next bar. */
    boolean isSettled() {
        return isUnbroken || found() >= SETTLING_SWEEPS;
    }

    private int found() {
        return Math.max(strict, recovered);
    }
}

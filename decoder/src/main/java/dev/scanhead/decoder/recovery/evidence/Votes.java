package dev.scanhead.decoder.recovery.evidence;

/**
 * For each place in a symbol, the few characters that have any evidence, best first. Scores are in nats against
 * clutter, so a character that is not listed scores 0.
 */
public final class Votes {
    /** Recovery reads no symbol of more characters than this. */
    public static final int MOST_SLOTS = 96;

    public static final int RANKS = 4;

    /** Sweeps of one label share its flaws, so the sum of n of them is divided by 1 + this × (n − 1). */
    private static final float SHARED_FLAWS = 0.3f;

    private final int[] values = new int[MOST_SLOTS * RANKS];
    private final float[] sums = new float[MOST_SLOTS * RANKS];
    private final int[] voters = new int[MOST_SLOTS];
    private final float[] discounts = new float[MOST_SLOTS];
    private int slots;

    public void clear() {
        slots = 0;
    }

    public int slots() {
        return slots;
    }

    /** Adds a slot with no evidence, and returns it. */
    public int addSlot() {
        for (int at = slots * RANKS; at < (slots + 1) * RANKS; at++) {
            values[at] = 0;
            sums[at] = 0;
        }
        voters[slots] = 0;
        discounts[slots] = 1;
        return slots++;
    }

    public void keepFirst(int count) {
        slots = Math.min(slots, count);
    }

    /** Drops all from the first two slots in a row that have no votes. Beyond those, the count may have slipped. */
    void keepUpToSilence() {
        for (int slot = 1; slot < slots; slot++) {
            if (score(slot - 1, 0) + score(slot, 0) == 0) {
                slots = slot - 1;
            }
        }
    }

    /** One sweep's score for one character. Of two scores for the same character, the higher stands. */
    public void cast(int slot, int value, float score) {
        if (score > 0) {
            voters[slot] = 1;
            rise(slot * RANKS, placeOf(slot, value), value, score);
        }
    }

    /** Where a character's vote stands, or else where the slot's last does. */
    private int placeOf(int slot, int value) {
        int at = slot * RANKS;
        while (at < (slot + 1) * RANKS - 1 && (values[at] != value || sums[at] == 0)) {
            at++;
        }
        return at;
    }

    /** Puts a vote in its rank, in place of the one at {@code at}, if it beats that. */
    private void rise(int top, int at, int value, float sum) {
        if (sum <= sums[at]) {
            return;
        }
        for (; at > top && sums[at - 1] < sum; at--) {
            values[at] = values[at - 1];
            sums[at] = sums[at - 1];
        }
        values[at] = value;
        sums[at] = sum;
    }

    /** Adds the evidence in another's slot. */
    void pool(int slot, Votes other, int otherSlot) {
        while (slots <= slot) {
            addSlot();
        }
        int top = slot * RANKS;
        for (int from = otherSlot * RANKS; from < (otherSlot + 1) * RANKS && other.sums[from] > 0; from++) {
            int value = other.values[from];
            int at = placeOf(slot, value);
            rise(top, at, value, other.sums[from] + (values[at] == value ? sums[at] : 0));
        }
        voters[slot] += other.voters[otherSlot];
        discounts[slot] = 1 / (1 + SHARED_FLAWS * Math.max(0, voters[slot] - 1));
    }

    public int value(int slot, int rank) {
        return values[slot * RANKS + rank];
    }

    public float score(int slot, int rank) {
        return sums[slot * RANKS + rank] * discounts[slot];
    }

    /** How far the best character is ahead of the next. */
    float lead(int slot) {
        return score(slot, 0) - score(slot, 1);
    }

    /** How many pieces have voted. */
    int voters(int slot) {
        return voters[slot];
    }

    float scoreOf(int slot, int value) {
        for (int rank = 0; rank < RANKS; rank++) {
            if (value(slot, rank) == value) {
                return score(slot, rank);
            }
        }
        return 0;
    }

    public void rename(int slot, int rank, int value) {
        values[slot * RANKS + rank] = value;
    }

    /** Drops a slot's votes for values of this and more. */
    public void keepBelow(int slot, int limit) {
        int kept = slot * RANKS;
        for (int at = kept; at < (slot + 1) * RANKS; at++) {
            float sum = sums[at];
            sums[at] = 0;
            if (values[at] < limit) {
                values[kept] = values[at];
                sums[kept++] = sum;
            }
        }
    }

    /** Puts the slots in the opposite order. */
    void reverse() {
        for (int slot = 0, other = slots - 1; slot < other; slot++, other--) {
            for (int a = slot * RANKS, b = other * RANKS; a < (slot + 1) * RANKS; a++, b++) {
                int value = values[a];
                values[a] = values[b];
                values[b] = value;
                float sum = sums[a];
                sums[a] = sums[b];
                sums[b] = sum;
            }
            int count = voters[slot];
            voters[slot] = voters[other];
            voters[other] = count;
        }
    }
}

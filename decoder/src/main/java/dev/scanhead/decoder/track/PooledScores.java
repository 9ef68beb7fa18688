package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.observation.CharacterScores.MOST_SLOTS;
import static dev.scanhead.decoder.observation.CharacterScores.RANKS;
import static dev.scanhead.decoder.track.Thresholds.RECENT_SWEEPS;

import dev.scanhead.decoder.observation.CharacterScores;

/** The scores of many sweeps, slot by slot. Sweeps of one label share its flaws, so a pooled score is their mean. */
final class PooledScores {
    /** A larger change in a residual is damage coming or going, and counts for no more than this. */
    private static final float MOST_NOISE = 3;

    /** The pooled scores. */
    final CharacterScores scores = new CharacterScores();

    /** For each slot: the sweeps that crossed it, those in which a character fitted, and the different looks of those. */
    final int[] crossings = new int[MOST_SLOTS];

    final int[] fits = new int[MOST_SLOTS];
    final int[] looks = new int[MOST_SLOTS];

    /** How many sweeps have clearly seen another character in the slot than those before them. */
    final int[] dissents = new int[MOST_SLOTS];

    private final CharacterScores sums = new CharacterScores();

    /** The latest sweep that crossed each slot. A sweep that is read from both ends counts once. */
    private final long[] sweeps = new long[MOST_SLOTS];

    /** Each slot's latest residual, and the character that it was measured against. */
    private final float[] residuals = new float[MOST_SLOTS];

    private final int[] residualValues = new int[MOST_SLOTS];

    /** The variance of each slot's residual from one sweep to the next, as a sum and a count. */
    private final float[] noiseSums = new float[MOST_SLOTS];

    private final int[] noiseSamples = new int[MOST_SLOTS];

    void clear() {
        scores.clear();
        sums.clear();
    }

    /** Adds one sweep's scores, from slot {@code offset} on. */
    void add(CharacterScores seen, int offset, long sweep, boolean isNewLook) {
        int end = Math.min(seen.slots(), MOST_SLOTS - offset);
        extendTo(end + offset);
        for (int from = Math.max(0, -offset); from < end; from++) {
            int slot = from + offset;
            if (seen.isSkipped(from) || sweeps[slot] == sweep) {
                continue;
            }
            sweeps[slot] = sweep;
            if (crossings[slot]++ == RECENT_SWEEPS) {
                halve(slot);
            }
            if (seen.score(from, 0) > 0) {
                dissents[slot] += Agreement.conflict(seen, from, scores, slot) ? 1 : 0;
                looks[slot] += isNewLook || fits[slot] == 0 ? 1 : 0;
                fits[slot]++;
                addScores(slot, seen, from);
                addResidual(slot, seen.value(from, 0), seen.residual(from));
            }
        }
    }

    /** Adds another pool's slots, from slot {@code offset} on, as far as they lie within {@code length} slots. */
    void add(PooledScores other, int offset, int length) {
        extendTo(length);
        for (int from = Math.max(0, -offset); from < Math.min(other.scores.slots(), length - offset); from++) {
            int slot = from + offset;
            boolean conflicts = Agreement.conflict(other.scores, from, scores, slot);
            dissents[slot] += other.dissents[from] + (conflicts ? Math.min(fits[slot], other.fits[from]) : 0);
            crossings[slot] += other.crossings[from];
            fits[slot] += other.fits[from];
            looks[slot] += other.looks[from];
            noiseSums[slot] += other.noiseSums[from];
            noiseSamples[slot] += other.noiseSamples[from];
            addScores(slot, other.sums, from);
        }
    }

    /** The variance of a residual from one sweep to the next, over all slots. */
    float noise() {
        float sum = 0;
        // Half a sample of no noise in each slot keeps a few sweeps from claiming much.
        float samples = scores.slots() / 2f;
        for (int slot = 0; slot < scores.slots(); slot++) {
            sum += noiseSums[slot];
            samples += noiseSamples[slot];
        }
        return sum / samples;
    }

    void extendTo(int slots) {
        while (sums.slots() < slots) {
            int slot = sums.addSlot();
            scores.addSlot();
            crossings[slot] = 0;
            fits[slot] = 0;
            looks[slot] = 0;
            sweeps[slot] = -1;
            dissents[slot] = 0;
            residualValues[slot] = -1;
            noiseSums[slot] = 0;
            noiseSamples[slot] = 0;
        }
    }

    private void addResidual(int slot, int value, float residual) {
        if (Float.isNaN(residual)) {
            return;
        }
        if (residualValues[slot] == value) {
            float change = residual - residuals[slot];
            noiseSums[slot] += Math.min(MOST_NOISE, change * change / 2);
            noiseSamples[slot]++;
        }
        residuals[slot] = residual;
        residualValues[slot] = value;
    }

    private void addScores(int slot, CharacterScores other, int from) {
        for (int rank = 0; rank < RANKS && other.score(from, rank) > 0; rank++) {
            sums.increase(slot, other.value(from, rank), other.score(from, rank));
        }
        scores.setScaled(slot, sums, slot, 1f / Math.max(1, fits[slot]), 0);
    }

    /** Old sweeps lose weight, so that they cannot outvote the present for ever. */
    private void halve(int slot) {
        int kept = (fits[slot] + 1) / 2;
        sums.setScaled(slot, sums, slot, (float) kept / Math.max(1, fits[slot]), 0);
        fits[slot] = kept;
        looks[slot] = Math.min(looks[slot], kept);
        crossings[slot] = RECENT_SWEEPS / 2 + 1;
    }
}

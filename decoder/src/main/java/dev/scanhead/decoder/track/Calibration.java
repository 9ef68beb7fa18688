package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.observation.CharacterScores.MOST_SLOTS;
import static dev.scanhead.decoder.track.Thresholds.DEEPEST_DIP;
import static dev.scanhead.decoder.track.Thresholds.FLAW_ODDS;
import static dev.scanhead.decoder.track.Thresholds.FOR_DISSENT;
import static dev.scanhead.decoder.track.Thresholds.LEAST_NOISE_VARIANCE;
import static dev.scanhead.decoder.track.Thresholds.LEAST_POOLED;
import static dev.scanhead.decoder.track.Thresholds.LONGEST_REST;
import static dev.scanhead.decoder.track.Thresholds.MOST_FLAW_ODDS;
import static dev.scanhead.decoder.track.Thresholds.NOISE_GAIN;
import static dev.scanhead.decoder.track.Thresholds.ONE_SWEEP_SHARE;
import static dev.scanhead.decoder.track.Thresholds.PER_DIP;
import static dev.scanhead.decoder.track.Thresholds.PER_LINGERING;
import static dev.scanhead.decoder.track.Thresholds.PER_LOOKS;
import static dev.scanhead.decoder.track.Thresholds.PER_NOISE;
import static dev.scanhead.decoder.track.Thresholds.PER_REPEAT;
import static dev.scanhead.decoder.track.Thresholds.PER_SPREAD;
import static dev.scanhead.decoder.track.Thresholds.SCORE_WEIGHT;
import static dev.scanhead.decoder.track.Thresholds.USUAL_SWEEPS;

import dev.scanhead.decoder.observation.CharacterScores;

/**
 * Turns a symbol's pooled scores into odds. A slot can be wrong in two ways. Noise can favour the wrong one of the
 * characters that fit, which their scores show. A flaw can spell a character that fits well, which shows only in how
 * the slot compares with the others, and from sweep to sweep. {@link Thresholds} says how the terms were fitted.
 */
final class Calibration {
    /** The characters that fit each slot. The difference of two scores is the logarithm of their odds. */
    final CharacterScores scores = new CharacterScores();

    /** For each slot, the odds that a flaw hides a character which is not listed. */
    final float[] flawOdds = new float[MOST_SLOTS];

    /** Of the slots' mean scores, the highest, and their standard deviation. */
    private float best;

    private float spread;

    /** The variance of a residual from one sweep to the next, over all slots. */
    private float noise;

    /** Takes the first {@code count} of {@code slots}, which were pooled over {@code sweeps} sweeps. */
    void apply(PooledScores pooled, int[] slots, int count, int sweeps, boolean isOnlySweep) {
        summarise(pooled, slots, count);
        float lingering =
                (float) Math.log(Math.max(USUAL_SWEEPS, Math.min(LONGEST_REST, sweeps)) / (float) USUAL_SWEEPS);
        float unevenness = isOnlySweep ? ONE_SWEEP_SHARE : 1;
        float ofSymbol = FLAW_ODDS + unevenness * PER_SPREAD * spread + PER_LINGERING * lingering;
        scores.clear();
        for (int i = 0; i < count; i++) {
            int slot = slots[i];
            float repeated = 1 - 1f / pooled.fits(slot);
            float factor = SCORE_WEIGHT * (1 + NOISE_GAIN * repeated * noise);
            scores.setScaled(scores.addSlot(), pooled.scores, slot, factor, -factor * LEAST_POOLED);
            float nats = ofSymbol
                    - SCORE_WEIGHT * pooled.scores.score(slot, 0)
                    - repeated * (PER_REPEAT + PER_NOISE * noise)
                    - PER_LOOKS * pooled.logOfLooks(slot)
                    + unevenness * PER_DIP * Math.min(DEEPEST_DIP, best - pooled.meanScore(slot))
                    + (pooled.hasDissent(slot) ? FOR_DISSENT : 0);
            flawOdds[i] = Math.min(MOST_FLAW_ODDS, (float) Math.exp(nats) * unrest(pooled, slot));
        }
    }

    private void summarise(PooledScores pooled, int[] slots, int count) {
        float sum = 0;
        float squares = 0;
        float noiseSum = 0;
        // Half a sample of no noise in each slot keeps a few sweeps from claiming much.
        float noiseSamples = count / 2f;
        best = 0;
        for (int i = 0; i < count; i++) {
            float mean = pooled.meanScore(slots[i]);
            best = Math.max(best, mean);
            sum += mean;
            squares += mean * mean;
            noiseSum += pooled.noiseSum(slots[i]);
            noiseSamples += pooled.noiseSamples(slots[i]);
        }
        spread = (float) Math.sqrt(Math.max(0, squares - sum * sum / count) / count);
        noise = noiseSum / noiseSamples;
    }

    /** How far a slot's edges move from sweep to sweep, against the symbol's. The edge of a flaw moves, and a bar's does not. */
    private float unrest(PooledScores pooled, int slot) {
        float own = (pooled.noiseSum(slot) + 3 * LEAST_NOISE_VARIANCE) / (pooled.noiseSamples(slot) + 1);
        return (float) Math.sqrt(own / (noise + LEAST_NOISE_VARIANCE));
    }
}

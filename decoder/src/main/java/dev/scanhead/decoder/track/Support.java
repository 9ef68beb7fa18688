package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.observation.CharacterScores.MOST_SLOTS;
import static dev.scanhead.decoder.track.Thresholds.CLEAR;
import static dev.scanhead.decoder.track.Thresholds.LOST_SWEEPS;
import static dev.scanhead.decoder.track.Thresholds.RECENT_SWEEPS;

import dev.scanhead.decoder.observation.CharacterScores;
import dev.scanhead.decoder.observation.Format;
import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.symbol.Options;

/** Gathers what a track's sweeps show of each character and each end of one message, as terms of the evidence. */
final class Support {
    /** How many sweeps speak for the message. */
    int sweeps;

    /** The pools that show this very symbol, as one. */
    final Pool joined = new Pool(-1);

    /** Whether no sweep saw another character, or found damage in more than the one slot that a check makes up for. */
    boolean isSound;

    private final Evidence evidence;
    private final MessageSearch search;
    private final Pools pools;
    private final Agreement agreement = new Agreement();
    private final CharacterScores ours = new CharacterScores();

    /** The joined scores of the message's characters and their rivals, in the message's order. */
    private final CharacterScores scores = new CharacterScores();

    private float strictShare;

    Support(Evidence evidence, MessageSearch search, Pools pools) {
        this.evidence = evidence;
        this.search = search;
        this.pools = pools;
    }

    void gather(Track track, Label label, Format format, Reading message, Options options) {
        int count = Math.min(MOST_SLOTS, message.count());
        join(track, format, message);
        sweeps = Math.max(1, Math.max(joined.sweeps, label.sweeps));
        strictShare = label.credit / (2f + sweeps);
        scoreCharacters(label, format, message, count);
        describeSlots(label, format, message, options.recovery());
        evidence.set(Term.FINDERS, format.hasFinders() ? 1 : 0);
        // In the formats of fixed length, and those with finders, nearly every run of bars of the right size is valid.
        if (format.length() == Format.VARIABLE && !format.hasFinders()) {
            evidence.set(Term.CONFIRMED, Math.max(0, label.sweeps - 1) / (1f + sweeps));
        }
        describeEnds(track, label, format, message, options.wand());
    }

    /** Raises the valid message that is nearest to the one just gathered. This search is the costly part of a judgement. */
    void raiseNearest(Format format, Reading message) {
        float gap = message.count() > MOST_SLOTS ? Float.POSITIVE_INFINITY : search.gapToRival(format, scores, message);
        if (Float.isFinite(gap)) {
            evidence.set(Term.GAP, gap);
            evidence.set(Term.NOISY_GAP, gap * joined.pooled.noise() * (1 - 1f / sweeps));
            evidence.set(Term.NEAR_STRICT, strictShare);
            evidence.dispute(Rival.NEAR, search.disputed);
        }
    }

    private void join(Track track, Format format, Reading message) {
        ours.setMessage(format, message, CLEAR);
        joined.begin(track, format, false);
        joined.pooled.extendTo(ours.slots());
        isSound = true;
        for (Pool pool = pools.next(track, null); pool != null; pool = pools.next(track, pool)) {
            if (!pool.has(format)) {
                continue;
            }
            if (!agreement
                    .compare(ours, pool.scores, pool.offsetOf(ours.slots()))
                    .isSameSymbol()) {
                isSound &= agreement.conflicts > agreement.matches;
            } else if (agreement.conflicts <= agreement.matches && (!pool.isTail || format.joinsParts())) {
                joined.merge(pool, ours.slots());
            }
        }
    }

    /** A strict reading stands in for each sweep in which recovery fitted nothing: failing to fit is not evidence against. */
    private void scoreCharacters(Label label, Format format, Reading message, int count) {
        int[] characters = message.characters();
        scores.clear();
        for (int i = 0; i < count; i++) {
            int slot = format.slotOf(characters[0], i);
            float fitted = label.sweeps == 0 ? 1 : Math.min(1, joined.pooled.fits[slot] / (float) label.sweeps);
            scores.setScaled(scores.addSlot(), joined.scores, slot, fitted, 0);
            scores.increase(i, characters[i], (1 - fitted) * CLEAR);
            scores.offer(i, characters[i], label.sweeps == 0 ? 0 : CLEAR);
        }
    }

    private void describeSlots(Label label, Format format, Reading message, boolean recovers) {
        int[] characters = message.characters();
        float spread = spreadOf(characters);
        float lingering = (float) Math.log(Math.max(1, 2f * Math.min(LOST_SWEEPS, sweeps) / RECENT_SWEEPS));
        PooledScores pooled = joined.pooled;
        float noise = pooled.noise();
        int doubts = 0;
        for (int i = 0; i < scores.slots(); i++) {
            int slot = format.slotOf(characters[0], i);
            float score = scores.scoreOf(i, characters[i]);
            float fits = Math.max(1, Math.max(label.sweeps, pooled.fits[slot]));
            int against = pooled.dissents[slot];
            boolean isDamaged = pooled.crossings[slot] > 0
                    && (pooled.fits[slot] < pooled.crossings[slot]
                            || pooled.scores.scoreOf(slot, characters[i]) < CLEAR);
            boolean isDisputed = against > 0 || Agreement.conflict(pooled.scores, slot, ours, slot);
            doubts += isDisputed ? 2 : !isDamaged ? 0 : format.isChecked(message, i) ? 1 : 2;
            evidence.setChecked(i, format.isChecked(message, i));
            evidence.set(i, Term.FLAW, 1);
            evidence.set(i, Term.SCORE, score);
            evidence.set(i, Term.SPREAD, spread);
            evidence.set(i, Term.REPEATS, 1 - 1 / fits);
            evidence.set(i, Term.NOISE, (1 - 1 / fits) * noise);
            evidence.set(i, Term.LOOKS, (float) Math.log(Math.max(1, pooled.looks[slot])));
            evidence.set(i, Term.LINGERING, lingering);
            evidence.set(i, Term.DISSENT, against / (against + fits));
            evidence.set(i, Term.UNSCORED, recovers && label.sweeps > 0 && score <= CLEAR ? 1 : 0);
            evidence.set(i, Term.STRICT, strictShare);
        }
        isSound &= doubts < 2;
    }

    private float spreadOf(int[] characters) {
        float sum = 0;
        float squares = 0;
        for (int i = 0; i < scores.slots(); i++) {
            float score = scores.scoreOf(i, characters[i]);
            sum += score;
            squares += score * score;
        }
        return (float) Math.sqrt(Math.max(0, squares - sum * sum / scores.slots()) / scores.slots());
    }

    /** A false end comes and goes as the beam moves, while a true one shows in most sweeps. */
    private void describeEnds(Track track, Label label, Format format, Reading message, boolean byHand) {
        int clearance = format.clearance(message);
        boolean isCrowded = label.sweeps == 0 && Math.min(joined.startMargin, joined.endMargin) < clearance;
        if (isCrowded || (!byHand && (clearance > 0 || format.occursByChance(message)))) {
            int found = Math.max(1, Math.max(label.sweeps, Math.min(joined.starts, joined.ends)));
            label.trackSweepsBefore = Math.min(label.trackSweepsBefore, track.sweeps - 1);
            // Sweeps from before it came up count as one miss: the beam is moving, and may not have seen all yet.
            int since = Math.max(found, track.sweeps - label.trackSweepsBefore) + Math.min(1, label.trackSweepsBefore);
            evidence.set(Term.CHANCE, 1);
            evidence.set(Term.CUT_SHORT, clearance > 0 ? 1 : 0);
            evidence.set(Term.FEW_ENDS, 1f / found);
            evidence.set(Term.MISSED_ENDS, isCrowded ? 1 : 1 - found / (1f + since));
        }
    }
}

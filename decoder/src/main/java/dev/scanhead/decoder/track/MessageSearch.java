package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.observation.CharacterScores.RANKS;
import static dev.scanhead.decoder.track.Thresholds.CERTAIN_LEAD;
import static dev.scanhead.decoder.track.Thresholds.LONE_SHARE;
import static dev.scanhead.decoder.track.Thresholds.MOST_FLAW_ODDS;
import static dev.scanhead.decoder.track.Thresholds.NEIGHBOUR_FACTOR;
import static dev.scanhead.decoder.track.Thresholds.SHARED_CAUSE;
import static dev.scanhead.decoder.track.Thresholds.TIE;

import dev.scanhead.decoder.observation.CharacterScores;
import dev.scanhead.decoder.observation.Format;
import dev.scanhead.decoder.sweep.Reading;

/**
 * Finds the valid message that a symbol's scores fit best, and its <em>lead</em>: the logarithm of the odds of that
 * message against all other valid ones together, in nats.
 */
final class MessageSearch {
    /** What {@link #leadOfBest} returns if no valid message fits. */
    static final float NO_MESSAGE = -1;

    /** Scores that leave more combinations than this to be tried are too vague. */
    private static final int MOST_TRIES = 128;

    /** A rival that is this many nats less likely than the unlisted ones adds next to nothing to them. */
    private static final float NEGLIGIBLE = 2;

    /** The best message. */
    final Reading message = new Reading();

    private final Reading trial = new Reading();
    private int triesLeft;

    /** Whether the best message has been found, and its rivals are being summed. */
    private boolean isSumming;

    /** Messages that lie this far behind the best characters, or further, are not tried. */
    private float horizon;

    /** How far the best valid message so far lies behind the best characters. */
    private float best;

    /** The likelihoods of the valid messages so far, that of the best characters being 1. */
    private double listedOdds;

    /** Fills in {@link #message}, and returns its lead, up to {@link Thresholds#CERTAIN_LEAD}. */
    float leadOfBest(Format format, Calibration odds) {
        CharacterScores scores = odds.scores;
        trial.reach(0, scores.slots(), 0);
        for (int slot = 0; slot < scores.slots(); slot++) {
            trial.characters()[slot] = scores.value(slot, 0);
        }
        best = TIE;
        searchWithin(TIE, format, scores, false);
        if (best == TIE) {
            return NO_MESSAGE;
        }
        // How far behind a rival still matters depends on the message, so rivals take a second search.
        double unlistedOdds = unlistedOdds(format, odds);
        listedOdds = 0;
        searchWithin(best + (float) Math.min(CERTAIN_LEAD, NEGLIGIBLE - Math.log(unlistedOdds)), format, scores, true);
        if (triesLeft < 0) {
            return 0;
        }
        double rivals = Math.max(0, listedOdds * Math.exp(best) - 1) + unlistedOdds;
        return (float) Math.max(0, Math.min(CERTAIN_LEAD, -Math.log(rivals)));
    }

    private void searchWithin(float horizon, Format format, CharacterScores scores, boolean isSumming) {
        this.horizon = horizon;
        this.isSumming = isSumming;
        triesLeft = MOST_TRIES;
        search(format, scores, 0, 0, 0);
    }

    /** Tries {@link #trial}, and then each that takes further runners-up from slot {@code from} on. */
    private void search(Format format, CharacterScores scores, int from, int changes, float behind) {
        if (--triesLeft < 0) {
            return;
        }
        weigh(format, changes > 2 ? SHARED_CAUSE * behind : behind);
        int[] characters = trial.characters();
        for (int slot = from; slot < trial.count(); slot++) {
            for (int rank = 1; rank < RANKS && scores.score(slot, rank) > 0; rank++) {
                float further = behind + scores.score(slot, 0) - scores.score(slot, rank);
                if ((changes > 1 ? SHARED_CAUSE * further : further) < horizon) {
                    characters[slot] = scores.value(slot, rank);
                    search(format, scores, slot + 1, changes + 1, further);
                }
            }
            characters[slot] = scores.value(slot, 0);
        }
    }

    private void weigh(Format format, float behind) {
        trial.data().begin(format.symbology(), '0');
        boolean isMessage = format.interpret(trial);
        if (isSumming) {
            listedOdds += isMessage || format.isPartOfOtherFormat(trial) ? Math.exp(-behind) : 0;
        } else if (isMessage && behind < best) {
            best = behind;
            horizon = behind;
            message.copyMessage(trial);
        }
    }

    /**
     * Damage can hide any character. Where the check covers a slot, a rival needs that and a second change to mend the
     * check. Where it does not, one change is enough.
     */
    private double unlistedOdds(Format format, Calibration odds) {
        double lone = 0;
        double pairs = 0;
        double earlier = 0;
        double previous = 0;
        for (int slot = 0; slot < message.count(); slot++) {
            boolean isBest = message.characters()[slot] == odds.scores.value(slot, 0);
            double flaw = isBest ? odds.flawOdds[slot] : MOST_FLAW_ODDS;
            lone += format.isChecked(message, slot) ? 0 : flaw;
            pairs += flaw * (earlier + NEIGHBOUR_FACTOR * previous);
            earlier += flaw;
            previous = flaw;
        }
        return (LONE_SHARE * lone + pairs) * format.passRate(message);
    }
}

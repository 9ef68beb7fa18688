package dev.scanhead.decoder.recovery.evidence;

import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.symbol.Options;

/**
 * When one label's evidence is enough. Every slot must have been heard, and the best valid message must lie close to
 * the best characters and lead every other valid message by its shape's margin.
 */
final class Verdict {
    /** The least score of any one slot, and of the mean slot. */
    private static final float WEAKEST = 4;

    private static final float MEAN = 6;

    /** A symbol that changes settings must lead by more than any one sweep can give. */
    private static final float PROGRAMMING_LEAD = 36;

    private final Rivals rivals;
    private final boolean wand;

    Verdict(Options options) {
        wand = options.wand();
        rivals = new Rivals(options);
    }

    /** Judges so many sweeps' votes for a reading that has its place and length, and writes its characters and data. */
    boolean accepts(Shape shape, Votes votes, int sweeps, Reading reading) {
        if ((!wand && sweeps < shape.sweeps) || !isHeard(votes, reading.count())) {
            return false;
        }
        float lead = wand ? shape.wandLead : shape.lead;
        return rivals.findWinner(shape, votes, lead, reading)
                && (!reading.data().programs() || rivals.findWinner(shape, votes, PROGRAMMING_LEAD, reading))
                && reading.succeed(1);
    }

    private static boolean isHeard(Votes votes, int length) {
        // If other sweeps went on past Stop, it was a data character.
        if (votes.slots() < length
                || (votes.slots() > length && 2 * votes.score(length, 0) > votes.score(length - 1, 0))) {
            return false;
        }
        float total = 0;
        for (int slot = 0; slot < length; slot++) {
            if (votes.score(slot, 0) < WEAKEST) {
                return false;
            }
            total += votes.score(slot, 0);
        }
        return total >= MEAN * length;
    }
}

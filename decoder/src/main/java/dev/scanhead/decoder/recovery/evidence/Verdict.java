package dev.scanhead.decoder.recovery.evidence;

import dev.scanhead.decoder.code128.Code128Table;
import dev.scanhead.decoder.code128.Code128Text;
import dev.scanhead.decoder.ean.EanTable;
import dev.scanhead.decoder.ean.EanText;
import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.symbol.Options;

/**
 * The one rule for when evidence is enough. Every slot must have been heard, and the best valid message must lie close
 * to the best characters and lead every other valid message by its shape's margin.
 */
final class Verdict {
    /** The least score of any one slot, and of the mean slot. */
    private static final float WEAKEST = 4;

    private static final float MEAN = 6;

    /** The check may settle a near tie of up to so many nats. It never overrules the evidence. */
    private static final float TIE = 3;

    private static final float SHARED_CAUSE = 0.75f;

    /** A symbol that changes settings must lead by more than any other. */
    private static final float PROGRAMMING_LEAD = 24;

    /** Evidence that leaves more messages than this to be tried is too vague. */
    private static final int MOST_TRIES = 128;

    private final EanText eanText;
    private final Reading candidate = new Reading();
    private Shape shape = Shape.EAN_13;
    private int triesLeft;
    private float lead;

    /** How many nats the best and the second best valid message found so far lie behind the best characters. */
    private float best;

    private float second;

    Verdict(Options options) {
        eanText = new EanText(options);
    }

    /** Judges the votes for a reading that has its place and length, and writes its characters and data. */
    boolean accepts(Shape shape, Votes votes, Reading reading) {
        int length = reading.count();
        if (votes.slots() < length || !isHeard(votes, length)) {
            return false;
        }
        this.shape = shape;
        lead = shape.lead;
        best = Float.MAX_VALUE;
        second = cheapestUnlisted(votes, length);
        triesLeft = MOST_TRIES;
        candidate.reach(0, length, 0);
        for (int slot = 0; slot < length; slot++) {
            candidate.characters()[slot] = votes.value(slot, 0);
        }
        search(votes, 0, 0, 0, reading);
        return triesLeft >= 0
                && best <= TIE
                && second - best >= lead
                && hasSureEnds(votes, reading)
                && isMessage(reading)
                && reading.succeed(1);
    }

    private static boolean isHeard(Votes votes, int length) {
        float total = 0;
        for (int slot = 0; slot < length; slot++) {
            if (votes.score(slot, 0) < WEAKEST) {
                return false;
            }
            total += votes.score(slot, 0);
        }
        return total >= MEAN * length;
    }

    /** After one change, some character that has no votes can always mend the check in another slot. */
    private static float cheapestUnlisted(Votes votes, int length) {
        float leastLead = Float.MAX_VALUE;
        float leastScore = Float.MAX_VALUE;
        float cheapest = Float.MAX_VALUE;
        for (int slot = 0; slot < length; slot++) {
            float score = votes.score(slot, 0);
            float slotLead = score - votes.score(slot, 1);
            cheapest = Math.min(cheapest, Math.min(leastLead + score, leastScore + slotLead));
            leastLead = Math.min(leastLead, slotLead);
            leastScore = Math.min(leastScore, score);
        }
        return cheapest;
    }

    /** Tries the candidate, and then each that takes further runners-up from this slot on and could still matter. */
    private void search(Votes votes, int from, int changes, float sum, Reading reading) {
        if (second < lead || --triesLeft < 0) {
            return;
        }
        weigh(behind(changes, sum), reading);
        int[] characters = candidate.characters();
        for (int slot = from; slot < candidate.count(); slot++) {
            for (int rank = 1; rank < Votes.RANKS && votes.score(slot, rank) > 0; rank++) {
                float further = sum + votes.score(slot, 0) - votes.score(slot, rank);
                if (SHARED_CAUSE * further < Math.min(second, Math.min(best, TIE) + lead)) {
                    characters[slot] = votes.value(slot, rank);
                    search(votes, slot + 1, changes + 1, further, reading);
                }
            }
            characters[slot] = votes.value(slot, 0);
        }
    }

    /** Several slots that lean the wrong way often have one cause, so beyond two they count for less than their sum. */
    private static float behind(int changes, float sum) {
        return changes > 2 ? SHARED_CAUSE * sum : sum;
    }

    private void weigh(float behind, Reading reading) {
        boolean isMessage = isMessage(candidate);
        if (isMessage && behind < best) {
            second = Math.min(second, best);
            best = behind;
            System.arraycopy(candidate.characters(), 0, reading.characters(), 0, candidate.count());
            lead = candidate.data().programs() ? PROGRAMMING_LEAD : lead;
        } else if (isMessage || isHalfOfEan13()) {
            second = Math.min(second, behind);
        }
    }

    /** Half of an EAN-13 has UPC-E's bars, and no check to pass. */
    private boolean isHalfOfEan13() {
        if (shape != Shape.UPC_E) {
            return false;
        }
        int parity = EanTable.parityOf(candidate.characters(), candidate.count());
        return parity == 0b111111 || EanTable.leadingDigitOf(parity) >= 0;
    }

    /** A data character taken for Start or Stop would cut the message short. */
    private boolean hasSureEnds(Votes votes, Reading reading) {
        return shape != Shape.CODE_128 || (isSure(votes, 0) && isSure(votes, reading.count() - 1));
    }

    private boolean isSure(Votes votes, int slot) {
        return votes.score(slot, 0) - votes.score(slot, 1) >= lead / 2;
    }

    private boolean isMessage(Reading reading) {
        if (shape != Shape.CODE_128) {
            return eanText.interpret(reading);
        }
        int[] characters = reading.characters();
        int last = reading.count() - 1;
        reading.data().begin(shape.symbology, '0');
        return Code128Table.isStart(characters[0])
                && characters[last] == Code128Table.STOP
                && Code128Text.interpret(reading);
    }
}

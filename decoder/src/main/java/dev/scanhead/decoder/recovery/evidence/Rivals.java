package dev.scanhead.decoder.recovery.evidence;

import dev.scanhead.decoder.code128.Code128Table;
import dev.scanhead.decoder.code128.Code128Text;
import dev.scanhead.decoder.ean.EanTable;
import dev.scanhead.decoder.ean.EanText;
import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.symbol.Options;

/** Finds the valid message that votes fit best, and how far behind it every other valid message lies, in nats. */
final class Rivals {
    /** The check may settle a near tie of up to so many nats. It never overrules the evidence. */
    private static final float TIE = 3;

    /** Several slots that lean the wrong way often have one cause, so beyond two they count for this share. */
    private static final float SHARED_CAUSE = 0.7f;

    /** A speck can move an edge in a sweep or two and leave no other trace. A slot that so few saw loses this. */
    private static final float SPECK_DOUBT = 2.5f;

    private static final int SPECK_SWEEPS = 2;

    /** Evidence that leaves more messages than this to be tried is too vague. */
    private static final int MOST_TRIES = 128;

    private final EanText eanText;
    private final float speckDoubt;
    private final Reading candidate = new Reading();
    private Shape shape = Shape.EAN_13;
    private int triesLeft;
    private float required;

    /** How far the best and the second best valid message found so far lie behind the best characters. */
    private float best;

    private float second;

    Rivals(Options options) {
        eanText = new EanText(options);
        speckDoubt = options.wand() ? 0 : SPECK_DOUBT;
    }

    /** True if one message leads by so much. It is then in the reading, which has its place and length already. */
    boolean findWinner(Shape shape, Votes votes, float required, Reading reading) {
        this.shape = shape;
        this.required = required;
        best = Float.MAX_VALUE;
        second = cheapestUnlisted(votes, reading.count());
        triesLeft = MOST_TRIES;
        candidate.reach(0, reading.count(), 0);
        for (int slot = 0; slot < reading.count(); slot++) {
            candidate.characters()[slot] = votes.value(slot, 0);
        }
        search(votes, 0, 0, 0, reading);
        return triesLeft >= 0
                && best <= TIE
                && second - best >= required
                && 2 * leadOverOneFlaw(votes, reading) >= required
                && isMessage(reading);
    }

    /** After one change, some character that has no votes can always mend the check in another slot. */
    private float cheapestUnlisted(Votes votes, int length) {
        float leastLead = Float.MAX_VALUE;
        float leastScore = Float.MAX_VALUE;
        float cheapest = Float.MAX_VALUE;
        for (int slot = 0; slot < length; slot++) {
            float score = votes.score(slot, 0) - (votes.voters(slot) <= SPECK_SWEEPS ? speckDoubt : 0);
            float slotLead = Math.min(score, votes.lead(slot));
            cheapest = Math.min(cheapest, Math.min(leastLead + score, leastScore + slotLead));
            leastLead = Math.min(leastLead, slotLead);
            leastScore = Math.min(leastScore, score);
        }
        return cheapest;
    }

    /** Tries the candidate, and then each that takes further runners-up from this slot on and could still matter. */
    private void search(Votes votes, int from, int changes, float sum, Reading reading) {
        if (second < required || --triesLeft < 0) {
            return;
        }
        weigh(changes > 2 ? SHARED_CAUSE * sum : sum, reading);
        int[] characters = candidate.characters();
        for (int slot = from; slot < candidate.count(); slot++) {
            for (int rank = 1; rank < Votes.RANKS && votes.score(slot, rank) > 0; rank++) {
                float further = sum + votes.score(slot, 0) - votes.score(slot, rank);
                if (SHARED_CAUSE * further < Math.min(second, Math.min(best, TIE) + required)) {
                    characters[slot] = votes.value(slot, rank);
                    search(votes, slot + 1, changes + 1, further, reading);
                }
            }
            characters[slot] = votes.value(slot, 0);
        }
    }

    private void weigh(float behind, Reading reading) {
        boolean isMessage = isMessage(candidate);
        if (isMessage && behind < best) {
            second = Math.min(second, best);
            best = behind;
            System.arraycopy(candidate.characters(), 0, reading.characters(), 0, candidate.count());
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

    /** The winner's lead over the messages that a single flaw could have turned into it, in spite of the check. */
    private float leadOverOneFlaw(Votes votes, Reading winner) {
        int last = winner.count() - 1;
        return switch (shape) {
            // A data character that is taken for Start or Stop cuts the message short.
            case CODE_128 -> Math.min(votes.lead(0), votes.lead(last));
            case UPC_E -> leadOverOtherEndings(votes, winner) - speckDoubt;
            case EAN_8, EAN_13 -> Float.MAX_VALUE;
        };
    }

    /** UPC-E's last digit says where the zeros go, so a change in it alone can leave the check right. */
    private float leadOverOtherEndings(Votes votes, Reading winner) {
        int last = winner.count() - 1;
        int chosen = winner.characters()[last];
        float least = Float.MAX_VALUE;
        System.arraycopy(winner.characters(), 0, candidate.characters(), 0, last);
        for (int other = 0; other < EanTable.CHARACTERS; other++) {
            candidate.characters()[last] = other;
            if (other != chosen && isMessage(candidate)) {
                least = Math.min(least, votes.scoreOf(last, chosen) - votes.scoreOf(last, other));
            }
        }
        return least;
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

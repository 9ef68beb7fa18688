package dev.scanhead.decoder.recovery.trace;

import dev.scanhead.decoder.ean.EanTable;
import dev.scanhead.decoder.recovery.evidence.Votes;

/** Tells from the number sets of its first digits which part of which EAN/UPC symbol a walk began in. */
final class NumberSets {
    enum Part {
        LEFT_HALF,
        RIGHT_HALF,
        UPC_E
    }

    private static final int DIGITS = 6;
    private static final int ALL_B = 0b111111;

    /** How much likelier each digit is to be in set B than in set A. */
    private final float[] leanings = new float[DIGITS];

    Part likeliest(Votes votes) {
        weigh(votes, DIGITS, false);
        float left = bestLeftHalf();
        float right = scoreOf(ALL_B);
        if (bestUpcE() > Math.max(left, right)) {
            return Part.UPC_E;
        }
        return right > left ? Part.RIGHT_HALF : Part.LEFT_HALF;
    }

    Part likeliestOfEan8(Votes votes) {
        weigh(votes, 4, false);
        return scoreOf(ALL_B) > 0 ? Part.RIGHT_HALF : Part.LEFT_HALF;
    }

    /** A sweep that enters an EAN-13 at its centre guard meets the same bars, but other sets. */
    boolean isUpcEBackwards(Votes votes) {
        weigh(votes, DIGITS, true);
        return bestUpcE() >= Math.max(bestLeftHalf(), scoreOf(ALL_B));
    }

    private void weigh(Votes votes, int digits, boolean backwards) {
        for (int slot = 0; slot < DIGITS; slot++) {
            float inA = 0;
            float inB = 0;
            for (int rank = 0; rank < Votes.RANKS && slot < Math.min(digits, votes.slots()); rank++) {
                if (EanTable.setOf(votes.value(slot, rank)) == 1) {
                    inB = Math.max(inB, votes.score(slot, rank));
                } else {
                    inA = Math.max(inA, votes.score(slot, rank));
                }
            }
            leanings[backwards ? DIGITS - 1 - slot : slot] = backwards ? inA - inB : inB - inA;
        }
    }

    private float bestLeftHalf() {
        float best = 0;
        for (int digit = 1; digit < 10; digit++) {
            best = Math.max(best, scoreOf(EanTable.leadingParity(digit)));
        }
        return best;
    }

    private float bestUpcE() {
        float best = Float.NEGATIVE_INFINITY;
        for (int digit = 0; digit < 10; digit++) {
            best = Math.max(best, scoreOf(EanTable.upcEParity(digit)));
        }
        return best;
    }

    private float scoreOf(int parity) {
        float score = 0;
        for (int slot = 0; slot < DIGITS; slot++) {
            score += leanings[slot] * ((parity >> (DIGITS - 1 - slot)) & 1);
        }
        return score;
    }

    /** Gives each vote its true set, and drops those for set B outside the first so many digits of the symbol. */
    static void orient(Votes votes, boolean fromRight, int mixedDigits) {
        if (fromRight) {
            mirror(votes);
        }
        for (int slot = 0; slot < votes.slots(); slot++) {
            boolean isMixed = mixedDigits > 0 && (slot < mixedDigits) != fromRight;
            if (!isMixed) {
                votes.keepBelow(slot, EanTable.SET_B);
            }
        }
    }

    static void mirror(Votes votes) {
        for (int slot = 0; slot < votes.slots(); slot++) {
            for (int rank = 0; rank < Votes.RANKS; rank++) {
                votes.rename(slot, rank, EanTable.mirror(votes.value(slot, rank)));
            }
        }
    }
}

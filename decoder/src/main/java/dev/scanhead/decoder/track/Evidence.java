package dev.scanhead.decoder.track;

import java.util.Arrays;

/** The value of each {@link Term} for one message, and the lead that follows from them. */
public final class Evidence {
    private final float[] terms = new float[Term.ALL.length];
    private final float[] slotTerms;

    /** For each slot: whether the check covers it, and whether the label that was just there has another character. */
    private final boolean[] isChecked;

    private final boolean[] isChanged;

    /** For each rival: whether there is one, the logarithm of its odds, and the slot that it disputes most. */
    private final boolean[] isRaised = new boolean[Rival.ALL.length];

    private final double[] logOdds = new double[Rival.ALL.length];
    private final int[] disputed = new int[Rival.ALL.length];
    private int slots;
    private double passRate;

    Evidence(int mostSlots) {
        slotTerms = new float[mostSlots * Term.ofSlot()];
        isChecked = new boolean[mostSlots];
        isChanged = new boolean[mostSlots];
    }

    /** Starts afresh, for a message whose check lets this share of wrong pairs of characters through. */
    void begin(int slots, double passRate) {
        this.slots = slots;
        this.passRate = passRate;
        Arrays.fill(terms, 0);
        Arrays.fill(isRaised, false);
        raise(Rival.FLAW);
        Arrays.fill(isChanged, 0, slots, false);
    }

    /** Gives a term its value, and raises its rival. */
    void set(Term term, float value) {
        terms[term.index] = value;
        if (term.rival != null) {
            raise(term.rival);
        }
    }

    /** A rival that has no terms is as likely as the message. */
    void raise(Rival rival) {
        isRaised[rival.index] = true;
    }

    float get(Term term) {
        return terms[term.index];
    }

    void set(int slot, Term term, float value) {
        slotTerms[slot * Term.ofSlot() + term.index] = value;
    }

    void setChecked(int slot, boolean checked) {
        isChecked[slot] = checked;
    }

    void setChanged(int slot, boolean changed) {
        isChanged[slot] = changed;
        disputed[Rival.PREVIOUS.index] = changed ? slot : disputed[Rival.PREVIOUS.index];
    }

    void dispute(Rival rival, int slot) {
        disputed[rival.index] = slot;
    }

    boolean has(Rival rival) {
        return isRaised[rival.index];
    }

    /** The logarithm of the odds of the message against all its rivals together. */
    public double lead(float[] weights) {
        Arrays.fill(logOdds, 0);
        weighSlots(weights);
        double common = 0;
        for (int i = Term.ofSlot(); i < terms.length; i++) {
            Rival rival = Term.ALL[i].rival;
            if (rival == null) {
                common += weights[i] * terms[i];
            } else {
                logOdds[rival.index] += weights[i] * terms[i];
            }
        }
        double odds = 0;
        for (int rival = 0; rival < logOdds.length; rival++) {
            odds += isRaised[rival] ? Math.exp(logOdds[rival]) : 0;
        }
        return -Math.log(odds) - common;
    }

    /**
     * A flaw can hide any character. Where the check covers a slot, a rival needs a second flaw that mends the check.
     * The label that was just there needs one in each slot that differs.
     */
    private void weighSlots(float[] weights) {
        double lone = 0;
        double pairs = 0;
        double earlier = 0;
        double worst = 0;
        for (int slot = 0; slot < slots; slot++) {
            float nats = 0;
            for (int term = 0; term < Term.ofSlot(); term++) {
                nats += weights[term] * slotTerms[slot * Term.ofSlot() + term];
            }
            double flaw = Math.exp(nats);
            lone += isChecked[slot] ? 0 : flaw;
            pairs += flaw * earlier;
            earlier += flaw;
            logOdds[Rival.PREVIOUS.index] += isChanged[slot] ? nats - Math.log1p(flaw) : 0;
            if (flaw > worst) {
                worst = flaw;
                dispute(Rival.FLAW, slot);
            }
        }
        logOdds[Rival.FLAW.index] = Math.log(passRate * (pairs + lone));
    }

    /** The rival that had the best odds in the latest {@link #lead}. */
    Rival strongest() {
        Rival strongest = Rival.FLAW;
        for (Rival rival : Rival.ALL) {
            strongest = has(rival) && logOdds[rival.index] > logOdds[strongest.index] ? rival : strongest;
        }
        return strongest;
    }

    int disputedBy(Rival rival) {
        return disputed[rival.index];
    }

    /** A copy that can be kept. */
    public Evidence copy() {
        Evidence copy = new Evidence(slots);
        copy.begin(slots, passRate);
        System.arraycopy(terms, 0, copy.terms, 0, terms.length);
        System.arraycopy(slotTerms, 0, copy.slotTerms, 0, copy.slotTerms.length);
        System.arraycopy(isChecked, 0, copy.isChecked, 0, slots);
        System.arraycopy(isChanged, 0, copy.isChanged, 0, slots);
        System.arraycopy(isRaised, 0, copy.isRaised, 0, isRaised.length);
        return copy;
    }
}

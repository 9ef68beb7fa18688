package dev.scanhead.decoder.track;

import org.jspecify.annotations.Nullable;

/**
 * What the judge weighs. Each weight is what one unit of the term adds to the logarithm of a rival's odds.
 * {@code bench/fit-weights} fits them.
 */
public enum Term {
    // For each slot, the odds that a flaw has spelled its character.

    /** 1. */
    FLAW(9.99f),
    /** The character's mean score. */
    SCORE(-0.91f),
    /** The standard deviation of those scores over the symbol: one flaw makes another likely. */
    SPREAD(2.02f),
    /** 1 less the reciprocal of the sweeps that found it. The first few repeats count, and the rest hardly do. */
    REPEATS(-10.70f),
    /** The same, times the noise that those sweeps have averaged out. */
    NOISE(-3.83f),
    /** The logarithm of the number of different looks at it. */
    LOOKS(-1.27f),
    /** The logarithm of how long the beam has lingered, which gives many tries at a fluke. */
    LINGERING(1.68f),
    /** The share of the sweeps that clearly saw another character. */
    DISSENT(9.52f),
    /** 1 if only the strict pass has seen it clearly. */
    UNSCORED(3.82f),
    /** The share of the sweeps that gave a strict reading, where marginal ones count for less. */
    STRICT(-5.89f),

    // The odds that such flaws have passed the check.

    /** 1 with finder patterns. */
    FINDERS(Rival.FLAW, -3.49f),
    /** The share of the sweeps that repeated a strict reading, where few patterns of bars are characters at all. */
    CONFIRMED(Rival.FLAW, -34.41f),

    // The nearest valid message.

    /** How far its scores lie behind. */
    GAP(Rival.NEAR, -0.31f),
    /** The same, times the noise that the sweeps have averaged out. */
    NOISY_GAP(Rival.NEAR, -4.62f),
    /** As {@link #STRICT}. */
    NEAR_STRICT(Rival.NEAR, -15.36f),

    // A similar label that was just read there, with a flaw in each slot that differs.

    /** The reciprocal of 1 more than the message's sweeps since that label last fitted. */
    RECENCY(Rival.PREVIOUS, 7.99f),
    /** How far the ends have moved since, up to 1 for a tenth of the length. */
    MOVEMENT(Rival.PREVIOUS, -7.15f),

    // Part of a symbol that no sweep has shown more of, or other print. Only some messages can be that.

    /** 1. */
    CHANCE(Rival.PART, -22.38f),
    /** 1 if nothing in the data shows that it is whole. */
    CUT_SHORT(Rival.PART, 12.88f),
    /** The reciprocal of the sweeps that found both ends. */
    FEW_ENDS(Rival.PART, 4.99f),
    /** The share of the sweeps since the message came up that did not. */
    MISSED_ENDS(Rival.PART, 12.73f),

    /** For every rival, 1 from a wand, whose one stroke cannot gain by repetition. */
    WAND(null, -15.44f);

    static final Term[] ALL = values();

    /** Its place in an array of weights or values. */
    @SuppressWarnings("EnumOrdinal") // It is never stored.
    public final int index = ordinal();

    /** Null for the terms of a slot, which come first, and for those of every rival. */
    final @Nullable Rival rival;

    private final float weight;

    Term(float weight) {
        this(null, weight);
    }

    Term(@Nullable Rival rival, float weight) {
        this.rival = rival;
        this.weight = weight;
    }

    /** How many terms each slot has. */
    static int ofSlot() {
        return FINDERS.index;
    }

    /** The weight of each term, by its index. */
    public static float[] weights() {
        float[] weights = new float[ALL.length];
        for (Term term : ALL) {
            weights[term.index] = term.weight;
        }
        return weights;
    }
}

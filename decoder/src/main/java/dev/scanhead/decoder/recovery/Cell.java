package dev.scanhead.decoder.recovery;

/** One character or guard of a fragment. The cutter, the module scale and the scorer each fill in their part. */
public final class Cell {
    static final int NO_SPECK = Integer.MAX_VALUE;

    /** Its edges from its start: times as cut, and modules once {@link ModuleScale} has been over them. */
    public final float[] places = new float[Patterns.MOST_EDGES];

    public float modules;
    public boolean beginsWithBar;

    /** Whether it begins with the gap between two characters. That counts in its width, and is no element. */
    public boolean hasGap;

    boolean isGuard;

    /** The sweep's edge at which it begins. */
    int start;

    /** How long it took, or 0 if even that is hidden. */
    float span;

    /** The number of elements, or 0 if damage has hidden them. */
    int elements;

    /** The number of elements of a hidden character that has lost just two, and otherwise 0. */
    int elementsLeft;

    /** The element that was taken out as a speck. */
    int speck;

    /** Whether the edges of an element that was lost at one of its ends were put back. */
    boolean isRestored;

    /** The pattern that fits best so far, or {@link Patterns#UNKNOWN}. */
    int choice;

    /** Whether that pattern begins and ends with a one-module element: 1, 0, or a half if nobody knows. */
    float narrowFirst;

    float narrowLast;

    /** The characters that could fit, and the latest cost of each. */
    int[] candidates = {};

    int candidateCount;
    final float[] costs = new float[Patterns.MOST_NEAR];
    private final int[] inReach = new int[Patterns.MOST_NEAR];

    public boolean isHidden() {
        return elements == 0;
    }

    /** Whether it is a character that shows. */
    boolean isCharacter() {
        return elements > 0 && !isGuard;
    }

    boolean hasSpeck() {
        return speck != NO_SPECK;
    }

    int gaps() {
        return hasGap ? 1 : 0;
    }

    /** Drops the candidates that cost more than this, without a branch, which would go either way by chance. */
    void keepCandidatesBelow(float limit) {
        int kept = 0;
        for (int n = 0; n < candidateCount; n++) {
            float cost = costs[n];
            inReach[kept] = candidates[n];
            costs[kept] = cost;
            kept += Float.floatToRawIntBits(cost - limit) >>> 31;
        }
        candidates = inReach;
        candidateCount = kept;
    }

    void choose(Patterns patterns, int pattern) {
        choice = pattern;
        narrowFirst = pattern == Patterns.UNKNOWN ? 0.5f : patterns.get(pattern).narrow(0);
        narrowLast = pattern == Patterns.UNKNOWN ? 0.5f : patterns.get(pattern).narrow(elements - 1);
    }
}

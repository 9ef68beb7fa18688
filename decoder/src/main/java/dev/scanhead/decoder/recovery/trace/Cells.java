package dev.scanhead.decoder.recovery.trace;

import static dev.scanhead.decoder.recovery.trace.Patterns.STRIDE;

import dev.scanhead.decoder.recovery.evidence.Votes;

/** The characters and guards that one walk has cut, in the order met. Each later step fills in its own column. */
final class Cells {
    static final int CAPACITY = Votes.MOST_SLOTS;

    /** The choice for a cell that shows nothing. */
    static final int UNKNOWN = -1;

    int count;

    /** The share of the cells that are hidden or held a speck. */
    float flawed;

    /** The number of elements, or 0 if damage has hidden them. */
    final int[] elements = new int[CAPACITY];

    /** The number of elements of a hidden character that has lost just two, and otherwise 0. */
    final int[] elementsLeft = new int[CAPACITY];

    final int[] modules = new int[CAPACITY];
    final boolean[] isGuard = new boolean[CAPACITY];
    final boolean[] beginsWithBar = new boolean[CAPACITY];

    /** How long the cell took, or 0 if even that is hidden. */
    final float[] spans = new float[CAPACITY];

    /** Each cell's edges from its own first: times as cut, and modules once the {@link Ruler} has been over them. */
    final float[] places = new float[CAPACITY * STRIDE];

    /** The pattern that fits best so far. */
    final int[] choices = new int[CAPACITY];

    boolean isHidden(int cell) {
        return elements[cell] == 0;
    }

    /** Whether the cell is a character that shows. */
    boolean isCharacter(int cell) {
        return !isHidden(cell) && !isGuard[cell];
    }
}

package dev.scanhead.decoder.recovery;

import static dev.scanhead.decoder.recovery.Patterns.MOST_EDGES;

/** The elements of one character, in the order met. All that is known of them lies in one array. */
final class Pattern {
    /** The width of each element, in modules. */
    private static final int WIDTHS = 0;

    /** 1 for each element of one module, and 0 for a wider one. */
    private static final int NARROWS = MOST_EDGES;

    /** Where each edge lies, in modules. */
    private static final int PLACES = 2 * MOST_EDGES;

    /** How far each edge moves if each one-module element in an even place grows by one on either side. */
    private static final int EVEN_SHIFTS = 3 * MOST_EDGES;

    /** The same for the elements in odd places. */
    private static final int ODD_SHIFTS = 4 * MOST_EDGES;

    /** Those three again, less what {@link Fit} forgives. */
    private static final int REDUCED = 3 * MOST_EDGES;

    private final float[] table = new float[8 * MOST_EDGES];

    Pattern(float[] widths) {
        for (int i = 0; i < widths.length; i++) {
            table[WIDTHS + i] = widths[i];
            table[PLACES + i + 1] = table[PLACES + i] + widths[i];
            if (widths[i] == 1) {
                int shifts = i % 2 == 0 ? EVEN_SHIFTS : ODD_SHIFTS;
                table[NARROWS + i] = 1;
                table[shifts + i] = -1;
                table[shifts + i + 1] = 1;
            }
        }
        System.arraycopy(table, PLACES, table, PLACES + REDUCED, REDUCED);
        for (int row = PLACES + REDUCED; row < table.length; row += MOST_EDGES) {
            Fit.reduce(table, row, widths.length + 1);
        }
    }

    float width(int element) {
        return table[WIDTHS + element];
    }

    /** 1 for an element of one module, and 0 for a wider one. */
    float narrow(int element) {
        return table[NARROWS + element];
    }

    /** Where an edge lies, in modules. */
    float place(int edge) {
        return table[PLACES + edge];
    }

    /** The same if blur widens the one-module elements in even places and in odd places by these amounts. */
    float place(int edge, float evenBlur, float oddBlur) {
        return table[PLACES + edge] + evenBlur * table[EVEN_SHIFTS + edge] + oddBlur * table[ODD_SHIFTS + edge];
    }

    /** The same, less what {@link Fit} forgives. */
    float reducedPlace(int edge, float evenBlur, float oddBlur) {
        return place(edge + REDUCED, evenBlur, oddBlur);
    }
}

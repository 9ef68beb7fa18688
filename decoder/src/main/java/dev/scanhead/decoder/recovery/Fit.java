package dev.scanhead.decoder.recovery;

import static dev.scanhead.decoder.recovery.Patterns.MOST_EDGES;

/**
 * How badly a pattern fits one cell: the sum of the squared errors of its edges, in modules, once the fragment's
 * distortion is allowed for. A shift of the whole cell costs nothing, and part of what more ink or a change of speed
 * within the cell would explain is forgiven.
 */
final class Fit {
    /** A hand's speed changes within a character. A mirror's does not, beyond what the module scale has taken out. */
    private static final float WAND_BEND_FORGIVEN = 0.5f;

    /** The share of uneven ink that is taken out of the edges, which forgives 0.3 of its square. */
    private static final float INK_TAKEN_OUT = 1 - (float) Math.sqrt(1 - 0.3);

    private final boolean wand;
    private final float[] corrected = new float[MOST_EDGES];

    /** What a change of speed does to each edge, scaled by how much of it is forgiven. */
    private final float[] bend = new float[MOST_EDGES];

    private int edges;
    private float evenBlur;
    private float oddBlur;

    Fit(boolean wand) {
        this.wand = wand;
    }

    /** Takes a shift and some of the ink out of the places of {@code edges} edges, in a cell as in a pattern. */
    static void reduce(float[] places, int from, int edges) {
        reduce(places, from, edges, INK_TAKEN_OUT);
    }

    /** Ink moves the even edges one way and the odd ones the other. */
    private static void reduce(float[] places, int from, int edges, float inkShare) {
        float even = 0;
        float odd = 0;
        for (int i = from; i < from + edges; i += 2) {
            even += places[i];
            odd += places[i + 1];
        }
        float mean = (even + odd) / edges;
        float evenShift = mean + inkShare * (even / ((edges + 1) >> 1) - mean);
        float oddShift = mean + inkShare * (odd / (edges >> 1) - mean);
        for (int i = from; i < from + edges; i += 2) {
            places[i] -= evenShift;
            places[i + 1] -= oddShift;
        }
        places[from + edges] = 0;
    }

    /** Takes the part of the distortion that does not depend on the pattern out of a cell's edges. */
    void load(Cells cells, int index, Distortion distortion) {
        Cell cell = cells.get(index);
        evenBlur = distortion.blurOf(cell.beginsWithBar);
        oddBlur = distortion.blurOf(!cell.beginsWithBar);
        edges = cell.elements + 1;
        float inkShift = -distortion.inkOf(cell.beginsWithBar);
        for (int i = 0; i < edges; i += 2) {
            corrected[i] = cell.places[i];
            corrected[i + 1] = cell.places[i + 1] + inkShift;
        }
        corrected[0] -= oddBlur * cells.narrowBefore(index);
        corrected[edges - 1] += ((edges & 1) == 1 ? evenBlur : oddBlur) * cells.narrowAfter(index);
        corrected[edges] = 0;
        if (wand) {
            shapeBend(cell.modules);
        }
        reduce(corrected, 0, edges);
    }

    /** A parabola over the cell, less what a shift or ink would do, so that nothing is forgiven twice. */
    private void shapeBend(float modules) {
        for (int i = 0; i < edges; i++) {
            bend[i] = corrected[i] * (modules - corrected[i]);
        }
        reduce(bend, 0, edges, 1);
        float squares = Float.MIN_NORMAL;
        for (int i = 0; i < edges; i++) {
            squares += bend[i] * bend[i];
        }
        float scale = (float) Math.sqrt(WAND_BEND_FORGIVEN / squares);
        for (int i = 0; i < edges; i++) {
            bend[i] *= scale;
        }
    }

    float cost(Pattern pattern) {
        // Shorter patterns are padded with zeros, as a loop of a constant length runs much faster.
        float squares =
                edges <= 5 ? squares(pattern, 5) : edges <= 7 ? squares(pattern, 7) : squares(pattern, MOST_EDGES - 1);
        return wand ? Math.max(0, squares - squareOfBend(pattern)) : squares;
    }

    private float squares(Pattern pattern, int padded) {
        float squares = 0;
        for (int i = 0; i < padded; i++) {
            float error = corrected[i] - pattern.reducedPlace(i, evenBlur, oddBlur);
            squares += error * error;
        }
        return squares;
    }

    private float squareOfBend(Pattern pattern) {
        float asBend = 0;
        for (int i = 0; i < edges; i++) {
            asBend += bend[i] * (corrected[i] - pattern.reducedPlace(i, evenBlur, oddBlur));
        }
        return asBend * asBend;
    }
}

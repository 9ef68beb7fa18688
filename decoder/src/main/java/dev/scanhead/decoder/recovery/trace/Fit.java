package dev.scanhead.decoder.recovery.trace;

import static dev.scanhead.decoder.recovery.trace.Patterns.STRIDE;

/**
 * How badly a pattern fits one cell: the sum of the squared errors of its edges, in modules, once the piece's
 * distortion is allowed for. A shift of the whole cell costs nothing, and part of what more ink or a change of pace
 * within the cell would explain is forgiven.
 */
final class Fit {
    /** A hand's pace changes within a character. A mirror's does not, beyond what the ruler has taken out. */
    private static final float WAND_BEND_FORGIVEN = 0.5f;

    private static final float UNEVEN_INK_FORGIVEN = 0.3f;
    private static final int MOST_EDGES = STRIDE - 1;

    private final boolean wand;
    private final float[] corrected = new float[STRIDE];

    /** What a change of pace does to each edge, scaled by how much of it is forgiven. */
    private final float[] bend = new float[STRIDE];

    private int edges;
    private float evenBlur;
    private float oddBlur;
    private float perEdge;
    private float perInk;

    Fit(boolean wand) {
        this.wand = wand;
    }

    void prepare(Patterns patterns) {
        edges = patterns.elements() + 1;
        perEdge = 1f / edges;
        perInk = UNEVEN_INK_FORGIVEN / (edges - perEdge);
    }

    /** Takes the part of the distortion that does not depend on the pattern out of a cell's edges. */
    void load(Cells cells, int cell, Patterns patterns, Distortion distortion) {
        boolean barFirst = cells.beginsWithBar[cell];
        evenBlur = barFirst ? distortion.barBlur : distortion.spaceBlur;
        oddBlur = barFirst ? distortion.spaceBlur : distortion.barBlur;
        float inkShift = barFirst ? -distortion.ink : distortion.ink;
        for (int i = 0; i < edges; i++) {
            corrected[i] = cells.places[cell * STRIDE + i] + (i & 1) * inkShift;
        }
        corrected[0] -= oddBlur * Distortion.narrowBefore(cells, patterns, cell);
        corrected[edges - 1] += evenBlur * Distortion.narrowAfter(cells, patterns, cell);
        if (wand) {
            shapeBend(patterns.modules());
        }
    }

    /** A parabola over the cell, less what a shift or ink would do, so that nothing is forgiven twice. */
    private void shapeBend(int modules) {
        float sum = 0;
        float alternating = 0;
        for (int i = 0; i < edges; i++) {
            bend[i] = corrected[i] * (modules - corrected[i]);
            sum += bend[i];
            alternating = bend[i] - alternating;
        }
        float mean = sum * perEdge;
        float asInk = (alternating - mean) / (edges - perEdge);
        float squares = Float.MIN_NORMAL;
        for (int i = 0; i < edges; i++) {
            bend[i] -= mean + asInk * (1 - 2 * (i & 1) - perEdge);
            squares += bend[i] * bend[i];
        }
        float scale = (float) Math.sqrt(WAND_BEND_FORGIVEN / squares);
        for (int i = 0; i < edges; i++) {
            bend[i] *= scale;
        }
    }

    float cost(Patterns patterns, int pattern) {
        float sum = 0;
        float squares = 0;
        float alternating = 0;
        float asBend = 0;
        // A shorter pattern is padded with zeros, as a loop of fixed length runs much faster.
        for (int i = 0; i < MOST_EDGES; i++) {
            float error = corrected[i] - patterns.place(pattern, i, evenBlur, oddBlur);
            sum += error;
            squares += error * error;
            alternating = error - alternating;
            asBend += error * bend[i];
        }
        float mean = sum * perEdge;
        float asInk = alternating - mean;
        return squares - mean * sum - perInk * asInk * asInk - asBend * asBend;
    }
}

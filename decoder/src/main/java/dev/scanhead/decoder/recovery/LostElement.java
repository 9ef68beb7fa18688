package dev.scanhead.decoder.recovery;

import dev.scanhead.decoder.observation.CharacterScores;

/**
 * Scores a cell that is two elements short. Blur swallows a one-module element, and soonest one between two wider
 * ones. The edges that are left narrow the characters down to a few, among which the check can choose.
 */
final class LostElement {
    /** So little is seen that one sweep scores no more than this, in nats. */
    private static final float BEST_SCORE = 4;

    /** How far the edges that are left stray, in modules. */
    private static final float NOISE = 0.22f;

    private static final float NATS_PER_SQUARE = 1 / (2 * NOISE * NOISE);

    /** What each narrow neighbour takes off, in nats. */
    private static final float LESS_LIKELY = 0.4f;

    private LostElement() {}

    static void score(Cell cell, Patterns patterns, Distortion distortion, CharacterScores scores, int slot) {
        float speed = cell.modules / cell.span;
        float inkShift = distortion.inkOf(cell.beginsWithBar);
        int lastEdge = patterns.elements() - 2;
        for (int value = 0; value < patterns.characters(); value++) {
            Pattern pattern = patterns.get(value);
            // The score of the edges in front of the lost element, which are where they belong.
            float before = BEST_SCORE;
            for (int lost = 1; lost <= lastEdge && before > 0; lost++) {
                if (pattern.width(lost) == 1) {
                    float score = before
                            - (pattern.width(lost - 1) == 1 ? LESS_LIKELY : 0)
                            - (pattern.width(lost + 1) == 1 ? LESS_LIKELY : 0);
                    for (int edge = lost; edge <= lastEdge && score > 0; edge++) {
                        float measured = (cell.places[edge] - cell.places[0]) * speed;
                        score -= cost(measured - (edge & 1) * inkShift - pattern.place(edge + 2));
                    }
                    scores.offer(slot, value, score);
                }
                float measured = (cell.places[lost] - cell.places[0]) * speed;
                before -= cost(measured - (lost & 1) * inkShift - pattern.place(lost));
            }
        }
    }

    private static float cost(float error) {
        return error * error * NATS_PER_SQUARE;
    }
}

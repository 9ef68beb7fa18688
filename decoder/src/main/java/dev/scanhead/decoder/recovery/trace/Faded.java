package dev.scanhead.decoder.recovery.trace;

import static dev.scanhead.decoder.recovery.trace.Patterns.STRIDE;

import dev.scanhead.decoder.recovery.evidence.Votes;

/**
 * Votes for a cell that is two elements short. Blur swallows a one-module element, and soonest one between two
 * wider ones. The edges that are left narrow the characters down to a few, among which the check can choose.
 */
final class Faded {
    /** So little is seen that one sweep can only just make itself heard. */
    private static final float BEST_SCORE = 5;

    /** How far the edges that are left stray, in modules. */
    private static final float NOISE = 0.3f;

    /** What each narrow neighbour takes off. */
    private static final float LESS_LIKELY = 0.75f;

    private Faded() {}

    static void vote(Cells cells, int cell, Patterns patterns, float ink, Votes votes, int slot) {
        float speed = patterns.modules() / cells.spans[cell];
        float inkShift = cells.beginsWithBar[cell] ? ink : -ink;
        for (Patterns.Fading fading : patterns.fadings()) {
            float squares = 0;
            for (int edge = 1; edge < patterns.elements() - 2; edge++) {
                float nominal = patterns.place(fading.pattern(), edge < fading.element() ? edge : edge + 2, 0, 0);
                float error = cells.places[cell * STRIDE + edge] * speed - nominal - (edge & 1) * inkShift;
                squares += error * error;
            }
            votes.cast(
                    slot,
                    fading.pattern(),
                    BEST_SCORE - fading.narrowNeighbours() * LESS_LIKELY - squares / (2 * NOISE * NOISE));
        }
    }
}

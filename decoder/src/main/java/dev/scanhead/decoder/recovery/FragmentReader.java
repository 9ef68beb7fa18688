package dev.scanhead.decoder.recovery;

import dev.scanhead.decoder.observation.Format;
import dev.scanhead.decoder.observation.Observation;
import dev.scanhead.decoder.observation.Observer;
import dev.scanhead.decoder.sweep.Sweep;

/**
 * Knows how one family of symbols is laid out. It follows the bars from one end of a symbol as far as they go, cuts
 * them into cells, and scores those. What it gets through is a <em>fragment</em>, which may be the whole symbol.
 */
public abstract class FragmentReader {
    /** Recovery takes a quiet zone down to this many modules. */
    protected static final int LEAST_MARGIN = 2;

    /** No element within a symbol comes near this many modules, however it is inked. A tighter margin is crowded. */
    protected static final int WIDE_MARGIN = 6;

    /** Bars go on beyond a margin if this many elements follow it, and are no wider than three modules each. */
    private static final int RUN_ELEMENTS = 6;

    /** Characters whose widths differ by more than this share were not cut at their boundaries. */
    private static final float MOST_UNEVENNESS = 0.07f;

    protected final Cells cells = new Cells();
    protected final Cursor cursor;
    protected final CellCutter cutter;
    protected final Observation observation = new Observation();
    private final Sweep sweep;
    private final CellScorer scorer;

    /** A reader for which fewer than {@code leastCharacters} characters are often chance. */
    protected FragmentReader(Sweep sweep, int leastCharacters, boolean wand) {
        this.sweep = sweep;
        cursor = new Cursor(sweep);
        cutter = new CellCutter(cursor, cells, leastCharacters, wand);
        scorer = new CellScorer(cells, wand);
    }

    /**
     * Tries for a fragment that begins with one of the symbol's ends. True if it is then in {@link #observation}.
     *
     * @param outerEdge the outer edge of the first bar
     * @param step 1 to go with time, and -1 to go against it
     */
    protected abstract boolean readFromEnd(int outerEdge, int step);

    /** Tries for fragments of a symbol that the sweep entered through the top or bottom of the bars, at this edge. */
    protected abstract void readMiddle(int outerEdge, Observer observer);

    /** How many cells have been cut since the last call, which measures the work done. */
    final int takeCuts() {
        int cuts = cutter.cuts;
        cutter.cuts = 0;
        return cuts;
    }

    /** Scores the cells into {@link #observation}, in the order met. False if they look like clutter. */
    protected final boolean score(Patterns patterns) {
        return scorer.score(patterns, observation.scores());
    }

    /** Whether the three characters after {@code skipped} elements are of one width. */
    protected final boolean isEven(int skipped, int elements) {
        if (!cursor.has(skipped + 3 * elements)) {
            return false;
        }
        float middle = cursor.time(skipped + elements, elements);
        return Math.abs(cursor.time(skipped, elements) - middle) <= MOST_UNEVENNESS * middle
                && Math.abs(cursor.time(skipped + 2 * elements, elements) - middle) <= MOST_UNEVENNESS * middle;
    }

    /**
     * Completes the observation of a fragment that was followed from one edge to another.
     *
     * @param backwards whether it was followed towards the symbol's start
     * @param beganAtEnd whether the outer edge is an end of the symbol
     * @param closed whether the far edge is one
     */
    protected final void complete(
            Format format, boolean backwards, boolean beganAtEnd, boolean closed, int outerEdge, int farEdge) {
        int step = farEdge > outerEdge ? 1 : -1;
        // A fragment that stops after a space is cut back to its last bar, so that both ends tell the bars' colour.
        int lastEdge = (farEdge - outerEdge) % 2 == 0 ? farEdge - step : farEdge;
        float module = cutter.meanModule();
        int modules = Math.round(step * sweep.between(outerEdge, lastEdge) / module);
        float near = beganAtEnd ? margin(outerEdge, -step, module) : Observation.UNSEEN;
        float far = closed ? margin(lastEdge, step, module) : Observation.UNSEEN;
        if (!closed) {
            observation.scores().keepUpToGap();
        }
        if (backwards) {
            observation.scores().reverse();
        }
        observation.identify(format, backwards ? far : near, backwards ? near : far);
        observation.locate(
                sweep, Math.min(outerEdge, lastEdge), Math.max(outerEdge, lastEdge), modules, backwards == step > 0);
    }

    private float margin(int edge, int step, float module) {
        int runEnd = edge + step * (1 + RUN_ELEMENTS);
        boolean barsGoOn = runEnd > 0
                && runEnd < sweep.count()
                && step * sweep.between(edge + step, runEnd) <= 3 * RUN_ELEMENTS * module;
        boolean isCutOff = sweep.mayHideBars(step > 0 ? edge : edge - 1);
        if (!barsGoOn && !isCutOff) {
            return Observation.CLEAR;
        }
        return isCutOff ? LEAST_MARGIN : Math.max(LEAST_MARGIN, step * sweep.between(edge, edge + step) / module);
    }
}

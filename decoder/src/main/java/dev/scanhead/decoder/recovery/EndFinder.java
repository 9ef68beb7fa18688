package dev.scanhead.decoder.recovery;

import dev.scanhead.decoder.sweep.Sweep;

/**
 * Whether an edge could be the outer end of a symbol, by a few sums. Most edges cannot, and are spared the readers. The
 * symbol lies with time (step 1) or against it (-1), and has at least {@link Sweep#LEAST_ELEMENTS} within the sweep.
 */
final class EndFinder {
    /** The sixteen elements behind the outer bar are 28 modules in Code 128 and EAN/UPC, and a few less elsewhere. */
    private static final int BODY = 16;

    private static final int BODY_MODULES = 28;

    /** Two neighbours within the body take from 1 to 9 of its modules, with specks and blur. These are 256ths. */
    private static final int LEAST_PAIR = 9;

    private static final int MOST_PAIR = 82;

    private final Sweep sweep;

    EndFinder(Sweep sweep) {
        this.sweep = sweep;
    }

    /** Whether there is a wide margin, or a dark ground that the outer bar has fused with. */
    boolean isClear(int edge, int step) {
        long body = span(edge, step, 1, BODY);
        return excess(edge, step, 4 * body) >= 0
                && (excess(edge, step, 5 * body) >= 0 || spareMargin(edge, step, 5) >= 0)
                && evenness(edge, step) >= 0;
    }

    /** Whether there is any margin that recovery takes. */
    boolean isFree(int edge, int step) {
        long pair = span(edge, step, 1, 2);
        long body = span(edge, step, 1, BODY);
        // The body is within a factor of two of what those two elements promise. Signs spare the branches.
        long crowded = spareMargin(edge, step, FragmentReader.LEAST_MARGIN)
                | (4 * body - BODY_MODULES * pair)
                | (BODY_MODULES * pair - body);
        return (crowded | evenness(edge, step)) >= 0 || isClear(edge, step);
    }

    /** It is negative unless the margin or the outer bar reaches this width, in bodies' modules. */
    private long excess(int edge, int step, long width) {
        return (BODY_MODULES * span(edge, step, -1, 1) - width) & (BODY_MODULES * span(edge, step, 0, 1) - width);
    }

    /**
     * Tells a symbol's bars from text. A bar and its space are 2 to 7 modules, whatever the ink.
     * The strokes and gaps of letters keep to no such range.
     */
    boolean looksLikeBars(int edge, int step) {
        // The guard is left out, since the side of a can squeezes it most.
        int first = step > 0 ? edge + 3 : edge - 3 - BODY;
        long body = sweep.span(first, BODY);
        long least = body * LEAST_PAIR / 256;
        long most = body * MOST_PAIR / 256;
        long outside = 0;
        for (int element = first; element < first + BODY - 1; element++) {
            long pair = sweep.span(element, 2);
            outside |= (pair - least) | (most - pair);
        }
        return outside >= 0;
    }

    /** Most symbols have two one-module elements just inside their outer bar. They measure that bar and its margin. */
    private long spareMargin(int edge, int step, int modules) {
        return 2 * span(edge, step, -1, 2) - (modules + 1) * span(edge, step, 1, 2);
    }

    /** It is negative unless the body's halves are of a size. */
    private long evenness(int edge, int step) {
        long near = span(edge, step, 3, BODY / 2);
        long far = span(edge, step, 3 + BODY / 2, BODY / 2);
        return (9 * near - 5 * far) | (9 * far - 5 * near);
    }

    private long span(int edge, int step, int skipped, int elements) {
        return step * sweep.between(edge + step * skipped, edge + step * (skipped + elements));
    }
}

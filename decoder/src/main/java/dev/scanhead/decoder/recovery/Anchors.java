package dev.scanhead.decoder.recovery;

import dev.scanhead.decoder.recovery.trace.Tracer;
import dev.scanhead.decoder.sweep.Sweep;

/**
 * Whether an edge could be the outer end of a symbol, by a few sums. Most edges cannot, and are spared a walk. The
 * symbol lies with time (1) or against it (-1), and has at least {@link #LEAST_ELEMENTS} within the sweep.
 */
final class Anchors {
    /** A guard and four digits. */
    static final int LEAST_ELEMENTS = 19;

    /** The sixteen elements behind the outer bar are about 28 modules, in Code 128 and EAN/UPC alike. */
    private static final int BODY = 16;

    private static final int BODY_MODULES = 28;

    private final Sweep sweep;

    Anchors(Sweep sweep) {
        this.sweep = sweep;
    }

    /** Whether there is a wide margin, or a dark ground that the outer bar has fused with. */
    boolean isClear(int edge, int step) {
        return hasMargin(edge, step, Tracer.WIDE_MARGIN - 1)
                && BODY_MODULES * Math.max(span(edge, step, -1, 1), span(edge, step, 0, 1))
                        >= (Tracer.WIDE_MARGIN - 2) * span(edge, step, 1, BODY)
                && hasEvenBody(edge, step);
    }

    /** Whether there is any margin that recovery takes. */
    boolean isFree(int edge, int step) {
        return hasMargin(edge, step, Tracer.LEAST_MARGIN) && hasEvenBody(edge, step);
    }

    /** Every symbol has two one-module elements just inside its outer bar. They measure that bar and its margin. */
    private boolean hasMargin(int edge, int step, int modules) {
        return 2 * span(edge, step, -1, 2) >= (modules + 1) * span(edge, step, 1, 2);
    }

    /** The body is within a factor of two of what those two elements promise, and its halves are of a size. */
    private boolean hasEvenBody(int edge, int step) {
        long pair = span(edge, step, 1, 2);
        long body = span(edge, step, 1, BODY);
        long near = span(edge, step, 3, BODY / 2);
        long far = span(edge, step, 3 + BODY / 2, BODY / 2);
        return ((4 * body - BODY_MODULES * pair)
                        | (BODY_MODULES * pair - body)
                        | (9 * near - 5 * far)
                        | (9 * far - 5 * near))
                >= 0;
    }

    private long span(int edge, int step, int skipped, int elements) {
        return step * sweep.between(edge + step * skipped, edge + step * (skipped + elements));
    }
}

package dev.scanhead.decoder.track;

import dev.scanhead.decoder.sweep.Sweep;

/** The edges of a label as a sweep last showed them. It finds them again in a sweep that is too damaged to decode. */
final class EdgePattern {
    private static final int MOST_EDGES = 256;

    /** The label may have moved along the sweep by this many elements. */
    private static final int MOST_SHIFT = 8;

    private final long[] edges = new long[MOST_EDGES];
    private int count;
    private long sweepStart;
    private int firstParity;

    void clear() {
        count = 0;
    }

    /** Keeps the edges from {@code first} to {@code last}, of a sweep that began at {@code sweepStart}. */
    void set(Sweep sweep, int first, int last, long sweepStart) {
        count = Math.min(last - first + 1, MOST_EDGES);
        sweep.copyTimes(first, count, edges);
        this.sweepStart = sweepStart;
        firstParity = first & 1;
    }

    /** Whether the sweep has much the same edges at about the same place, in either direction. */
    boolean isIn(Sweep sweep, long start, long period) {
        // Damage may have taken the edge that the comparison begins at, so there are two.
        for (int pivot = 0; pivot < count / 2; pivot += count / 4 + 1) {
            long time = edges[pivot] - sweepStart;
            if (isNear(sweep, pivot, start + time, 1) || isNear(sweep, pivot, start + period - time, -1)) {
                return true;
            }
        }
        return false;
    }

    /** Lays one of our edges on each like edge near this time. */
    private boolean isNear(Sweep sweep, int pivot, long time, int step) {
        int nearest = sweep.edgeAt(time);
        int first = Math.max(1, nearest - MOST_SHIFT);
        first += (first + firstParity + pivot + (step < 0 ? 1 : 0)) & 1;
        for (int edge = first; edge < Math.min(sweep.count(), nearest + MOST_SHIFT); edge += 2) {
            if (isAlike(sweep, pivot, edge, step)) {
                return true;
            }
        }
        return false;
    }

    /** Two sweeps of one label have 3 in 5 of their edges in common, to a quarter of an element. Other bars have under half. */
    private boolean isAlike(Sweep sweep, int pivot, int edge, int step) {
        long tolerance = (edges[count - 1] - edges[0]) / (4L * count);
        long offset = 0;
        int merit = 0;
        int ours = pivot + 1;
        for (int theirs = edge + step; ours < count && theirs > 0 && theirs < sweep.count() && merit > -24; ) {
            long error = step * sweep.between(edge, theirs) - (edges[ours] - edges[pivot]) - offset;
            boolean isCommon = ((ours - pivot + theirs - edge) & 1) == 0 && Math.abs(error) <= tolerance;
            merit += isCommon ? 4 : -3;
            // This follows a change of speed.
            offset += isCommon ? error / 3 : 0;
            ours += isCommon || error >= 0 ? 1 : 0;
            theirs += isCommon || error < 0 ? step : 0;
        }
        return merit >= 3 * (count - ours);
    }
}

package dev.scanhead.firmware.inspect;

/** The signal during one sweep or stroke. Times are in nanoseconds. */
final class Trace {
    private final long number;
    private final long start;
    private final long end;
    private final boolean beginsDark;
    private final long[] edges;

    Trace(long number, long start, long end, boolean beginsDark, long[] edges) {
        this.number = number;
        this.start = start;
        this.end = end;
        this.beginsDark = beginsDark;
        this.edges = edges;
    }

    long number() {
        return number;
    }

    long start() {
        return start;
    }

    long end() {
        return end;
    }

    int edges() {
        return edges.length;
    }

    /** How far through the sweep a time lies, from 0 to 1. */
    double share(long time) {
        return (double) (time - start) / (double) Math.max(1, end - start);
    }

    /** Hears of a bar, as shares of the way through a window. */
    @FunctionalInterface
    interface BarConsumer {
        void accept(double from, double to);
    }

    /** Gives each bar that shows between two times. */
    void forEachBar(long from, long to, BarConsumer consumer) {
        double span = (double) Math.max(1, to - from);
        for (int i = beginsDark ? -1 : 0; i < edges.length; i += 2) {
            long opens = Math.max(from, i < 0 ? start : edges[i]);
            long closes = Math.min(to, i + 1 < edges.length ? edges[i + 1] : end);
            if (opens < closes) {
                consumer.accept((double) (opens - from) / span, (double) (closes - from) / span);
            }
        }
    }

    /** The same stroke without the long rests on either side of it. */
    Trace cropped() {
        if (edges.length < 2) {
            return this;
        }
        long last = edges[edges.length - 1];
        long margin = (last - edges[0]) / 4;
        return new Trace(number, Math.max(start, edges[0] - margin), Math.min(end, last + margin), beginsDark, edges);
    }
}

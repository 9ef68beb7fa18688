package dev.scanhead.decoder.sweep;

import dev.scanhead.decoder.symbol.Options;

/**
 * The edges of one sweep. Element {@code i} runs from edge {@code i} to edge {@code i + 1}; even elements are light.
 * Edges are kept as times, so any run of elements is measured by one subtraction. An element of no width is kept
 * only at an end, or beside a quiet zone that has been read.
 */
public final class Sweep {
    /** No element is kept wider than this, about 18 minutes, so that no measure can overflow. */
    public static final long WIDEST = 1L << 40;

    /** The most elements that a symbol can have. A sweep holds twice as many, and slides along a longer input. */
    public static final int LONGEST_SYMBOL = 8192;

    private static final int CAPACITY = 2 * LONGEST_SYMBOL;

    private final long[] edges = new long[CAPACITY + 2];
    private int count;

    /** Every second element has the colour of a quiet zone, or every element, if both polarities are read. */
    public static int stride(Options options) {
        return options.inverse() == Options.Inverse.OFF ? 2 : 1;
    }

    /** The number of elements that have ended. The edge of this number is the latest. */
    public int count() {
        return count;
    }

    public long time(int edge) {
        return edges[edge];
    }

    public long width(int element) {
        return edges[element + 1] - edges[element];
    }

    /** The time from one edge to another, which is negative if the second comes first. */
    public long between(int edge, int other) {
        return edges[other] - edges[edge];
    }

    /** The width of so many elements together. */
    public long span(int first, int elements) {
        return edges[first + elements] - edges[first];
    }

    /** Whether the element that has not yet ended is dark. */
    public boolean isDark() {
        return (count & 1) == 1;
    }

    public boolean isFull() {
        return count >= CAPACITY;
    }

    /** Forgets everything, and begins an element of this colour. */
    public void begin(long time, boolean dark) {
        edges[0] = time;
        edges[1] = time;
        count = dark ? 1 : 0;
    }

    /** Ends the present element. There is room for one more than makes the sweep full. */
    public void add(long time) {
        edges[++count] = time;
    }

    /** Takes the latest edge back. */
    public void reopen() {
        count--;
    }

    /** Takes a whole sweep by its widths, unless it is too long, or an element other than its ends has no width. */
    public boolean fill(int[] widths, int from, int to) {
        if (to - from > CAPACITY || to - from < 2 || (widths[from] | widths[to - 1]) < 0) {
            return false;
        }
        long[] times = edges;
        int last = to - from - 1;
        long time = times[0] + widths[from];
        long belowOne = 0;
        for (int i = 1; i < last; i++) {
            times[i] = time;
            time += widths[from + i];
            belowOne |= widths[from + i] - 1L;
        }
        if (belowOne < 0) {
            return false;
        }
        count = last + 1;
        times[last] = time;
        times[count] = time + widths[to - 1];
        return true;
    }

    /** Drops an even number of elements from the front. */
    public void drop(int elements) {
        count -= elements;
        System.arraycopy(edges, elements, edges, 0, count + 1);
    }

    /** Becomes the other sweep run backwards, with each time negated. */
    public void mirror(Sweep other) {
        begin(-other.edges[other.count], !other.isDark());
        for (int edge = other.count - 1; edge >= 0; edge--) {
            add(-other.edges[edge]);
        }
    }
}

package dev.scanhead.decoder.sweep;

import dev.scanhead.decoder.symbol.Options;
import java.util.Arrays;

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

    /** No symbol has fewer elements than a guard and four digits. */
    public static final int LEAST_ELEMENTS = 19;

    private static final int CAPACITY = 2 * LONGEST_SYMBOL;

    private long[] edges;
    private int count;

    /** The time of the latest edge. Each new edge is checked against it, and a look into the array would delay that. */
    private long latest;

    private boolean startMayCut;
    private boolean endMayCut;

    public Sweep() {
        this(CAPACITY);
    }

    /** One that is only ever a {@link #copy} of a sweep with up to this many elements. */
    public Sweep(int capacity) {
        edges = new long[capacity + 2];
    }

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

    /** The time of the latest edge. */
    public long latest() {
        return latest;
    }

    public long width(int element) {
        return edges[element + 1] - edges[element];
    }

    /** The time from one edge to another, which is negative if the second comes first. */
    public long between(int edge, int other) {
        return edges[other] - edges[edge];
    }

    /** The total width of {@code elements} elements, from {@code first} on. */
    public long span(int first, int elements) {
        return edges[first + elements] - edges[first];
    }

    /** The first edge at this time or later, or else the latest. */
    public int edgeAt(long time) {
        int found = Arrays.binarySearch(edges, 0, count, time);
        return found < 0 ? -found - 1 : found;
    }

    /** Copies the times of {@code length} edges, from {@code first} on. */
    public void copyTimes(int first, int length, long[] to) {
        System.arraycopy(edges, first, to, 0, length);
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
        latest = time;
        markCutEnds(false, false);
    }

    /** Ends the present element. There is room for one more than makes the sweep full. */
    public void add(long time) {
        edges[++count] = time;
        latest = time;
    }

    /** Takes the latest edge back. */
    public void reopen() {
        latest = edges[--count];
    }

    /**
     * Drops the bounce in front of the present element, and returns how many pulses that was. A bouncing edge stays
     * where it began, and the neighbours of a spike become one.
     *
     * @param width how wide the present element is so far
     * @param kept how many elements must stay as they are
     */
    public int dropBounce(Bounce bounce, long width, int kept) {
        int pulses = bounce.pulsesBefore(this, count, width);
        int left = count - pulses - pulses % 2;
        if (left < kept) {
            return 0;
        }
        count = left;
        latest = edges[left];
        return pulses;
    }

    /** Takes a whole sweep by its widths, unless it is too long, or has bounce or an element of no width within it. */
    public boolean fill(int[] widths, int from, int to, Bounce bounce) {
        if (to - from > CAPACITY || to - from < 2 || (widths[from] | widths[to - 1]) < 0) {
            return false;
        }
        long[] times = edges;
        int last = to - from - 1;
        long time = times[0] + widths[from];
        for (int i = 1; i < last; i++) {
            times[i] = time;
            int width = widths[from + i];
            if (width <= 0
                    || (bounce.isShort(widths[from + i - 1], width) && bounce.pulsesBefore(this, i, width) > 0)) {
                return false;
            }
            time += width;
        }
        times[last] = time;
        if (bounce.pulsesBefore(this, last, widths[to - 1]) > 0) {
            return false;
        }
        markCutEnds(false, false);
        count = last + 1;
        latest = time + widths[to - 1];
        times[count] = latest;
        return true;
    }

    /**
     * Takes a whole sweep by its widths. Bounce is dropped, and the neighbours of an element of no width become one.
     *
     * @throws IllegalArgumentException if a width is negative, or there are too many
     */
    public void fillMerging(int[] widths, Bounce bounce) {
        if (widths.length > CAPACITY) {
            throw new IllegalArgumentException(widths.length + " widths, and one sweep holds " + CAPACITY);
        }
        begin(0, false);
        long time = 0;
        for (int i = 0; i < widths.length; i++) {
            if (widths[i] < 0) {
                throw new IllegalArgumentException("width " + i + " is negative: " + widths[i]);
            }
            time += widths[i];
            dropBounce(bounce, widths[i], 0);
            if (widths[i] == 0 && count > 0 && i < widths.length - 1) {
                reopen();
            } else {
                add(time);
            }
        }
    }

    /** Notes which ends of a grey line may have cut through a symbol, so that the blank there proves nothing. */
    public void markCutEnds(boolean start, boolean end) {
        startMayCut = start;
        endMayCut = end;
    }

    /** Whether this element is a blank at an end of the sweep that may hide more bars. */
    public boolean mayHideBars(int element) {
        return (startMayCut && element <= 1 && edges[element] == edges[0]) || (endMayCut && element == count - 1);
    }

    /** Drops an even number of elements from the front. */
    public void drop(int elements) {
        count -= elements;
        System.arraycopy(edges, elements, edges, 0, count + 1);
    }

    public void copy(Sweep other) {
        System.arraycopy(other.edges, 0, edges, 0, other.count + 1);
        count = other.count;
    }

    /** Changes edges with a copy, so that the readers of this sweep read that. Change back before an edge is added. */
    public void exchange(Sweep other) {
        long[] ourEdges = edges;
        int ourCount = count;
        edges = other.edges;
        count = other.count;
        other.edges = ourEdges;
        other.count = ourCount;
    }

    /** Becomes the other sweep run backwards, with each time negated. */
    public void mirror(Sweep other) {
        begin(-other.edges[other.count], !other.isDark());
        for (int edge = other.count - 1; edge >= 0; edge--) {
            add(-other.edges[edge]);
        }
        markCutEnds(other.endMayCut, other.startMayCut);
    }
}

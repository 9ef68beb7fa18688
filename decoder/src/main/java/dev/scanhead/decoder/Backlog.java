package dev.scanhead.decoder;

import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.track.SweepClock;
import java.util.Arrays;

/** The latest sweeps in which the strict pass left bars, oldest first, and after them the present one. */
final class Backlog {
    /** A longer sweep is not kept. */
    private static final int MOST_EDGES = 1024;

    /** Room for the sweeps that wait, the present one and the one that is being examined. It is a power of two. */
    private static final int SIZE = RecoveryPass.MOST_WAIT + 2;

    /** A sweep, and what the strict pass has left in it. */
    static final class Entry {
        final Sweep edges = new Sweep(MOST_EDGES);
        final SweepClock clock = new SweepClock(edges);

        /** The first and the last edge of each stretch of bars. */
        final int[] bounds = new int[2 * (MOST_EDGES / (Sweep.LEAST_ELEMENTS - 1) + 1)];

        int boundCount;

        /** Whether it showed characters that made no symbol. */
        boolean hasCharacters;

        void addStretch(int from, int to) {
            bounds[boundCount++] = from;
            bounds[boundCount++] = to;
        }

        void clear() {
            boundCount = 0;
            hasCharacters = false;
        }
    }

    private final Entry[] entries = new Entry[SIZE];
    private int oldest;
    private int count;

    Backlog() {
        Arrays.setAll(entries, i -> new Entry());
    }

    static boolean canKeep(Sweep sweep) {
        return sweep.count() <= MOST_EDGES;
    }

    /** How many sweeps wait. */
    int count() {
        return count;
    }

    Entry oldest() {
        return entries[oldest];
    }

    Entry present() {
        return entries[(oldest + count) & (SIZE - 1)];
    }

    /** The present sweep joins those that wait, if it has any bars left. */
    void keep(Sweep sweep, SweepClock clock) {
        Entry entry = present();
        if (entry.boundCount > 0) {
            entry.edges.copy(sweep);
            entry.clock.copy(clock);
            count++;
        }
        present().clear();
    }

    /** The entry holds until the next sweep is kept. */
    Entry removeOldest() {
        Entry entry = oldest();
        oldest = (oldest + 1) & (SIZE - 1);
        count--;
        return entry;
    }

    void clear() {
        count = 0;
        present().clear();
    }
}

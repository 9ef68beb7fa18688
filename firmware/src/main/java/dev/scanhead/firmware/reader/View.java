package dev.scanhead.firmware.reader;

import dev.scanhead.decoder.symbol.Symbol;
import org.jspecify.annotations.Nullable;

/** The labels in view, so that each is acted on once however many sweeps read it. */
final class View {
    static final int CAPACITY = 32;

    /** The most lately seen comes first, so the label of the last sweep is found at once. */
    private final Sighting[] sightings = new Sighting[CAPACITY];

    private int size;

    View() {
        for (int i = 0; i < CAPACITY; i++) {
            sightings[i] = new Sighting();
        }
    }

    /**
     * Notes that a label is still in view.
     *
     * @param memory how long a label that is not seen counts as in view, in nanoseconds
     * @return its sighting, or null if it is new
     */
    @Nullable
    Sighting see(Symbol symbol, long memory) {
        int tail = Sighting.tailOf(symbol);
        for (int i = 0; i < size; i++) {
            Sighting sighting = sightings[i];
            if (sighting.tail == tail && sighting.matches(symbol) && isInView(sighting, symbol, memory)) {
                sighting.see(symbol);
                return moveToFront(i);
            }
        }
        return null;
    }

    /** Takes in a new label, in place of the one that has been gone longest. Fewer than all may be waiting. */
    Sighting add(Symbol symbol, long memory) {
        while (size > 0 && !isInView(sightings[size - 1], symbol, memory)) {
            size--;
        }
        size = Math.min(size + 1, CAPACITY);
        int last = size - 1;
        while (sightings[last].waiting) {
            last--;
        }
        sightings[last].begin(symbol);
        return moveToFront(last);
    }

    /** Forgets every label. None may be waiting. */
    void clear() {
        size = 0;
    }

    private static boolean isInView(Sighting sighting, Symbol now, long memory) {
        return now.startTime() - sighting.seenTime < memory || now.sweep() == sighting.seenSweep || sighting.waiting;
    }

    private Sighting moveToFront(int index) {
        Sighting sighting = sightings[index];
        if (index > 0) {
            System.arraycopy(sightings, 0, sightings, 1, index);
            sightings[0] = sighting;
        }
        return sighting;
    }
}

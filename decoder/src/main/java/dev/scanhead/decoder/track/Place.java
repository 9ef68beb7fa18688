package dev.scanhead.decoder.track;

import dev.scanhead.decoder.observation.Observation;

/**
 * Where bars lie, in nanoseconds from the start of a sweep. A mirror reverses every other sweep, so even and odd sweeps
 * each have their own interval.
 */
final class Place {
    private final long[] from = new long[2];
    private final long[] to = new long[2];

    /** Bit 0 is set once an even sweep has shown it, and bit 1 once an odd one has. */
    private int known;

    private boolean reversed;
    private boolean isWhole;
    private long period;

    void clear() {
        known = 0;
    }

    /** Lies at one observation. The symbol goes on at an unseen end, so that is put a quarter further out. */
    void set(Observation observation, SweepClock clock) {
        int parity = (int) clock.sweep & 1;
        known = 1 << parity;
        reversed = observation.reversed();
        isWhole = observation.isWhole();
        period = clock.period;
        // A neighbour's quiet zone is narrow, so a part with neither end is given no reach.
        boolean hasOneEnd = observation.hasStart() != observation.hasEnd();
        long reach = hasOneEnd ? (observation.endTime() - observation.startTime()) / 4 : 0;
        boolean goesOnLater = observation.hasStart() != reversed;
        from[parity] = observation.startTime() - clock.start() - (goesOnLater ? 0 : reach);
        to[parity] = observation.endTime() - clock.start() + (goesOnLater ? reach : 0);
    }

    /** Covers an observation's place too, and draws its ends an eighth of the way there, or all the way if it is exact. */
    void follow(Place seen, boolean isExact) {
        int parity = seen.known >> 1;
        int shift = isExact || !isKnown(parity) ? 0 : 3;
        from[parity] = Math.min(seen.from[parity], from[parity] + ((seen.from[parity] - from[parity]) >> shift));
        to[parity] = Math.max(seen.to[parity], to[parity] + ((seen.to[parity] - to[parity]) >> shift));
        known |= seen.known;
        reversed = seen.reversed;
    }

    /** Whether an observation's place meets this one. Until both parities are known, the direction tells of a mirror. */
    boolean overlaps(Place seen) {
        int parity = seen.known >> 1;
        boolean isMirrored = !isKnown(parity) && seen.reversed != reversed;
        return isBetween(
                isKnown(parity) ? parity : 1 - parity,
                isMirrored ? seen.period - seen.to[parity] : seen.from[parity],
                isMirrored ? seen.period - seen.from[parity] : seen.to[parity]);
    }

    /** Whether it has been seen between these times, in sweeps of this one's parity. */
    boolean isBetween(long sweep, long start, long end) {
        int parity = (int) sweep & 1;
        return isKnown(parity) && start < to[parity] && from[parity] < end;
    }

    /** How far an observation's two ends lie from these, together, as a share of the length; or 0 unless both are known. */
    float distanceTo(Place seen) {
        int parity = seen.known >> 1;
        long apart = Math.abs(from[parity] - seen.from[parity]) + Math.abs(to[parity] - seen.to[parity]);
        return isKnown(parity) && seen.isWhole ? apart / (1f + to[parity] - from[parity]) : 0;
    }

    private boolean isKnown(int parity) {
        return (known >> parity & 1) != 0;
    }
}

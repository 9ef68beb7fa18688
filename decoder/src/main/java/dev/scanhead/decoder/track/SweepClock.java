package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.track.Thresholds.LOST_NANOS;
import static dev.scanhead.decoder.track.Thresholds.LOST_SWEEPS;

import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.symbol.Options;

/** Which sweep this is, when it began, and how long ago an earlier one was. */
public final class SweepClock {
    /** The sweep that is being examined, which may be an earlier one that was kept, and the present one. */
    long sweep;

    long present;

    /** How many sweeps before it have held bars, since the view was last empty. */
    long sweepsOfBars;

    /** The first sweep since the view was last empty. */
    long viewBegan;

    /** In nanoseconds: how long the sweep before took, and the same-symbol time. */
    long period;

    long sameSymbolTime;

    /** The longest that recovery is put off, which is short enough for no label to lapse meanwhile. */
    long mostDelay;

    private final Sweep edges;
    private long start;
    private boolean hasStart;

    public SweepClock(Sweep edges) {
        this.edges = edges;
    }

    void configure(Options options) {
        sameSymbolTime = options.sameSymbolTime().toNanos();
        mostDelay = Math.min(LOST_NANOS, sameSymbolTime) / 4;
    }

    /** A sweep begins where the one before ended. The first begins at its first edge. */
    public long start() {
        if (!hasStart) {
            begin(edges.time(0));
        }
        return start;
    }

    public void begin(long time) {
        start = time;
        hasStart = true;
    }

    void endSweep(long time) {
        period = hasStart ? time - start : 0;
        begin(time);
        sweep = ++present;
    }

    /** Goes to the sweep that another clock is at. */
    public void copy(SweepClock other) {
        sweep = other.sweep;
        sweepsOfBars = other.sweepsOfBars;
        period = other.period;
        begin(other.start());
    }

    public long present() {
        return present;
    }

    public long sweepsSince(SweepClock earlier) {
        return sweep - earlier.sweep;
    }

    /** Whether an earlier sweep must be examined by this time. */
    public boolean isOverdue(SweepClock earlier, long time) {
        return time - earlier.start >= mostDelay;
    }

    /** Whether what an earlier sweep showed may still be there. */
    boolean isInView(long earlier) {
        return earlier >= viewBegan && sweep - earlier <= LOST_SWEEPS;
    }

    /** Whether a sighting is too old to keep. A slow sensor needs a long same-symbol time, and so this too. */
    boolean isLongAgo(long seenTime, long time) {
        return Math.abs(time - seenTime) > Math.max(LOST_NANOS, sameSymbolTime);
    }

    void reset() {
        sweep = 0;
        present = 0;
        viewBegan = 0;
        hasStart = false;
    }
}

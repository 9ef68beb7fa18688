package dev.scanhead.decoder.strict;

import dev.scanhead.decoder.observation.SymbolReader;
import dev.scanhead.decoder.sweep.NotInlined;
import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.track.Tracker;
import java.util.List;

/** Goes from one possible quiet zone to the next, and offers each to the readers. */
public final class StrictPass {
    /** What {@link #readNext} returns when there is no further symbol. */
    public static final int NONE = -1;

    /** A quiet zone is judged against this many elements behind it. No symbol is shorter. */
    private static final int YARDSTICK = 6;

    /** No symbol begins further back in bars that a reader has followed. Without this, time could be quadratic. */
    private static final int MOST_RETRACED = 64;

    /** A reader that gets through this many characters is seldom in clutter. */
    private static final int TELLING_CHARACTERS = 3;

    private final SymbolReader[] readers;
    private final Tracker tracker;
    private final Reading reading = new Reading();
    private final NotInlined report = new NotInlined(this::report);

    /** Whether recovery is off, so that only this pass can tell the tracker of symbols that break off. */
    private final boolean isAlone;

    private final int stride;

    private int first;
    private boolean hasMetCharacters;

    /** How far the readers got from the latest quiet zone. */
    private int followedTo;

    public StrictPass(Options options, List<SymbolReader> readers, Tracker tracker) {
        this.readers = readers.toArray(new SymbolReader[0]);
        this.tracker = tracker;
        isAlone = !options.recovery();
        stride = Sweep.stride(options);
    }

    /**
     * Reads up to the first symbol that leaves recovery nothing to do, among those whose leading quiet zone is an
     * element in this range. Returns its trailing quiet zone, or {@link #NONE}.
     */
    public int readNext(Sweep sweep, int from, int to) {
        hasMetCharacters = false;
        int end = Math.min(to, sweep.count() - YARDSTICK);
        for (int blank = from + (from & (stride - 1)); blank < end; blank += stride) {
            // Half of the tightest printed quiet zone is 3.5X, in front of six elements of at most 9X.
            if (8 * sweep.width(blank) >= 3 * sweep.span(blank + 1, YARDSTICK)) {
                int last = readAt(sweep, blank + 1);
                if (last != NONE) {
                    return last;
                }
                blank = Math.max(blank, (followedTo - MOST_RETRACED) & -2);
            }
        }
        return NONE;
    }

    private int readAt(Sweep sweep, int bar) {
        followedTo = bar;
        for (int index = 0; index < readers.length; index++) {
            SymbolReader reader = readers[index];
            reading.reach(bar, 0, 0);
            if (reader.read(sweep, bar, reading)) {
                return report.run(index, bar) ? reading.last() : NONE;
            }
            if (isAlone && reading.count() > 1 && reader.warnsOfShortReads()) {
                tracker.observeBrokenOff(reader.format(reading), reading);
            }
            if (reading.count() >= TELLING_CHARACTERS) {
                hasMetCharacters |= !tracker.isTaken(bar, Math.max(bar, reading.last()));
            }
            followedTo = Math.max(followedTo, reading.last());
        }
        return NONE;
    }

    private boolean report(int reader, int bar) {
        first = bar;
        return tracker.observeStrict(readers[reader].format(reading), reading);
    }

    /** Whether {@link #readNext} has just met characters that made no symbol, and are no read label's. */
    public boolean hasMetCharacters() {
        return hasMetCharacters;
    }

    /** The first edge of the symbol that {@link #readNext} has just found. */
    public int first() {
        return first;
    }
}

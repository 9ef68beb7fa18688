package dev.scanhead.decoder.strict;

import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.sweep.SymbolReader;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.view.View;
import java.util.function.Predicate;

/** Goes from one possible quiet zone to the next, and offers each to the readers. */
public final class StrictPass {
    /** What {@link #readNext} returns when there is no further symbol. */
    public static final int NONE = -1;

    /** A quiet zone is judged against this many elements behind it. No symbol is shorter. */
    private static final int YARDSTICK = 6;

    /** No symbol begins further back in bars that a reader has followed. Without this, time could be quadratic. */
    private static final int MOST_RETRACED = 256;

    private final SymbolReader[] readers;
    private final View view;
    private final Predicate<Reading> leftToRecovery;

    private final int stride;

    private int first;

    /** How far the readers got from the latest quiet zone. */
    private int followedTo;

    public StrictPass(Options options, View view, Predicate<Reading> leftToRecovery) {
        this.leftToRecovery = leftToRecovery;
        this.view = view;
        readers = Readers.of(options);
        stride = Sweep.stride(options);
    }

    /**
     * Reads up to the first symbol that leaves recovery nothing to do, among those whose leading quiet zone is an
     * element in this range. Returns its trailing quiet zone, or {@link #NONE}.
     */
    public int readNext(Sweep sweep, int from, int to) {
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
        Reading reading = view.draft();
        reading.reach(bar, 0, 0);
        followedTo = bar;
        for (SymbolReader reader : readers) {
            if (reader.read(sweep, bar, reading)) {
                first = bar;
                if (leftToRecovery.test(reading)) {
                    reading.leaveToRecovery();
                }
                return view.takeStrict(sweep) ? reading.last() : NONE;
            }
            followedTo = Math.max(followedTo, reading.last());
        }
        return NONE;
    }

    /** The first edge of the symbol that {@link #readNext} has just found. */
    public int first() {
        return first;
    }
}

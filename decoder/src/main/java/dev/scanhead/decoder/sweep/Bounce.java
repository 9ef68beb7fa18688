package dev.scanhead.decoder.sweep;

import dev.scanhead.decoder.symbol.Options;
import java.time.Duration;

/**
 * Tells which pulses are too short to be bars or spaces: a comparator's bounce at an edge, or a spike within an
 * element. A run of them is recognised once the element after it has grown long enough.
 */
public final class Bounce {
    /** Ink spread of 0.8X leaves 0.2X between two elements of 4.8X. Print that is any worse cannot be read. */
    private static final int RATIO = 24;

    /** Fewer than any symbol has, since a whole symbol is far shorter than a wand's rests beside it. */
    private static final int LONGEST_RUN = 12;

    private final boolean relative;
    private final long shortest;

    public Bounce(Options options) {
        relative = options.shortestPulse().isEmpty();
        shortest = options.shortestPulse().map(Duration::toNanos).orElse(0L);
    }

    /** The widest element beside which a pulse is not too short. Only a wider one needs {@link #pulsesBefore}. */
    public long widestBeside(long pulse) {
        return relative ? Math.min(Sweep.WIDEST, pulse * RATIO) : pulse < shortest ? shortest - 1 : Sweep.WIDEST;
    }

    boolean isShort(long pulse, long element) {
        return relative ? pulse * RATIO < element : pulse < shortest && element >= shortest;
    }

    /** How many pulses in front of an element, which is at least this wide, are short beside both their neighbours. */
    public int pulsesBefore(Sweep sweep, int element, long width) {
        int earliest = relative ? Math.max(1, element - LONGEST_RUN) : 1;
        long widest = 0;
        for (int first = element - 1; first >= earliest; first--) {
            widest = Math.max(widest, sweep.width(first));
            if (!isShort(widest, width)) {
                break;
            }
            if (isShort(widest, sweep.width(first - 1))) {
                return element - first;
            }
        }
        return 0;
    }
}

package dev.scanhead.decoder.itf;

import dev.scanhead.decoder.sweep.Fault;
import dev.scanhead.decoder.sweep.Modules;
import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.sweep.Sweep;
import java.util.Arrays;

/**
 * Knows part of an ITF symbol from a whole one, by what other sweeps have shown and by what lies beyond its ends. Its
 * readings have their pairs in time order.
 */
final class Fragments {
    private static final Fault PART_OF_LONGER = Fault.of("other sweeps show it to be part of a longer symbol");
    private static final Fault BARS_GO_ON = Fault.ofMeasures("more bars follow a gap of %sX; ITF needs %sX there");

    private static final long MEMORY_NANOS = 500_000_000L;
    private static final int HOME_BITS = 8;
    private static final int PLACES = 6;
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    /** In modules. A narrower blank with more bars behind it may be a scratch, or bars that did not print. */
    private static final int CLEAR_GAP = 15;

    /** So many elements of ITF are never wider than so many modules. */
    private static final int RUN_ELEMENTS = 6;

    private static final int RUN_MODULES = 18;

    /** Hashes of the runs of pairs, counted from Start or from Stop, that a sweep has gone beyond; and when. */
    private final long[] runs = new long[(1 << HOME_BITS) + PLACES];

    private final long[] times = new long[runs.length];
    private final boolean eachSweepAlone;

    Fragments(boolean eachSweepAlone) {
        this.eachSweepAlone = eachSweepAlone;
        Arrays.fill(times, Long.MIN_VALUE);
    }

    /** Notes that the symbol does not end at any of the places that this try, whole or not, has gone past. */
    void notePassedEnds(Sweep sweep, Reading reading) {
        trace(sweep, reading, false);
    }

    /** Fails a reading that begins or ends where a recent sweep found more digits. */
    boolean isWhole(Sweep sweep, Reading reading) {
        boolean fromNearEnd = trace(sweep, reading, false);
        boolean fromFarEnd = trace(sweep, reading, true);
        return eachSweepAlone
                || !(fromNearEnd || fromFarEnd)
                || reading.fail(PART_OF_LONGER, reading.first(), reading.last());
    }

    /** Notes each shorter run from one end of the reading, and returns whether all of it has been noted lately. */
    private boolean trace(Sweep sweep, Reading reading, boolean fromFarEnd) {
        long now = sweep.time(reading.first());
        long run = fromFarEnd == reading.reversed() ? MIXER : ~MIXER;
        int count = reading.count();
        for (int i = 0; i < count; i++) {
            int slot = slot(run);
            runs[slot] = run;
            times[slot] = now;
            run = (run + reading.characters()[fromFarEnd ? count - 1 - i : i] + 1) * MIXER;
        }
        int slot = slot(run);
        return runs[slot] == run && Math.abs(now - times[slot]) <= MEMORY_NANOS;
    }

    /** Where this run is kept, or else the stalest of the places where it may be. */
    private int slot(long run) {
        int home = (int) (run >>> (Long.SIZE - HOME_BITS));
        int stalest = home;
        for (int slot = home; slot < home + PLACES; slot++) {
            if (runs[slot] == run) {
                return slot;
            }
            stalest = times[slot] < times[stalest] ? slot : stalest;
        }
        return stalest;
    }

    /** Fails a reading that only a short gap parts from more bars like its own. */
    static boolean standsClear(Sweep sweep, Reading reading, double module) {
        int before = reading.first() - 1;
        int after = reading.last();
        return isClear(sweep, reading, before, before - RUN_ELEMENTS, module)
                && isClear(sweep, reading, after, after + 1, module);
    }

    private static boolean isClear(Sweep sweep, Reading reading, int blank, int run, double module) {
        double gap = sweep.width(blank) / module;
        boolean barsGoOn =
                run > 0 && run + RUN_ELEMENTS < sweep.count() && sweep.span(run, RUN_ELEMENTS) <= RUN_MODULES * module;
        return gap >= CLEAR_GAP
                || !barsGoOn
                || reading.fail(BARS_GO_ON, blank, blank + 1, (int) (gap * Modules.ONE), CLEAR_GAP * Modules.ONE);
    }
}

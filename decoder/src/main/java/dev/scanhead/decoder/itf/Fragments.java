package dev.scanhead.decoder.itf;

import dev.scanhead.decoder.sweep.Fault;
import dev.scanhead.decoder.sweep.Modules;
import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.sweep.Sweep;

/**
 * Knows part of an ITF symbol from a whole one, by what other sweeps have shown and by what lies beyond its ends. Its
 * readings have their pairs in time order.
 */
final class Fragments {
    private static final Fault PART_OF_LONGER = Fault.of("other sweeps show it to be part of a longer symbol");
    private static final Fault BARS_GO_ON = Fault.ofMeasures("more bars follow a gap of %sX; ITF needs %sX there");

    private static final long MEMORY_NANOS = 500_000_000L;
    private static final int SLOT_BITS = 8;
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    /** In modules. A narrower blank with more bars behind it may be a scratch, or bars that did not print. */
    private static final int CLEAR_GAP = 15;

    /** So many elements of ITF are never wider than so many modules. */
    private static final int RUN_ELEMENTS = 6;

    private static final int RUN_MODULES = 18;

    /** Hashes of the runs of pairs, counted from Start or from Stop, that a sweep has gone beyond; and when. */
    private final long[] runs = new long[1 << SLOT_BITS];

    private final long[] times = new long[1 << SLOT_BITS];
    private final boolean eachSweepAlone;

    Fragments(boolean eachSweepAlone) {
        this.eachSweepAlone = eachSweepAlone;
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
            runs[slot(run)] = run;
            times[slot(run)] = now;
            run = (run + reading.characters()[fromFarEnd ? count - 1 - i : i] + 1) * MIXER;
        }
        return runs[slot(run)] == run && Math.abs(now - times[slot(run)]) <= MEMORY_NANOS;
    }

    private static int slot(long run) {
        return (int) (run >>> (Long.SIZE - SLOT_BITS));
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

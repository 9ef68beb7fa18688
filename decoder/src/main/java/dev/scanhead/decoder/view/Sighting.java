package dev.scanhead.decoder.view;

import dev.scanhead.decoder.sweep.Data;
import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.symbol.Symbol;
import dev.scanhead.decoder.symbol.Symbology;

/** One label, from when it was first read until it leaves view. It is also the listener's view of it. */
final class Sighting implements Symbol {
    /** A label has left view when it has not shown for this long, by either measure. */
    private static final long MEMORY_NANOS = 500_000_000L;

    private static final int MEMORY_SWEEPS = 128;

    /** Far enough back to be out of view, and near enough not to overflow. */
    private static final long NEVER = Long.MIN_VALUE / 2;

    private final Reading reading = new Reading();
    private final AddOn addOn = new AddOn();
    private boolean confirmed;
    private int agreeingSweeps;
    private long countedSweep;

    private long sweep = NEVER;
    private boolean recovered;
    private boolean reversed;
    private long startTime;
    private long endTime;
    private int modules;

    /** The reading that first showed this label. */
    Reading reading() {
        return reading;
    }

    AddOn addOn() {
        return addOn;
    }

    /** Takes {@link #reading()} as a label that is new in view. */
    void arrive() {
        confirmed = false;
        agreeingSweeps = 0;
        countedSweep = NEVER;
        addOn.forget();
    }

    void leave() {
        sweep = NEVER;
    }

    boolean isInView(long presentSweep, long time) {
        return presentSweep - sweep <= MEMORY_SWEEPS && Math.abs(time - endTime) <= MEMORY_NANOS;
    }

    /** Whether it has been read for certain. */
    boolean isConfirmed() {
        return confirmed;
    }

    /** Notes where a sweep has shown the label. */
    void place(long presentSweep, Sweep edges, Reading shown, boolean byRecovery) {
        sweep = presentSweep;
        recovered = byRecovery;
        reversed = shown.reversed();
        startTime = edges.time(shown.first());
        endTime = edges.time(shown.last());
        modules = shown.modules();
        addOn.hide();
    }

    /** Counts the present sweep, once, as agreeing, or all that were pooled. True if that has just confirmed it. */
    boolean agree(int pooledSweeps, int sweepsNeeded) {
        if (countedSweep != sweep && agreeingSweeps < Integer.MAX_VALUE) {
            agreeingSweeps++;
        }
        countedSweep = sweep;
        agreeingSweeps = Math.max(agreeingSweeps, pooledSweeps);
        boolean wasConfirmed = confirmed;
        confirmed |= agreeingSweeps >= sweepsNeeded;
        return confirmed && !wasConfirmed;
    }

    @Override
    public Symbology symbology() {
        return reading.data().symbology();
    }

    @Override
    public char modifier() {
        return addOn.length() > 0 ? '3' : reading.data().modifier();
    }

    @Override
    public int length() {
        return reading.data().length() + addOn.length();
    }

    @Override
    public byte byteAt(int index) {
        Data data = reading.data();
        return (byte) (index < data.length() ? data.get(index) : addOn.digit(index - data.length()));
    }

    @Override
    public boolean isSeparator(int index) {
        return index < reading.data().length() && reading.data().get(index) == Data.SEPARATOR;
    }

    @Override
    public int addOnLength() {
        return addOn.length();
    }

    @Override
    public boolean appends() {
        return reading.data().appends();
    }

    @Override
    public boolean programs() {
        return reading.data().programs();
    }

    @Override
    public long sweep() {
        return sweep;
    }

    @Override
    public int agreeingSweeps() {
        return agreeingSweeps;
    }

    @Override
    public boolean recovered() {
        return recovered;
    }

    @Override
    public boolean reversed() {
        return reversed;
    }

    @Override
    public long startTime() {
        return startTime;
    }

    @Override
    public long endTime() {
        return endTime;
    }

    @Override
    public long moduleTime() {
        return (endTime - startTime) / Math.max(1, modules);
    }

    @Override
    public String toString() {
        return identifier() + text();
    }
}

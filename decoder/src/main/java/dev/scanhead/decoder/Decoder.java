package dev.scanhead.decoder;

import dev.scanhead.decoder.probe.Probe;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.SymbolListener;

/**
 * Turns edges into symbols, without allocating. Times are nanoseconds on any clock that does not run backwards. One
 * thread feeds it, and the listener is called on that thread.
 */
public final class Decoder {
    /** A decoder that tells the listener what it reads. */
    public Decoder(Options options, SymbolListener listener) {}

    /** A decoder that also tells the probe of every attempt. */
    public Decoder(Options options, SymbolListener listener, Probe probe) {}

    /** Changes what is read from here on. The listener may call this. */
    public void configure(Options options) {}

    /** The signal went to bar or to space. Before the first edge it is a space. Reads are reported by a later call. */
    public void edge(long time, boolean bar) {}

    /** Ends the sweep or stroke, reports what it held, and begins the next. Call it at the end of the input too. */
    public void endSweep(long time) {}

    /** Edges went missing here. No symbol is read across the gap. */
    public void lost(long time) {}

    /** There has been no edge up to this time. Reports each symbol whose quiet zone has passed, and ends a stroke. */
    public void advance(long time) {}

    /** Takes a whole sweep as widths, a light one first, and reports what it held. */
    public void sweep(int[] widths, int from, int to) {}

    /** {@return how many sweeps or strokes have ended, which is the number of the present one} */
    public long sweeps() {
        return 0;
    }
}

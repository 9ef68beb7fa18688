package dev.scanhead.firmware.doctor;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.scanhead.decoder.Decoder;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.Symbol;
import dev.scanhead.hal.EdgeBatch;
import org.jspecify.annotations.Nullable;

/** Measures a live signal, and decodes it both as it is and with its levels swapped. */
final class Signal {
    /** A longer stretch is an engine at rest or a wand in the air, and says nothing of the paper. */
    private static final long LONGEST_PULSE = MILLISECONDS.toNanos(100);

    private final Decoder upright;
    private final Decoder inverted;
    private @Nullable String read;
    private @Nullable String readInverted;

    private long edges;
    private long sweeps;
    private long narrowest = Long.MAX_VALUE;
    private long darkTime;
    private long lightTime;

    private boolean bar;
    private boolean inPulse;
    private long edgeTime;
    private long cutTime;

    Signal(Options options) {
        Options darkBars = options.withInverse(Options.Inverse.OFF);
        upright = new Decoder(darkBars, symbol -> read = describe(symbol));
        inverted = new Decoder(darkBars, symbol -> readInverted = describe(symbol));
    }

    /** A programming symbol may hold a PIN. */
    private static String describe(Symbol symbol) {
        return symbol.programs() ? "a programming symbol" : symbol.identifier() + symbol.text();
    }

    void accept(EdgeBatch batch) {
        for (int i = 0; i < batch.size(); i++) {
            measure(batch.kind(i), batch.time(i));
            decode(upright, batch.kind(i), batch.time(i), EdgeBatch.BAR);
            decode(inverted, batch.kind(i), batch.time(i), EdgeBatch.SPACE);
        }
    }

    private static void decode(Decoder decoder, byte kind, long time, byte dark) {
        switch (kind) {
            case EdgeBatch.SWEEP -> decoder.endSweep(time);
            case EdgeBatch.LOST -> decoder.lost(time);
            case EdgeBatch.IDLE -> decoder.advance(time);
            default -> decoder.edge(time, kind == dark);
        }
    }

    private void measure(byte kind, long time) {
        switch (kind) {
            case EdgeBatch.IDLE -> {}
            case EdgeBatch.SWEEP -> {
                sweeps++;
                cut(time);
            }
            case EdgeBatch.LOST -> cut(time);
            default -> level(kind == EdgeBatch.BAR, time);
        }
    }

    private void cut(long time) {
        inPulse = false;
        cutTime = time;
    }

    private void level(boolean nowBar, long time) {
        if (nowBar == bar) {
            return;
        }
        if (inPulse && time > edgeTime && time - edgeTime < LONGEST_PULSE) {
            pulse(time - edgeTime);
        }
        bar = nowBar;
        edgeTime = time;
        // A link shows its dead time as a bar from the very end of a sweep. That is no pulse.
        inPulse = time != cutTime;
    }

    private void pulse(long width) {
        edges++;
        narrowest = Math.min(narrowest, width);
        darkTime += bar ? width : 0;
        lightTime += bar ? 0 : width;
    }

    /** How many edges ended a pulse. */
    long edges() {
        return edges;
    }

    long sweeps() {
        return sweeps;
    }

    long narrowestNanos() {
        return narrowest;
    }

    /** The last symbol that was read with the profile's polarity. */
    @Nullable
    String read() {
        return read;
    }

    /** The last symbol that was read with the other polarity. */
    @Nullable
    String readInverted() {
        return readInverted;
    }

    /** Bars and spaces take about equal shares of a symbol, and the paper around it is light. */
    boolean isMostlyDark() {
        return darkTime > 2 * lightTime;
    }
}

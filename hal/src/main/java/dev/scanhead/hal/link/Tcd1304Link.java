package dev.scanhead.hal.link;

import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.scanhead.hal.EdgeBatch;
import dev.scanhead.hal.optics.Digitiser;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A TCD1304 line sensor behind the common STM32 firmware, which answers each request with one frame. A frame has no
 * header and no checksum, so it is believed only if it has exactly the right length and every sample fits 12 bits.
 */
public final class Tcd1304Link extends SweepLink {
    static final int REQUEST_BYTES = 12;
    static final int SAMPLES = 3694;
    static final int LEADING_DUMMIES = 32;
    static final int PIXELS = 3648;
    static final int FULL_SCALE = 4095;

    /** The sensor takes 4 clocks to shift out each sample, and a frame period must cover them all. */
    private static final int READOUT_CLOCKS = 4 * SAMPLES;

    /** At the usual 2 MHz. It only scales the picture in time. */
    private static final long PIXEL_NANOS = 2000;

    private static final long ANSWER_NANOS = SECONDS.toNanos(1);

    private enum State {
        ASKING,
        RECEIVING,
        /** Out of step. Silence is the only mark between frames, so everything is dropped until there is some. */
        DRAINING
    }

    private final byte[] request;
    private final long patience;
    private final ByteBuffer frame = ByteBuffer.allocate(2 * SAMPLES).order(ByteOrder.LITTLE_ENDIAN);
    private final float[] grey = new float[PIXELS];
    private final Digitiser digitiser = new Digitiser(PIXELS);
    private State state = State.ASKING;
    private long silence;

    /** A link that asks for this exposure, from firmware that clocks the sensor at this rate. */
    public Tcd1304Link(int exposureMicros, int clockHertz) {
        int shutter = (int) ((long) exposureMicros * clockHertz / SECONDS.toMicros(1));
        int period = shutter * ((READOUT_CLOCKS + shutter - 1) / shutter);
        request = ByteBuffer.allocate(REQUEST_BYTES)
                .put((byte) 'E')
                .put((byte) 'R')
                .putInt(shutter)
                .putInt(period)
                .put((byte) 0) // one frame, not a stream
                .put((byte) 1) // no averaging
                .array();
        // The firmware may flush the sensor a few times before the exposure that counts.
        patience = ANSWER_NANOS + 4 * MICROSECONDS.toNanos(exposureMicros);
    }

    @Override
    byte[] request() {
        if (state != State.ASKING) {
            return super.request();
        }
        state = State.RECEIVING;
        silence = 0;
        return request;
    }

    @Override
    void parse(byte[] bytes, int count, long waited, EdgeBatch batch) {
        silence = count == 0 ? silence + waited : 0;
        if (silence >= (state == State.DRAINING ? TICK : patience)) {
            hangUp();
        } else if (state != State.DRAINING) {
            append(bytes, count, batch);
        }
    }

    private void append(byte[] bytes, int count, EdgeBatch batch) {
        if (count < frame.remaining()) {
            frame.put(bytes, 0, count);
            return;
        }
        if (count == frame.remaining() && unpack(frame.put(bytes, 0, count))) {
            sweep(batch);
            state = State.ASKING;
        } else {
            countFault();
            state = State.DRAINING;
        }
        frame.clear();
    }

    /** The sensor's output falls with light. */
    private boolean unpack(ByteBuffer samples) {
        for (int i = 0; i < SAMPLES; i++) {
            if (samples.getChar(2 * i) > FULL_SCALE) {
                return false;
            }
        }
        for (int i = 0; i < PIXELS; i++) {
            grey[i] = FULL_SCALE - samples.getChar(2 * (LEADING_DUMMIES + i));
        }
        return true;
    }

    private void sweep(EdgeBatch batch) {
        int edges = digitiser.digitise(grey, PIXELS);
        long start = beginSweep(PIXELS * PIXEL_NANOS, batch);
        for (int i = 0; i < edges; i++) {
            batch.add(i % 2 == 0 ? EdgeBatch.BAR : EdgeBatch.SPACE, start + (long) (digitiser.edge(i) * PIXEL_NANOS));
        }
        endSweep(batch);
    }

    @Override
    void hangUp() {
        if (frame.position() > 0) {
            countFault();
        }
        frame.clear();
        state = State.ASKING;
    }
}

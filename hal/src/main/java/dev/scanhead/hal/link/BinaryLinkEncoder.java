package dev.scanhead.hal.link;

import static java.util.concurrent.TimeUnit.MICROSECONDS;

import dev.scanhead.hal.EdgeBatch;
import java.io.ByteArrayOutputStream;

/** The sending end of the binary link, as a timestamper on an engine that is high on a bar and toggles at each sweep. */
public final class BinaryLinkEncoder {
    private static final int TICKS_PER_MICRO = 4;
    private static final long TICK_NANOS = MICROSECONDS.toNanos(1) / TICKS_PER_MICRO;
    private static final int MAX_TICKS = 0xFFFF;

    private final ByteArrayOutputStream wire = new ByteArrayOutputStream();
    private final byte[] frame = new byte[Frame.MAX_SIZE];
    private int size;
    private int sequence;
    private boolean begun;
    private long sentTicks;
    private boolean high;
    private boolean sosHigh;
    private boolean gap;

    /** The whole frames that carry these events. Each batch goes on from the last. */
    public byte[] encode(EdgeBatch batch) {
        wire.reset();
        for (int i = 0; i < batch.size(); i++) {
            add(batch.kind(i), Math.floorDiv(batch.time(i), TICK_NANOS));
        }
        endFrame();
        return wire.toByteArray();
    }

    private void add(byte kind, long ticks) {
        if (!begun || gap) {
            begun = true;
            sentTicks = ticks;
        }
        switch (kind) {
            case EdgeBatch.SPACE, EdgeBatch.BAR -> level(kind == EdgeBatch.BAR, ticks);
            case EdgeBatch.SWEEP -> {
                sosHigh = !sosHigh;
                event(sosHigh ? Frame.SOS_ROSE : Frame.SOS_FELL, ticks);
                endFrame();
            }
            case EdgeBatch.LOST -> {
                event(Frame.WAIT, ticks);
                endFrame();
                gap = true;
            }
            default -> event(Frame.WAIT, ticks);
        }
    }

    private void level(boolean bar, long ticks) {
        if (gap) {
            endFrame();
            high = bar;
            event(Frame.WAIT, ticks);
            gap = false;
        } else {
            event(bar == high ? Frame.WAIT : Frame.EDGE, ticks);
            high = bar;
        }
    }

    private void event(int code, long ticks) {
        while (ticks - sentTicks > MAX_TICKS) {
            event(Frame.WAIT, sentTicks + MAX_TICKS);
        }
        if (size > frame.length - Frame.LONG_EVENT_SIZE - Frame.CRC_SIZE) {
            endFrame();
        }
        if (size == 0) {
            put(Frame.VERSION | (high ? Frame.FLAG_HIGH : 0) | (gap ? Frame.FLAG_GAP : 0));
            put(TICKS_PER_MICRO);
            putWord(sequence++);
        }
        int elapsed = (int) (ticks - sentTicks);
        sentTicks = ticks;
        if (code == Frame.EDGE && elapsed < Frame.EDGE) {
            put(elapsed);
        } else {
            put(code);
            putWord(elapsed);
        }
    }

    private void endFrame() {
        if (size == 0) {
            return;
        }
        putWord(Frame.crc(frame, size));
        wire.write(Frame.END);
        for (int i = 0; i < size; i++) {
            int octet = frame[i] & 0xFF;
            if (octet == Frame.END || octet == Frame.ESC) {
                wire.write(Frame.ESC);
                octet = octet == Frame.END ? Frame.ESC_END : Frame.ESC_ESC;
            }
            wire.write(octet);
        }
        wire.write(Frame.END);
        size = 0;
    }

    private void putWord(int word) {
        put(word);
        put(word >> Byte.SIZE);
    }

    private void put(int octet) {
        frame[size++] = (byte) octet;
    }
}

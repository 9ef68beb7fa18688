package dev.scanhead.hal.capture;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.scanhead.hal.EdgeBatch;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;

/** Writes edges in the native capture format, without allocating. The first event's time becomes 0. */
public final class VcdWriter implements Closeable, Flushable {
    private static final String HEADER = """
            $timescale 1 ns $end
            $scope module engine $end
            $var wire 1 ! dbp $end
            %s$upscope $end
            $enddefinitions $end
            #0
            %s0!
            """;
    private static final char DATA = '!';
    private static final char SOS = '"';
    private static final int LONGEST_EVENT = 32;

    private final OutputStream out;
    private final boolean wand;
    private final byte[] buffer = new byte[1 << 16];
    private int size;
    private boolean begun;
    private long origin;
    private long now;
    private long stamped;
    private boolean sosHigh = true;

    /** Writes the header. A wand's capture has no start-of-scan wire. The stream is closed with the writer. */
    public VcdWriter(OutputStream out, boolean wand) throws IOException {
        this.out = out;
        this.wand = wand;
        String header = wand ? HEADER.formatted("", "") : HEADER.formatted("$var wire 1 \" sos $end\n", "1\"\n");
        out.write(header.getBytes(US_ASCII));
    }

    public void write(EdgeBatch batch) throws IOException {
        for (int i = 0; i < batch.size(); i++) {
            if (!begun) {
                begun = true;
                origin = batch.time(i);
            }
            now = batch.time(i) - origin;
            switch (batch.kind(i)) {
                case EdgeBatch.SPACE -> change('0', DATA);
                case EdgeBatch.BAR -> change('1', DATA);
                case EdgeBatch.LOST -> change('x', DATA);
                case EdgeBatch.SWEEP -> toggleSos();
                default -> {}
            }
        }
    }

    @Override
    public void flush() throws IOException {
        out.write(buffer, 0, size);
        size = 0;
        out.flush();
    }

    /** Ends the last sweep at the last event's time. */
    @Override
    public void close() throws IOException {
        try (out) {
            flush();
            stamp();
            flush();
        }
    }

    private void toggleSos() throws IOException {
        if (!wand) {
            sosHigh = !sosHigh;
            change(sosHigh ? '1' : '0', SOS);
        }
    }

    private void change(char value, char wire) throws IOException {
        if (size > buffer.length - LONGEST_EVENT) {
            flush();
        }
        if (now > stamped) {
            stamp();
        }
        buffer[size++] = (byte) value;
        buffer[size++] = (byte) wire;
        buffer[size++] = '\n';
    }

    private void stamp() {
        stamped = now;
        buffer[size++] = '#';
        int first = size++;
        for (long rest = now; rest >= 10; rest /= 10) {
            size++;
        }
        long rest = now;
        for (int at = size - 1; at >= first; at--, rest /= 10) {
            buffer[at] = (byte) ('0' + rest % 10);
        }
        buffer[size++] = '\n';
    }
}

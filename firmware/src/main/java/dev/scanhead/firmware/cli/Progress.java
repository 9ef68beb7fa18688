package dev.scanhead.firmware.cli;

import dev.scanhead.firmware.text.Console;
import dev.scanhead.hal.EdgeBatch;
import dev.scanhead.hal.EdgeSource;
import dev.scanhead.hal.capture.Capture;
import java.io.IOException;
import java.util.concurrent.TimeUnit;

/** A capture that shows how much of it has been read, once that takes a while. */
final class Progress implements EdgeSource {
    private static final long INTERVAL = TimeUnit.MILLISECONDS.toNanos(500);

    private final Capture capture;
    private final Console console;
    private final StringBuilder line = new StringBuilder();
    private long lastShown = System.nanoTime();

    Progress(Capture capture, Console console) {
        this.capture = capture;
        this.console = console;
    }

    @Override
    public boolean read(EdgeBatch batch) throws IOException {
        long now = System.nanoTime();
        if (now - lastShown > INTERVAL && !Double.isNaN(capture.progress())) {
            lastShown = now;
            line.setLength(0);
            console.progress(line.append((int) (100 * capture.progress())).append(" % read"));
        }
        return capture.read(batch);
    }

    @Override
    public boolean isWand() {
        return capture.isWand();
    }

    @Override
    public void close() throws IOException {
        console.clearProgress();
        capture.close();
    }
}

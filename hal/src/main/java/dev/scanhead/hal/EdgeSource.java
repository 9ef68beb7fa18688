package dev.scanhead.hal;

import java.io.Closeable;
import java.io.IOException;

/** Where edges come from: a scan engine, a capture file or the simulator. It is also the reader's only clock. */
public interface EdgeSource extends Closeable {
    /**
     * Clears the batch and fills it with what comes next, without allocating. A live source blocks until it has
     * something, and reports silence with {@link EdgeBatch#IDLE}.
     *
     * @return false when the source has ended and the batch is empty
     * @throws IOException with a message fit to show, that names the file or device and the cause
     */
    boolean read(EdgeBatch batch) throws IOException;

    /** Whether there is no start-of-scan, so that only a pause parts one stroke from the next. */
    boolean isWand();
}

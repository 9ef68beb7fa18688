package dev.scanhead.hal;

import java.io.Closeable;
import java.io.IOException;

/** Where messages go: standard output, a serial line, a USB keyboard or an SSI host. */
public interface HostPort extends Closeable {
    /** What became of a message. It is taken whole or not at all. */
    enum Outcome {
        TAKEN,
        QUEUE_FULL,
        UNTYPABLE
    }

    /**
     * Takes one message, without allocating. The caller may reuse the array at once.
     *
     * @param codeType the kind of symbol as SSI numbers it; other links ignore it
     * @throws IOException if the host is gone for good, as when a pipe is closed
     */
    Outcome send(int codeType, byte[] bytes, int length) throws IOException;

    /** Throws what {@link #send} would, so that a reader with nothing to send also learns that the host is gone. */
    default void check() throws IOException {}
}

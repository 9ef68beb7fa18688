package dev.scanhead.firmware.text;

import java.io.IOException;

/** Whoever read standard output has gone, as {@code head} does. The program ends, and says nothing. */
public final class OutputClosedException extends IOException {
    private static final long serialVersionUID = 1L;

    OutputClosedException(IOException cause) {
        super("standard output is closed", cause);
    }
}

package dev.scanhead.firmware.text;

import java.io.IOException;

/** Standard output cannot be written, so there is no point in going on. */
public final class OutputException extends IOException {
    private static final long serialVersionUID = 1L;

    OutputException(IOException cause) {
        super("standard output: " + Failures.describe(cause), cause);
    }

    /** Whether the reader of a pipe has gone, as {@code head} does. Unlike a full disk, that is no fault. */
    public boolean isClosedPipe() {
        // The JDK gives errno only as text.
        return Failures.describe(this).contains("pipe");
    }
}

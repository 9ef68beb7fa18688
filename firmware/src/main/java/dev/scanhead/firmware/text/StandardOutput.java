package dev.scanhead.firmware.text;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Tells a pipe whose reader has gone, which is no fault, from a full disk, which is. */
final class StandardOutput extends FilterOutputStream {
    StandardOutput(OutputStream out) {
        super(out);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        try {
            out.write(bytes, from, length);
        } catch (IOException e) {
            // The JDK gives errno only as text.
            String cause = Failures.describe(e);
            throw cause.contains("pipe")
                    ? new OutputClosedException(e)
                    : new IOException("standard output: " + cause, e);
        }
    }
}

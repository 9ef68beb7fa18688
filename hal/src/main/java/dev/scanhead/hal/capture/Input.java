package dev.scanhead.hal.capture;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The bytes of one capture, under the name that messages give it. */
final class Input extends InputStream {
    private static final int SIGNATURE_BYTES = 4;
    private static final int STALL_POLLS = 30;
    private static final long POLL_NANOS = 10_000_000;

    private final InputStream stream;
    private final String name;
    private final @Nullable Path file;
    private final long length;
    private final Consumer<String> notes;
    private final byte[] signature = new byte[SIGNATURE_BYTES];
    private final int signatureLength;
    private long position;

    Input(InputStream stream, String name, @Nullable Path file, Consumer<String> notes) throws IOException {
        this.stream = stream;
        this.name = name;
        this.file = file;
        length = file == null ? 0 : Files.size(file);
        this.notes = notes;
        signatureLength = stream.readNBytes(signature, 0, SIGNATURE_BYTES);
    }

    /** The regular file that is being read, or null for a pipe. */
    @Nullable
    Path file() {
        return file;
    }

    /** One of the first four bytes, or -1 if the input is shorter. */
    int signature(int index) {
        return index < signatureLength ? signature[index] & 0xFF : -1;
    }

    void note(String text) {
        notes.accept(name + ": " + text);
    }

    IOException error(String cause) {
        return new IOException(name + ": " + cause);
    }

    double progress() {
        return length > 0 ? Math.min(1, (double) position / length) : Double.NaN;
    }

    /** Whether this is a pipe on which nothing arrives for a moment. */
    boolean stalls() throws IOException {
        if (file != null) {
            return false;
        }
        for (int poll = 0; poll < STALL_POLLS && available() == 0; poll++) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        return available() == 0;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int most) throws IOException {
        int count;
        if (position < signatureLength) {
            count = (int) Math.min(most, signatureLength - position);
            System.arraycopy(signature, (int) position, bytes, offset, count);
        } else {
            try {
                count = stream.read(bytes, offset, most);
            } catch (IOException e) {
                throw new IOException(name + ": " + e.getMessage(), e);
            }
        }
        position += Math.max(count, 0);
        return count;
    }

    @Override
    public int available() throws IOException {
        return (int) Math.max(0, signatureLength - position) + stream.available();
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}

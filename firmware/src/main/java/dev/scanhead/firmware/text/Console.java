package dev.scanhead.firmware.text;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The standard streams. Every line goes out in UTF-8 with its control characters escaped. Any thread may use it. */
public final class Console {
    private static final String ERASE_LINE = "\r\033[K";

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final boolean terminal;
    private final StringBuilder line = new StringBuilder(256);
    private final Utf8Buffer utf8 = new Utf8Buffer();
    private volatile boolean showsProgress;

    /** A console over these streams. Progress is shown only if {@code err} is a terminal. */
    public Console(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
        this.in = in;
        this.out = new StandardOutput(out);
        this.err = new PrintStream(err, false, StandardCharsets.UTF_8);
        this.terminal = terminal;
    }

    /** The streams of this process. */
    public static Console system() {
        return new Console(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                standardErrorIsTerminal());
    }

    /** Standard input, unbuffered. */
    public InputStream in() {
        return in;
    }

    /** Standard output, unbuffered and unescaped. A failure is an {@link OutputException}. */
    public OutputStream out() {
        return out;
    }

    /** Writes a line to standard output. */
    public void println(String text) throws IOException {
        StringBuilder escaped = new StringBuilder();
        Escapes.appendPrintable(text, escaped);
        out.write(escaped.append('\n').toString().getBytes(StandardCharsets.UTF_8));
    }

    /** Writes a line to standard error, without allocating. */
    public synchronized void note(CharSequence text) {
        show(text, false);
    }

    /** Writes a line to standard error, with the program's name in front. */
    public void error(String text) {
        note("scanhead: " + text);
    }

    /** On a terminal, shows a line that the next one replaces. */
    public synchronized void progress(CharSequence text) {
        if (terminal) {
            show(text, true);
        }
    }

    /** Takes away the line of progress, if there is one. */
    public void clearProgress() {
        if (showsProgress) {
            progress("");
        }
    }

    private void show(CharSequence text, boolean asProgress) {
        line.setLength(0);
        line.append(showsProgress ? ERASE_LINE : "");
        Escapes.appendPrintable(text, line);
        line.append(asProgress ? "" : "\n");
        int length = utf8.encode(line);
        err.write(utf8.bytes(), 0, length);
        showsProgress = asProgress && !text.isEmpty();
    }

    /** {@link System#console()} speaks only of standard input and output, so this asks Linux. */
    private static boolean standardErrorIsTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return false;
        }
    }

    private final class StandardOutput extends FilterOutputStream {
        StandardOutput(OutputStream stream) {
            super(stream);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            clearProgress();
            try {
                super.out.write(bytes, from, length);
            } catch (IOException e) {
                throw new OutputException(e);
            }
        }
    }
}

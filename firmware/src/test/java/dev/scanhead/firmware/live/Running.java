package dev.scanhead.firmware.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scanhead.firmware.cli.Main;
import dev.scanhead.firmware.text.Console;
import dev.scanhead.hal.testing.Await;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;

/** A command that runs on another thread of this process until it is stopped. */
final class Running implements AutoCloseable {
    private final Semaphore listener = new Semaphore(1);
    private final ByteArrayOutputStream out = new Stream();
    private final ByteArrayOutputStream err = new Stream();
    private final Thread thread;
    private volatile int status = -1;

    /** Returns once the command is listening to its engine, or has ended. */
    Running(Object... args) throws Exception {
        Console console = new Console(InputStream.nullInputStream(), out, err, false);
        String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
        thread = new Thread(() -> status = Main.run(console, words));
        thread.start();
        Await.until("it is ready", () -> err().contains("ready") || err().contains("listening") || !thread.isAlive());
    }

    Thread thread() {
        return thread;
    }

    List<String> lines() {
        return out.toString(UTF_8).lines().toList();
    }

    String err() {
        return err.toString(UTF_8);
    }

    void awaitMessages(int count) throws Exception {
        Await.until(count + " messages came", () -> lines().size() >= count);
    }

    void awaitNote(String text) throws Exception {
        Await.until("it said '" + text + "'", () -> err().contains(text));
    }

    /** Makes both output streams block, as pipes that nobody reads would. */
    void blockOutput() {
        listener.acquireUninterruptibly();
    }

    void unblockOutput() {
        listener.release();
    }

    /** Returns the exit status. */
    int stop() throws Exception {
        thread.interrupt();
        Await.until("it ended", () -> !thread.isAlive());
        return status;
    }

    @Override
    public void close() throws Exception {
        stop();
    }

    private final class Stream extends ByteArrayOutputStream {
        @Override
        @SuppressWarnings("UnsynchronizedOverridesSynchronized") // It must not hold the monitor while it is blocked.
        public void write(byte[] bytes, int offset, int length) {
            listener.acquireUninterruptibly();
            super.write(bytes, offset, length);
            listener.release();
        }
    }
}

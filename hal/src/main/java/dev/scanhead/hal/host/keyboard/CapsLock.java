package dev.scanhead.hal.host.keyboard;

import dev.scanhead.hal.host.Daemon;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Follows the host's Caps Lock by the LED reports that it sends to each of its keyboards. */
final class CapsLock implements Closeable {
    private static final int CAPS_LOCK_LED = 0x02;
    private static final int S_IFMT = 0xF000;
    private static final int S_IFCHR = 0x2000;
    private static final int RETRY_MS = 200;
    private static final long ECHO_NANOS = TimeUnit.SECONDS.toNanos(1);

    private boolean on;
    private int changesDue;
    private volatile boolean closed;
    private volatile @Nullable FileChannel channel;

    private CapsLock() {}

    /** A file or pipe that stands in for the gadget is left alone: reading it would give back our own reports. */
    static CapsLock watch(Path device) throws IOException {
        CapsLock capsLock = new CapsLock();
        if (((int) Files.getAttribute(device, "unix:mode") & S_IFMT) == S_IFCHR) {
            Daemon.start("host-listener", () -> capsLock.follow(device));
        }
        return capsLock;
    }

    /** Whether it is on, once the host has reported our own presses of the key, or has had a second to. */
    synchronized boolean isOn() throws InterruptedException {
        long deadline = System.nanoTime() + ECHO_NANOS;
        for (long left = ECHO_NANOS; changesDue > 0 && left > 0; left = deadline - System.nanoTime()) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        changesDue = 0;
        return on;
    }

    /** Call this before pressing the key. */
    synchronized void expectChange() {
        changesDue++;
    }

    @Override
    public void close() throws IOException {
        closed = true;
        FileChannel current = channel;
        if (current != null) {
            current.close();
        }
    }

    private void follow(Path device) throws InterruptedException {
        ByteBuffer leds = ByteBuffer.allocateDirect(1);
        while (!closed) {
            try (FileChannel opened = FileChannel.open(device)) {
                channel = opened;
                while (!closed && opened.read(leds.clear()) > 0) {
                    set((leds.get(0) & CAPS_LOCK_LED) != 0);
                }
            } catch (IOException gone) {
                set(false); // The next host says so if it is on.
            }
            Thread.sleep(RETRY_MS);
        }
    }

    private synchronized void set(boolean now) {
        if (now != on) {
            on = now;
            changesDue = Math.max(0, changesDue - 1);
            notifyAll();
        }
    }
}

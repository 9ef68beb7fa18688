package dev.scanhead.hal.host.keyboard;

import static java.nio.file.StandardOpenOption.APPEND;

import dev.scanhead.hal.host.HostLink;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** Plays a {@link Typist}'s key states as boot reports to Linux's HID gadget, such as {@code /dev/hidg0}. */
public final class Gadget implements HostLink {
    private static final int REPORT_BYTES = 8;
    private static final int MODIFIERS_BYTE = 0;
    private static final int FIRST_KEY_BYTE = 2;
    private static final int RETRY_MS = 200;
    private static final int RELEASE_POLLS = 1000;
    private static final long POLL_NANOS = 1_000_000;

    private final Path device;
    private final long delayMs;
    private final Consumer<String> log;
    private final ByteBuffer report = ByteBuffer.allocateDirect(REPORT_BYTES);
    private final CapsLock capsLock;
    private volatile FileChannel channel;
    private volatile boolean closed;
    private volatile boolean keysDown;

    /**
     * Opens a device that must be there now. No host need be plugged in.
     *
     * @param delay the pause after each key
     * @throws IOException with a message fit to show
     */
    public Gadget(Path device, Duration delay, Consumer<String> log) throws IOException {
        this.device = device;
        this.log = log;
        delayMs = delay.toMillis();
        try {
            channel = FileChannel.open(device, APPEND);
        } catch (NoSuchFileException e) {
            throw new IOException(device + ": no such device; the usb-gadget script makes it", e);
        } catch (AccessDeniedException e) {
            throw new IOException(device + ": permission denied; add this user to the dialout group", e);
        }
        capsLock = CapsLock.watch(device);
    }

    @Override
    public void deliver(int codeType, byte[] states, int offset, int length) throws IOException, InterruptedException {
        if (tryToType(states, offset, length)) {
            return;
        }
        requireOpen();
        log.accept(device + " has no host; waiting for it to return");
        do {
            awaitHost();
        } while (!tryToType(states, offset, length));
        log.accept(device + " has a host again");
    }

    @Override
    public void close() throws IOException {
        closed = true;
        // A key that is left down would repeat on the host for ever.
        for (int polls = 0; keysDown && polls < RELEASE_POLLS; polls++) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        capsLock.close();
        channel.close();
    }

    private boolean tryToType(byte[] states, int offset, int length) throws InterruptedException {
        try {
            // Caps Lock changes digits too on some layouts, so it is switched off, not made up for with Shift.
            boolean locked = capsLock.isOn();
            if (locked) {
                tapCapsLock();
            }
            for (int i = offset; i < offset + length; i += Typist.STATE_BYTES) {
                write(states[i], states[i + 1]);
            }
            if (locked) {
                tapCapsLock();
            }
            return true;
        } catch (IOException unplugged) {
            keysDown = false;
            return false;
        }
    }

    private void tapCapsLock() throws IOException, InterruptedException {
        capsLock.expectChange();
        write(Hid.NONE, Hid.CAPS_LOCK);
        write(Hid.NONE, Hid.NONE);
    }

    private void write(int modifiers, int key) throws IOException, InterruptedException {
        boolean down = modifiers != Hid.NONE || key != Hid.NONE;
        if (down && !keysDown) {
            keysDown = true;
            requireOpen();
        }
        report.clear().put(MODIFIERS_BYTE, (byte) modifiers).put(FIRST_KEY_BYTE, (byte) key);
        while (report.hasRemaining()) {
            channel.write(report);
        }
        keysDown = down;
        // Only with the key up: a pause with it down could start the host's auto-repeat.
        if (key == Hid.NONE && delayMs > 0) {
            Thread.sleep(delayMs);
        }
    }

    private void requireOpen() throws ClosedChannelException {
        if (closed) {
            throw new ClosedChannelException();
        }
    }

    /** The device outlives an unplugged cable, but not a gadget that is set up anew. */
    private void awaitHost() throws IOException, InterruptedException {
        channel.close();
        Thread.sleep(RETRY_MS);
        requireOpen();
        try {
            channel = FileChannel.open(device, APPEND);
        } catch (IOException notYet) {
            // The channel stays closed, so the next try fails and comes back here.
        }
    }
}

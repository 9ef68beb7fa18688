package dev.scanhead.hal.gpio;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The system calls that GPIO takes, mapped directly so that a call allocates nothing. Sizes are declared {@code int},
 * which is right on armhf and is widened in its register on 64-bit machines; a {@code NativeLong} would allocate.
 */
final class Libc {
    static final int O_RDWR = 2;
    static final int O_CLOEXEC = 0x80000;

    static final int EINTR = 4;
    static final int EACCES = 13;

    static final int POLLFD_SIZE = 8;
    static final int POLLFD_FD = 0;
    static final int POLLFD_EVENTS = 4;
    static final short POLLIN = 1;

    static {
        Native.register(Platform.C_LIBRARY_NAME);
    }

    private Libc() {}

    static native int open(String path, int flags);

    static native int close(int fd);

    static native int ioctl(int fd, int request, ByteBuffer argument);

    static native int poll(Pointer fds, int count, int timeoutMillis);

    static native int read(int fd, Pointer buffer, int size);

    private static native String strerror(int errno);

    /** Zeroed memory for a C structure. */
    static ByteBuffer struct(int size) {
        return ByteBuffer.allocateDirect(size).order(ByteOrder.nativeOrder());
    }

    /** The failure of this thread's last call. */
    static IOException failure(String what) {
        return new IOException(what + ": " + strerror(Native.getLastError()));
    }
}

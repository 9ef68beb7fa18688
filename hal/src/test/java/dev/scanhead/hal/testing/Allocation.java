package dev.scanhead.hal.testing;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Counts the bytes that a thread takes from the heap. */
public final class Allocation {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int ROUNDS = 4;

    /** Work that can be done again and again. */
    @FunctionalInterface
    public interface Work {
        void run() throws Exception;
    }

    private Allocation() {}

    /** The bytes that this thread allocates in a round of the work, once classes are loaded and linked. */
    public static long of(Work work) throws Exception {
        return of(Thread.currentThread(), work);
    }

    /** The bytes that another thread allocates while this one does a round of the work. It runs up to four rounds. */
    public static long of(Thread thread, Work work) throws Exception {
        long least = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS && least > 0; round++) {
            long before = soFar(thread);
            work.run();
            least = Math.min(least, soFar(thread) - before);
        }
        return least;
    }

    /** All that a live thread has allocated since it began. */
    public static long soFar(Thread thread) {
        long bytes = thread.equals(Thread.currentThread())
                ? THREADS.getCurrentThreadAllocatedBytes()
                : THREADS.getThreadAllocatedBytes(thread.getId());
        if (bytes < 0) {
            throw new AssertionError("cannot measure what " + thread.getName() + " allocates");
        }
        return bytes;
    }
}

package dev.scanhead.hal.host;

/** Starts the threads that wait on a host. A host that never answers must not keep the program from ending. */
public final class Daemon {
    /** What such a thread does until its link is closed. */
    @FunctionalInterface
    public interface Job {
        void run() throws InterruptedException;
    }

    private Daemon() {}

    public static void start(String name, Job job) {
        Thread thread = new Thread(
                () -> {
                    try {
                        job.run();
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    }
                },
                name);
        thread.setDaemon(true);
        thread.start();
    }
}

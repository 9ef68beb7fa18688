package dev.scanhead.firmware.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Run by {@code checks/soak}. Every sweep shows a new label, so a single lost sweep is a missing message. */
class SoakCheck {
    private static final int SWEEPS = Integer.getInteger("seconds", 600) * 200;

    @Test
    void losesNothingInSteadyMemory(@TempDir Path folder) throws Exception {
        try (FakeEngine engine = new FakeEngine("timestamper", folder);
                Launched run = Launched.asShipped(folder, "--port", engine.pty.port())) {
            FutureTask<Long> sender = new FutureTask<>(() -> send(engine));
            Thread thread = new Thread(sender);
            thread.setDaemon(true);
            thread.start();

            double early = 0;
            for (int i = 0; i < SWEEPS; i++) {
                assertThat(run.nextMessage()).isEqualTo("]C0" + i);
                if (i == SWEEPS / 5) {
                    early = run.peakMegabytes();
                }
            }
            double late = run.peakMegabytes();
            String counts = run.terminate();
            System.out.printf(
                    "%s%nsent in %.1f s; peak resident %.1f MB after a fifth of that, %.1f MB at the end%n",
                    counts, sender.get() / 1e9, early, late);
            assertThat(counts).isEqualTo("stopped: %1$d sweeps, %1$d reads, 0 lost edges", SWEEPS);
            assertThat(late - early).isLessThan(2);
        }
    }

    /** Returns how long it took. A terminal makes its writer wait, so a slow reader shows here and not as a loss. */
    private static long send(FakeEngine engine) {
        long start = System.nanoTime();
        for (int i = 0; i < SWEEPS; i++) {
            LockSupport.parkNanos(start + i * FakeEngine.SWEEP_NANOS - System.nanoTime());
            engine.scan("code128:" + i);
        }
        return System.nanoTime() - start;
    }
}

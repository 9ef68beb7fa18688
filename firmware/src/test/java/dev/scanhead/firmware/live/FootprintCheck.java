package dev.scanhead.firmware.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scanhead.hal.testing.Pty;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Run by {@code checks/footprint}: the delay, memory and idle CPU of a scanner between two pseudo-terminals. */
class FootprintCheck {
    private static final int SCANS = 10_000;
    private static final long IDLE_NANOS = Duration.ofSeconds(30).toNanos();

    /** How often the timestamper reports when nothing happens. */
    private static final long HEARTBEAT_NANOS = Duration.ofMillis(64).toNanos();

    @Test
    void measure(@TempDir Path folder) throws Exception {
        try (FakeEngine engine = new FakeEngine("timestamper", folder);
                Pty host = new Pty(folder.resolve("host"))) {
            // This side is warmed up on a scanner of its own, so that the first scan below times only the other side.
            try (Launched rehearsal = launch(folder, engine, host)) {
                delays(engine, host, SCANS / 10);
                rehearsal.terminate();
            }
            try (Launched run = launch(folder, engine, host)) {
                long[] delays = delays(engine, host, SCANS);
                long first = delays[0];
                Arrays.sort(delays);
                double idle = idlePercent(engine, run);
                System.out.printf(
                        "last edge to host bytes, ms: first %.2f, median %.2f, 99.9%% %.2f, worst %.2f%n",
                        first / 1e6,
                        delays[SCANS / 2] / 1e6,
                        delays[SCANS * 999 / 1000] / 1e6,
                        delays[SCANS - 1] / 1e6);
                System.out.printf("peak resident %.1f MB, idle %.2f %% of a core%n", run.peakMegabytes(), idle);
                assertThat(run.peakMegabytes()).isLessThan(80);
                assertThat(idle).isLessThan(1);
            }
        }
    }

    private static Launched launch(Path folder, FakeEngine engine, Pty host) throws Exception {
        return Launched.asShipped(folder, "--port", engine.pty.port(), "--host-port", host.port());
    }

    /** From just before a sweep is written until the last byte of its message has been read. */
    private static long[] delays(FakeEngine engine, Pty host, int scans) {
        long[] delays = new long[scans];
        for (int i = 0; i < scans; i++) {
            byte[] sweep = engine.sweep("code128:SCAN" + i);
            String expected = "]C0SCAN" + i + "\r\n";
            LockSupport.parkNanos(FakeEngine.SWEEP_NANOS);
            long start = System.nanoTime();
            engine.send(sweep);
            String message = host.readText(expected.length());
            delays[i] = System.nanoTime() - start;
            assertThat(message).isEqualTo(expected);
        }
        return delays;
    }

    private static double idlePercent(FakeEngine engine, Launched run) {
        Duration before = run.cpuTime();
        long start = System.nanoTime();
        while (System.nanoTime() - start < IDLE_NANOS) {
            LockSupport.parkNanos(HEARTBEAT_NANOS);
            engine.send(engine.silence(HEARTBEAT_NANOS));
        }
        return 100.0 * run.cpuTime().minus(before).toNanos() / (System.nanoTime() - start);
    }
}

package dev.scanhead.bench.speed;

import dev.scanhead.bench.input.Workload;
import dev.scanhead.bench.peers.Zbar;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times decoders on one workload, each in a process of its own. An operation is one edge. */
final class Stopwatch {
    /** The time for an edge in the fastest round, as other work on a machine can only add to it, and the bytes allocated for it. */
    record Cost(double nanos, double bytes) {}

    record Race(Cost cost, double zbarNanos) {
        double lead() {
            return zbarNanos / cost.nanos;
        }
    }

    /** Short, so that some rounds fall between bursts of other work. ZBar's driver takes the same. */
    private static final TimeValue ROUND = TimeValue.milliseconds(100);

    /** With two cores and no flag, the JVM takes about ten seconds to finish compiling the decoder. */
    private static final int WARM_UP_ROUNDS = 110;

    private final String name;
    private final Workload workload;
    private final Preset preset;
    private final boolean quick;

    Stopwatch(String workload, Preset preset, boolean quick) throws IOException {
        this.name = workload;
        this.workload = Workload.named(workload);
        this.preset = preset;
        this.quick = quick;
    }

    Workload workload() {
        return workload;
    }

    /** Times a benchmark, and ZBar both before and after it, since a machine's speed wanders. */
    Race race(Class<? extends PassBenchmark> benchmark, Compilation compilation) throws IOException, RunnerException {
        double before = timeZbar();
        return new Race(time(benchmark, compilation), Math.min(before, timeZbar()));
    }

    private double timeZbar() throws IOException {
        return new Zbar(preset.isIndustrial()).time(workload.recordings(), quick ? 1 : 4) / workload.edges();
    }

    Cost time(Class<? extends PassBenchmark> benchmark, Compilation compilation) throws RunnerException {
        // ZXing's passes are so long that a few of them warm it up, and are all that there is time for.
        int rounds = benchmark == ZxingBenchmark.class ? 4 : quick ? 35 : 80;
        RunResult result = new Runner(new OptionsBuilder()
                        .include(benchmark.getName())
                        .param("workload", name)
                        .param("preset", preset.name())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .operationsPerInvocation(Math.toIntExact(workload.edges()))
                        .forks(1)
                        .warmupIterations(benchmark == ZxingBenchmark.class ? rounds : WARM_UP_ROUNDS)
                        .warmupTime(ROUND)
                        .measurementIterations(rounds)
                        .measurementTime(ROUND)
                        .jvmArgs(compilation.jvmArguments())
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
        return new Cost(
                result.getPrimaryResult().getStatistics().getMin(),
                Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore());
    }
}

package dev.scanhead.bench.speed;

import dev.scanhead.bench.input.Adversary;
import dev.scanhead.bench.input.Workload;
import dev.scanhead.bench.speed.Stopwatch.Cost;
import dev.scanhead.bench.speed.Stopwatch.Race;
import dev.scanhead.decoder.symbol.Symbology;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;

/** Every speed figure, as Markdown. */
final class ResultTable {
    private static final int PASSES_FOR_SLOWEST = 50;

    private final boolean quick;

    ResultTable(boolean quick) {
        this.quick = quick;
    }

    void print(String folder, @Nullable String shift, @Nullable String belt) throws IOException, RunnerException {
        Map<String, String> works = new LinkedHashMap<>(Map.of("Captures", folder));
        works.compute("A shift", (title, none) -> shift);
        works.compute("A belt", (title, none) -> belt);
        System.out.println("| Work | ns an edge | ZBar's | Times as fast | Bytes an edge |");
        System.out.println("|---|--:|--:|--:|--:|");
        for (Map.Entry<String, String> work : works.entrySet()) {
            row(work.getKey(), work.getValue(), Preset.DEFAULT, DecoderBenchmark.class);
        }
        row("Captures, `recovery=off`", folder, Preset.RECOVERY_OFF, DecoderBenchmark.class);
        row("Captures, every symbology that both have", folder, Preset.SHARED_SYMBOLOGIES, DecoderBenchmark.class);
        row("Captures, to the host's bytes", folder, Preset.DEFAULT, FirmwareBenchmark.class);
        Stopwatch captures = new Stopwatch(folder, Preset.DEFAULT, quick);
        row("The same, compiled as for `run`", captures.race(FirmwareBenchmark.class, Compilation.AS_FOR_RUN));
        row("Captures, by ZXing", captures.race(ZxingBenchmark.class, Compilation.JVM_DEFAULT));

        for (Symbology symbology : List.of(Symbology.CODE_128, Symbology.EAN_13)) {
            for (String way : List.of("forwards", "backwards")) {
                String title = "Clean " + symbology.title() + ", " + way;
                row(title, "clean:" + symbology + ":" + way, Preset.DEFAULT, DecoderBenchmark.class);
            }
        }
        for (Adversary adversary : Adversary.values()) {
            Preset preset = adversary == Adversary.ITF_STARTS ? Preset.SHARED_SYMBOLOGIES : Preset.DEFAULT;
            row("Worst: `" + adversary + "`", "worst:" + adversary + ":1", preset, DecoderBenchmark.class);
        }
        row("Worst: `STARTS`, in sweeps 100 times as long", "worst:STARTS:100", Preset.DEFAULT, DecoderBenchmark.class);
        Waits.printHeading();
        for (Map.Entry<String, String> work : works.entrySet()) {
            Waits.printRow(work.getKey(), Workload.named(work.getValue()));
        }
        System.out.printf("%nslowest sweep of the captures: %.0f microseconds%n", slowestSweep(folder));
        double worst = 0;
        for (Adversary adversary : Adversary.values()) {
            worst = Math.max(worst, slowestSweep("worst:" + adversary + ":1"));
        }
        System.out.printf("slowest sweep of the worst inputs: %.0f microseconds%n", worst);
    }

    private static double slowestSweep(String workload) throws IOException {
        DecoderBenchmark benchmark = new DecoderBenchmark();
        benchmark.workload = workload;
        benchmark.preset = Preset.DEFAULT;
        benchmark.load();
        return benchmark.slowestSweep(PASSES_FOR_SLOWEST) / 1e3;
    }

    private void row(String title, String workload, Preset preset, Class<? extends PassBenchmark> benchmark)
            throws IOException, RunnerException {
        row(title, new Stopwatch(workload, preset, quick).race(benchmark, Compilation.JVM_DEFAULT));
    }

    private static void row(String title, Race race) {
        Cost cost = race.cost();
        System.out.printf(
                "| %s | %.1f | %.1f | %.2f | %.2f |%n",
                title, cost.nanos(), race.zbarNanos(), race.lead(), cost.bytes());
    }
}

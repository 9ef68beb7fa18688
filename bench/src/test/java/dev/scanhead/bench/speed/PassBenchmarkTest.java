package dev.scanhead.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.scanhead.bench.input.Workload;
import dev.scanhead.decoder.symbol.Symbology;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The benchmarks' own checks. Nothing is timed here. */
class PassBenchmarkTest {
    private static final String CLEAN = "clean:EAN_13:backwards";

    @Test
    void aPassThatReadsSomethingElseIsRefused() throws IOException {
        DecoderBenchmark benchmark = new DecoderBenchmark();
        benchmark.workload = CLEAN;
        benchmark.preset = Preset.DEFAULT;
        benchmark.load();
        assertThat(benchmark.checkedPass()).isNotZero();

        benchmark.widths[10] *= 3;

        assertThatIllegalStateException().isThrownBy(benchmark::checkedPass);
    }

    @Test
    void aWorkloadThatIsNotReadIsRefused() throws IOException {
        Workload workload = Workload.named(CLEAN);

        assertThatIllegalStateException()
                .isThrownBy(() -> workload.verify(workload.options().with(Symbology.EAN_13, false)))
                .withMessageStartingWith("only 0 of");
    }
}

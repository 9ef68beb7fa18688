package dev.scanhead.bench.speed;

import dev.scanhead.bench.input.Workload;
import dev.scanhead.decoder.Decoder;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.Symbol;

/** The decoder alone: widths in, symbols out. */
public class DecoderBenchmark extends PassBenchmark {
    private Decoder decoder = new Decoder(Options.defaults(), this::take);
    private long checksum;

    @Override
    void prepare(Workload work) {
        Options options = preset.applyTo(work.options());
        work.verify(options);
        decoder = new Decoder(options, this::take);
    }

    @Override
    long pass() {
        checksum = 0;
        for (int sweep = 1; sweep < bounds.length; sweep++) {
            decoder.sweep(widths, bounds[sweep - 1], bounds[sweep]);
        }
        return checksum;
    }

    private void take(Symbol symbol) {
        int sum = 0;
        for (int i = symbol.length() - 1; i >= 0; i--) {
            sum += symbol.byteAt(i);
        }
        checksum = 31 * checksum + sum;
    }
}

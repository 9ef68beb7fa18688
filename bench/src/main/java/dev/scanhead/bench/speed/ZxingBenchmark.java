package dev.scanhead.bench.speed;

import dev.scanhead.bench.input.Workload;
import dev.scanhead.bench.peers.Zxing;
import java.util.List;
import java.util.Objects;

/** ZXing on the same sweeps, drawn as rows beforehand. */
public class ZxingBenchmark extends PassBenchmark {
    private Zxing zxing = new Zxing(false);
    private List<Zxing.Row> rows = List.of();

    @Override
    void prepare(Workload work) {
        zxing = new Zxing(preset.isIndustrial());
        rows = work.recordings().stream()
                .flatMap(recording -> recording.sweeps().stream())
                .map(Zxing::draw)
                .toList();
    }

    @Override
    long pass() {
        long checksum = 0;
        for (Zxing.Row row : rows) {
            checksum = 31 * checksum + Objects.hashCode(zxing.read(row));
        }
        return checksum;
    }
}

package dev.scanhead.bench.speed;

import dev.scanhead.bench.input.Workload;

/** For scale: a pass that only sums the widths. No decoder can be faster. */
public class FloorBenchmark extends PassBenchmark {
    @Override
    void prepare(Workload work) {}

    @Override
    long pass() {
        long sum = 0;
        for (int sweep = 1; sweep < bounds.length; sweep++) {
            for (int i = bounds[sweep - 1]; i < bounds[sweep]; i++) {
                sum += widths[i];
            }
        }
        return sum;
    }
}

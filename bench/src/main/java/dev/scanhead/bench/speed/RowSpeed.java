package dev.scanhead.bench.speed;

import dev.scanhead.bench.input.GreyRows;
import dev.scanhead.bench.input.RandomLabel;
import dev.scanhead.bench.peers.Zbar;
import dev.scanhead.decoder.Decoder;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.Symbology;
import dev.scanhead.hal.sim.Target;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** The rows of {@code bench/compare} for grey lines: sharp ones beside ZBar, and the slowest that can be found. */
final class RowSpeed {
    private static final int SHARP_LABELS = 50;
    private static final int SWEEPS = 8;

    /** In modules. */
    private static final double SHARP = 0.15;

    private static final int HARD_SCENES = 150;
    private static final long ROUND_NANOS = 100_000_000;
    private static final int ROUNDS_A_SECOND = 10;

    private long rowsRead;
    private long lastSweepRead = -1;
    private final Decoder decoder = new Decoder(Options.defaults(), symbol -> {
        rowsRead += symbol.sweep() == lastSweepRead ? 0 : 1;
        lastSweepRead = symbol.sweep();
    });

    private RowSpeed() {}

    /** Without any pictures, the sharp lines are simulated. */
    static void print(List<Path> pictures, boolean quick) throws IOException {
        double seconds = quick ? 1 : 3;
        List<List<int[]>> labels = pictures.isEmpty() ? simulatedLabels() : recordedLabels(pictures);
        List<int[]> sharp = labels.stream().flatMap(List::stream).toList();
        long pixels = sharp.stream().mapToLong(row -> row.length).sum();
        RowSpeed speed = new RowSpeed();
        speed.pass(labels);
        long read = speed.rowsRead;
        double zbarBefore = Zbar.timeRows(sharp, seconds / 2);
        double ours = speed.fastestPass(labels, 5 * seconds);
        double zbar = Math.min(zbarBefore, Zbar.timeRows(sharp, seconds / 2));
        System.out.printf(
                "sharp grey lines: scanhead %.1f ns a pixel (%d of %d read), zbar_scan_y %.1f (%d read), ratio %.1f%n",
                ours / pixels, read, sharp.size(), zbar / pixels, Zbar.countRowsRead(sharp), zbar / ours);
        System.out.printf("worst grey line: %.1f ms%n", slowestRow(hardRows(), quick ? 3 : 6) / 1e6);
    }

    /** In 8 bits, which is what ZBar takes. */
    private static List<List<int[]>> simulatedLabels() {
        SplittableRandom random = new SplittableRandom(1);
        List<List<int[]>> labels = new ArrayList<>();
        for (int i = 0; i < SHARP_LABELS; i++) {
            List<int[]> rows = GreyRows.of(
                    GreyRows.ccd(SHARP, SWEEPS, random), RandomLabel.any(random).target());
            rows.forEach(row -> Arrays.setAll(row, x -> row[x] >> Byte.SIZE));
            labels.add(rows);
        }
        return labels;
    }

    private static List<List<int[]>> recordedLabels(List<Path> pictures) throws IOException {
        List<List<int[]>> labels = new ArrayList<>();
        for (Path file : pictures) {
            labels.add(GreyRows.of(file));
        }
        return labels;
    }

    /** Blurred labels, long ones too, blurred stripes that are no symbol, several of those in a row, and noise. */
    private static List<int[]> hardRows() {
        SplittableRandom random = new SplittableRandom(2);
        List<int[]> rows = new ArrayList<>();
        for (int i = 0; i < HARD_SCENES; i++) {
            Target target = switch (i % 4) {
                case 0 -> RandomLabel.any(random).target();
                case 1 -> new RandomLabel(Symbology.CODE_128, "aB3".repeat(random.nextInt(5, 14)), "").target();
                case 2 -> GreyRows.stripes(random);
                default ->
                    Target.ofWidths(random.doubles(301, 0.5, 4.5)
                            .map(width -> width > 4.4 ? 12 : width)
                            .toArray());
            };
            rows.addAll(GreyRows.of(GreyRows.ccd(random.nextDouble(0.5, 1.5), 1, random), target));
        }
        rows.add(random.ints(rows.get(0).length, 0, 1 << Character.SIZE).toArray());
        return rows;
    }

    /** As in use, the view is empty for a moment between two labels. */
    private void pass(List<List<int[]>> labels) {
        for (List<int[]> rows : labels) {
            for (int[] row : rows) {
                decoder.row(row, 0, row.length);
            }
            decoder.finish();
        }
    }

    /** As ZBar's driver measures it: the mean pass of the fastest round. */
    private double fastestPass(List<List<int[]>> labels, double seconds) {
        double fastest = Double.MAX_VALUE;
        for (int round = 0; round < seconds * ROUNDS_A_SECOND; round++) {
            long start = System.nanoTime();
            int passes = 0;
            do {
                pass(labels);
                passes++;
            } while (System.nanoTime() - start < ROUND_NANOS);
            fastest = Math.min(fastest, (double) (System.nanoTime() - start) / passes);
        }
        return fastest;
    }

    /** Each row counts with the least processor time of several tries, each by a decoder that has no label in view. */
    private static long slowestRow(List<int[]> rows, int tries) {
        Decoder decoder = new Decoder(Options.defaults(), symbol -> {});
        long[] fastest = new long[rows.size()];
        Arrays.fill(fastest, Long.MAX_VALUE);
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        for (int i = 0; i < tries * rows.size(); i++) {
            int[] row = rows.get(i % rows.size());
            long start = threads.getCurrentThreadCpuTime();
            decoder.row(row, 0, row.length);
            fastest[i % rows.size()] = Math.min(fastest[i % rows.size()], threads.getCurrentThreadCpuTime() - start);
            decoder.finish();
        }
        return Arrays.stream(fastest).max().orElseThrow();
    }
}

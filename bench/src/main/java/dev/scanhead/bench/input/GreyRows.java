package dev.scanhead.bench.input;

import dev.scanhead.decoder.Decoder;
import dev.scanhead.hal.EdgeBatch;
import dev.scanhead.hal.EdgeSource;
import dev.scanhead.hal.picture.GreyImage;
import dev.scanhead.hal.picture.PictureReader;
import dev.scanhead.hal.sim.Engine;
import dev.scanhead.hal.sim.Simulation;
import dev.scanhead.hal.sim.Target;
import dev.scanhead.hal.sim.Wear;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The rows of pixels that the simulated CCD gives, or that a picture records. */
public final class GreyRows {
    public static final long ROW_NANOS = 20_000_000;

    private GreyRows() {}

    /** A CCD with this {@code blur}, in modules, over print with a little ink spread on a slightly curved surface. */
    public static Simulation ccd(double blur, int sweeps, SplittableRandom random) {
        return Simulation.of(Engine.CCD)
                .withSeed(random.nextLong())
                .withSweeps(sweeps)
                .with(Wear.BLUR, blur)
                .with(Wear.INK, random.nextDouble(-0.2, 0.2))
                .with(Wear.CURVE, random.nextDouble(1, 50));
    }

    /** Stripes that are no symbol, but have a symbol's length and widths, and blank paper on both sides. */
    public static Target stripes(SplittableRandom random) {
        double[] widths = new double[2 * random.nextInt(12, 60) + 1];
        boolean even = random.nextBoolean();
        Arrays.setAll(widths, i -> even ? random.nextDouble(0.5, 4.5) : Math.exp(0.4 + 0.5 * random.nextGaussian()));
        return Target.ofWidths(widths);
    }

    public static List<int[]> of(Simulation simulation, Target target) {
        List<int[]> rows = new ArrayList<>();
        try (EdgeSource source = simulation.scan(target)) {
            for (EdgeBatch batch = new EdgeBatch(); source.read(batch); ) {
                rows.add(Arrays.copyOf(batch.levels(), batch.pixels()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return rows;
    }

    public static List<int[]> of(Path file) throws IOException {
        GreyImage picture = PictureReader.read(file);
        int width = picture.width();
        return IntStream.range(0, picture.height())
                .mapToObj(y -> IntStream.range(y * width, (y + 1) * width)
                        .map(at -> Byte.toUnsignedInt(picture.pixels()[at]))
                        .toArray())
                .toList();
    }

    public static void feed(List<int[]> rows, Decoder decoder) {
        for (int i = 0; i < rows.size(); i++) {
            decoder.row(rows.get(i), 0, rows.get(i).length, i * ROW_NANOS, (i + 1) * ROW_NANOS);
        }
    }
}

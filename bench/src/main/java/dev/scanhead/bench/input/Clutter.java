package dev.scanhead.bench.input;

import java.util.SplittableRandom;

/**
 * Sweeps that hold no symbol. A scene stays in view for some sweeps and only trembles, as real print does, so that
 * pooling has every chance to talk itself into a reading.
 */
public final class Clutter {
    private static final int MODULE = 1000;

    private final SplittableRandom random;
    private final int[] scene = new int[301];
    private final int[] widths = new int[scene.length];
    private int sweepsLeft;
    private double tremble;

    public Clutter(long seed) {
        random = new SplittableRandom(seed);
    }

    /** The widths of the next sweep, a light one first and last. The array is reused. */
    public int[] next() {
        if (sweepsLeft-- == 0) {
            sweepsLeft = random.nextInt(20);
            tremble = random.nextDouble(0.15) * MODULE;
            compose(random.nextInt(3));
        }
        boolean backwards = sweepsLeft % 2 == 1;
        for (int i = 0; i < scene.length; i++) {
            int width = scene[backwards ? scene.length - 1 - i : i];
            widths[i] = Math.max(1, width + (int) (tremble * random.nextGaussian()));
        }
        return widths;
    }

    /** Runs of stripes or words, with a blank as wide as a quiet zone between them. */
    private void compose(int kind) {
        int run = 0;
        for (int i = 0; i < scene.length; i++) {
            if (i % 2 == 0 && run <= 0) {
                scene[i] = random.nextInt(3 * MODULE, 20 * MODULE);
                run = random.nextInt(8, 100);
            } else {
                scene[i] = (int) (MODULE * element(kind, i % 2 == 1));
                run--;
            }
        }
    }

    private double element(int kind, boolean dark) {
        return switch (kind) {
            case 0 -> random.nextDouble(0.5, 4.5);
            case 1 -> Math.exp(0.4 + 0.5 * random.nextGaussian());
            default -> dark ? letterStroke() : random.nextDouble(0.7, 3.5);
        };
    }

    /** Most strokes of a letter are upright, and of one weight. */
    private double letterStroke() {
        return random.nextInt(5) > 0 ? random.nextDouble(0.9, 1.3) : random.nextDouble(1.5, 4.5);
    }
}

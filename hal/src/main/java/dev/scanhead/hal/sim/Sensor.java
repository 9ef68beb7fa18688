package dev.scanhead.hal.sim;

import dev.scanhead.hal.optics.Digitiser;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Sees a line as grey, through a blurred spot, and hands it to the digitiser that real engines use. */
final class Sensor {
    private static final int CCD_PIXELS = 3648;
    private static final int SPOT_SAMPLES_PER_MODULE = 6;

    /** In pixels: a pixel's own width, and a lens that is never perfect. */
    private static final double LEAST_BLUR = 0.6;

    private static final float INK = 0.1f;

    /** The share of its light that a CCD loses at the ends of the line. */
    private static final float VIGNETTING = 0.5f;

    private static final float NOISE = 0.02f;

    /** How many standard deviations from an edge the spot still feels it. */
    private static final double SPOT_REACH = 3.5;

    private final boolean ccd;
    private final double left;
    private final double pixelsPerModule;
    private final double blurPixels;
    private final float[] grey;
    private final Digitiser digitiser;

    /** A CCD, or else a laser's or wand's photodiode, that sees a field of view with a blur in modules. */
    Sensor(boolean ccd, double left, double field, double blur) {
        this.ccd = ccd;
        this.left = left;
        grey = new float[ccd ? CCD_PIXELS : (int) (field * SPOT_SAMPLES_PER_MODULE)];
        digitiser = new Digitiser(grey.length);
        pixelsPerModule = grey.length / field;
        blurPixels = Math.max(blur * pixelsPerModule, LEAST_BLUR);
    }

    /** Replaces the line's edges with those that the digitiser finds. */
    void see(ScanLine line, SplittableRandom random) {
        expose(line);
        for (int i = 0; ccd && i < grey.length; i++) {
            float offCentre = 2f * i / grey.length - 1;
            grey[i] = grey[i] * (1 - VIGNETTING * offCentre * offCentre) + NOISE * (random.nextFloat() - 0.5f);
        }
        int count = digitiser.digitise(grey, grey.length);
        line.clear();
        for (int i = 0; i < count; i++) {
            line.add(left + digitiser.edge(i) / pixelsPerModule);
        }
    }

    /** Lays down each edge's share of the change from pixel to pixel, and then sums along the line. */
    private void expose(ScanLine line) {
        Arrays.fill(grey, 0);
        for (int i = 0; i < line.size(); i++) {
            double edge = (line.edge(i) - left) * pixelsPerModule - 0.5;
            int first = Math.max(0, (int) (edge - SPOT_REACH * blurPixels));
            int last = Math.min(grey.length - 1, (int) (edge + SPOT_REACH * blurPixels) + 1);
            double step = i % 2 == 0 ? INK - 1 : 1 - INK;
            double before = 0;
            for (int pixel = first; pixel <= last; pixel++) {
                double share = pixel == last ? 1 : normalCdf((pixel - edge) / blurPixels);
                grey[pixel] += (float) (step * (share - before));
                before = share;
            }
        }
        float level = 1;
        for (int pixel = 0; pixel < grey.length; pixel++) {
            level += grey[pixel];
            grey[pixel] = level;
        }
    }

    /** Page's logistic approximation, which is within 0.0002 of the true value. */
    private static double normalCdf(double z) {
        return 1 / (1 + Math.exp(-z * (1.5976 + 0.070566 * z * z)));
    }
}

package dev.scanhead.hal.sim;

import dev.scanhead.hal.optics.Digitiser;
import java.util.Arrays;

/** A picture of a label, digitised along each line that is scanned. */
final class Photo extends Target {
    /** A photo's module is unknown, so wear takes the photo to be this wide. */
    private static final double MODULES = 150;

    /** Blank pixels on each side, for a picture that is cropped right up to its outer bars. */
    private static final int BORDER = 4;

    /** The spot is this share of the picture's width tall, which averages out grain. */
    private static final double SPOT_HEIGHT = 1 / 400.0;

    private final GreyImage image;
    private final double pixelsPerModule;
    private final float[] grey;
    private final Digitiser digitiser;

    Photo(GreyImage image) {
        this.image = image;
        pixelsPerModule = image.width() / MODULES;
        grey = new float[image.width() + 2 * BORDER];
        digitiser = new Digitiser(grey.length);
    }

    @Override
    double width() {
        return MODULES;
    }

    @Override
    double height() {
        return image.height() / pixelsPerModule;
    }

    @Override
    void scan(double y, double slope, ScanLine line) {
        int spot = 1 + (int) (image.width() * SPOT_HEIGHT);
        double top = (image.height() - spot - slope * image.width()) / 2 + y * pixelsPerModule;
        for (int x = 0; x < image.width(); x++) {
            int row = (int) Math.round(top + slope * x);
            float sum = 0;
            for (int i = 0; i < spot; i++) {
                sum += image.at(x, Math.max(0, Math.min(image.height() - 1, row + i)));
            }
            grey[BORDER + x] = sum;
        }
        fillBorders();
        int count = digitiser.digitise(grey, grey.length);
        for (int i = 0; i < count; i++) {
            line.add((digitiser.edge(i) - BORDER) / pixelsPerModule);
        }
    }

    /** A light end of the line carries on as it is, and a dark one meets paper. */
    private void fillBorders() {
        int end = grey.length - BORDER;
        float darkest = grey[BORDER];
        float lightest = darkest;
        for (int i = BORDER; i < end; i++) {
            darkest = Math.min(darkest, grey[i]);
            lightest = Math.max(lightest, grey[i]);
        }
        float dark = darkest + (lightest - darkest) / 8;
        Arrays.fill(grey, 0, BORDER, grey[BORDER] > dark ? grey[BORDER] : lightest);
        Arrays.fill(grey, end, grey.length, grey[end - 1] > dark ? grey[end - 1] : lightest);
    }
}

package dev.scanhead.hal.sim;

import dev.scanhead.hal.optics.Digitiser;
import java.util.Arrays;

/** A picture of a label, digitised along each line that is scanned. */
final class Photo extends Target {
    /** A photo's module is unknown, so wear takes the photo to be this wide. */
    private static final double MODULES = 150;

    /** The spot is this share of the picture's width tall, which averages out grain. */
    private static final double SPOT_HEIGHT = 1 / 400.0;

    /** An end of a line is held against the nearest of so many parts of it, where the light is about the same. */
    private static final int END_PARTS = 8;

    private final GreyImage image;
    private final double pixelsPerModule;
    private final int paper;
    private final float[] grey;
    private final Digitiser digitiser;

    Photo(GreyImage image) {
        this.image = image;
        pixelsPerModule = image.width() / MODULES;
        paper = 8 + image.width() / 16;
        grey = new float[image.width() + 2 * paper];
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
            grey[x] = sum;
        }
        int border = addPaperIfCropped();
        int count = digitiser.digitise(grey, image.width() + 2 * border);
        for (int i = 0; i < count; i++) {
            line.add((digitiser.edge(i) - border) / pixelsPerModule);
        }
    }

    /** A line with a dark end may be cropped to its outer bars. Returns how many pixels were put on each side. */
    private int addPaperIfCropped() {
        int length = image.width();
        int near = 1 + (length - 1) / END_PARTS;
        float contrast = lightest(0, length) - darkest(0, length);
        float left = beyond(grey[0], 0, near, contrast);
        float right = beyond(grey[length - 1], length - near, length, contrast);
        if (left <= grey[0] && right <= grey[length - 1]) {
            return 0;
        }
        System.arraycopy(grey, 0, grey, paper, length);
        Arrays.fill(grey, 0, paper, left);
        Arrays.fill(grey, paper + length, grey.length, right);
        return paper;
    }

    /** What lies past an end: the paper near it if it is ink, or else more of itself. Paper in shadow is not ink. */
    private float beyond(float end, int from, int to, float lineContrast) {
        float darkest = darkest(from, to);
        float contrast = lightest(from, to) - darkest;
        return contrast > lineContrast / 4 && end < darkest + contrast / 4 ? darkest + contrast : end;
    }

    private float darkest(int from, int to) {
        float darkest = grey[from];
        for (int i = from; i < to; i++) {
            darkest = Math.min(darkest, grey[i]);
        }
        return darkest;
    }

    private float lightest(int from, int to) {
        float lightest = grey[from];
        for (int i = from; i < to; i++) {
            lightest = Math.max(lightest, grey[i]);
        }
        return lightest;
    }
}

package dev.scanhead.hal.sim;

import java.io.IOException;
import java.nio.file.Path;

/** Something to scan: a pattern of bars, or a photo. Lengths are in modules, from its left side and its mid-height. */
public abstract sealed class Target permits Bars, Photo {
    /** A pattern of bar and space widths in modules, from its first bar to its last. */
    public static Target ofWidths(double... widths) {
        return new Bars(widths);
    }

    /**
     * A PNG or JPEG photo, or any other image that Java reads.
     *
     * @throws IOException with a message fit to show
     */
    public static Target ofPhoto(Path file) throws IOException {
        return new Photo(GreyImage.read(file));
    }

    abstract double width();

    abstract double height();

    /** Fills an empty line with what lies along a straight path, which is at height {@code y} halfway across. */
    abstract void scan(double y, double slope, ScanLine line);
}

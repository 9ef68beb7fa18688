package dev.scanhead.hal.sim;

import dev.scanhead.hal.Limits;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** An image file as grey levels, thinned to fit a small heap and turned so that its bars stand upright. */
final class GreyImage {
    private static final int PIXELS_KEPT = 3_200_000;
    private static final int WHITE = 255;

    private final byte[] pixels;
    private final int columns;
    private final int rows;
    private final boolean turned;

    private GreyImage(BufferedImage image) {
        columns = image.getWidth();
        rows = image.getHeight();
        pixels = new byte[columns * rows];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = (byte) grey(image, i % columns, i / columns);
        }
        turned = barsLieFlat();
    }

    static GreyImage read(Path file) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new IOException(file + (Files.exists(file) ? ": is not a file that can be read" : ": no such file"));
        }
        try (ImageInputStream stream = new FileImageInputStream(file.toFile())) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            if (!readers.hasNext()) {
                throw new IOException(file + ": is not a PNG or JPEG image");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(stream, true, true);
                return new GreyImage(reader.read(0, thinning(file, reader)));
            } catch (IIOException | RuntimeException e) {
                // The JDK's readers meet a damaged file with unchecked exceptions of many kinds.
                throw new IOException(file + ": the image is damaged (" + e.getMessage() + ")", e);
            } finally {
                reader.dispose();
            }
        }
    }

    private static ImageReadParam thinning(Path file, ImageReader reader) throws IOException {
        long width = reader.getWidth(0);
        long height = reader.getHeight(0);
        if (width * height > Limits.IMAGE_PIXELS || Math.max(width, height) > Limits.IMAGE_SIDE) {
            throw new IOException("%s: %d x %d pixels is too large; the limits are %d megapixels and %d a side"
                    .formatted(file, width, height, Limits.IMAGE_PIXELS / 1_000_000, Limits.IMAGE_SIDE));
        }
        int step = (int) Math.ceil(Math.sqrt((double) (width * height) / PIXELS_KEPT));
        ImageReadParam param = reader.getDefaultReadParam();
        param.setSourceSubsampling(step, step, 0, 0);
        return param;
    }

    int width() {
        return turned ? rows : columns;
    }

    int height() {
        return turned ? columns : rows;
    }

    int at(int x, int y) {
        return pixel(turned ? x * columns + y : y * columns + x);
    }

    private int pixel(int index) {
        return pixels[index] & 0xFF;
    }

    /** The luminance of a pixel that lies on white paper. */
    private static int grey(BufferedImage image, int x, int y) {
        int argb = image.getRGB(x, y);
        int level = (77 * (argb >> 16 & 0xFF) + 150 * (argb >> 8 & 0xFF) + 29 * (argb & 0xFF)) >> 8;
        if (image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
            // getRGB takes grey to be linear and lightens it, which would make every bar thinner.
            int brightest = (1 << image.getColorModel().getComponentSize(0)) - 1;
            level = image.getRaster().getSample(x, y, 0) * WHITE / brightest;
        }
        return WHITE - (WHITE - level) * (argb >>> 24) / WHITE;
    }

    /** Phones store many photos on their side. Bars change in one direction only, where text changes in both. */
    private boolean barsLieFlat() {
        long upright = 0;
        long flat = 0;
        for (int i = 0; i + columns < pixels.length; i++) {
            int across = Math.abs(pixel(i + 1) - pixel(i));
            int down = Math.abs(pixel(i + columns) - pixel(i));
            upright += across > 2 * down ? (long) across * across : 0;
            flat += down > 2 * across ? (long) down * down : 0;
        }
        return flat > 1.5 * upright;
    }
}

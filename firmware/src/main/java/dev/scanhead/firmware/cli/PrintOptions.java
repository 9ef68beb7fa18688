package dev.scanhead.firmware.cli;

import dev.scanhead.firmware.label.Label;
import dev.scanhead.firmware.print.Drawing;
import dev.scanhead.firmware.print.Png;
import dev.scanhead.firmware.print.Sheet;
import dev.scanhead.firmware.print.Style;
import dev.scanhead.firmware.print.Svg;
import dev.scanhead.firmware.text.BadInputException;
import dev.scanhead.firmware.text.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where and how {@code encode} and {@code program} print. No file is touched until all of it has been drawn. */
final class PrintOptions {
    private static final double MM_PER_INCH = 25.4;
    private static final double USUAL_DPI = 300;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The file to write: .svg or .png.")
    private Path file;

    @Option(
            names = {"-x", "--x"},
            paramLabel = "MM",
            description = "The width of a module (default: about 0.33). On a raster it is rounded down to whole dots.")
    private @Nullable Double x;

    @Option(
            names = "--dpi",
            paramLabel = "N",
            description = "The printer's dots per inch (default: 300 for PNG, and no raster for SVG).")
    private @Nullable Double dpi;

    @Option(names = "--dpmm", paramLabel = "N", description = "The same in dots per millimetre.")
    private @Nullable Double dpmm;

    @Option(
            names = "--reduction",
            paramLabel = "MM",
            description = "Bar width reduction: how much wider the printer makes each bar (default: 0).")
    private double reduction;

    @Option(names = "--height", paramLabel = "MM", description = "Of the bars (default: what the symbology asks).")
    private @Nullable Double height;

    @Option(names = "--no-text", description = "Leave out the text under the bars.")
    private boolean noText;

    void print(Label label, Console console) throws IOException {
        boolean png = endsWith(".png");
        if (!png && !endsWith(".svg")) {
            throw new BadInputException(file + ": the name must end in .svg or .png");
        }
        Drawing drawing = style(png).draw(label, warning -> console.note("warning: " + warning));
        if (png) {
            Files.write(file, Png.of(drawing));
        } else {
            Files.writeString(file, Svg.of(drawing));
        }
        console.note(file + ": " + drawing.describe());
    }

    void printSheet(Console console) throws IOException {
        if (!endsWith(".html") && !endsWith(".htm")) {
            throw new BadInputException(file + ": the sheet's name must end in .html");
        }
        Files.writeString(file, Sheet.html(style(false)));
        console.note(file + ": open it in a browser, and print it at 100 %");
    }

    private boolean endsWith(String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    private Style style(boolean needsRaster) {
        requireRange("--x", x, "0.01", "10");
        requireRange("--dpi", dpi, "25", "10000");
        requireRange("--dpmm", dpmm, "1", "400");
        requireRange("--reduction", reduction, "0", "10");
        requireRange("--height", height, "1", "1000");
        return new Style(x, dotsPerMm(needsRaster), reduction, height, !noText);
    }

    private @Nullable Double dotsPerMm(boolean needsRaster) {
        if (dpi != null && dpmm != null) {
            throw new BadInputException("give --dpi or --dpmm, not both");
        }
        if (dpi == null && (dpmm != null || !needsRaster)) {
            return dpmm;
        }
        return (dpi == null ? USUAL_DPI : dpi) / MM_PER_INCH;
    }

    private static void requireRange(String option, @Nullable Double value, String least, String most) {
        if (value != null && !(value >= Double.parseDouble(least) && value <= Double.parseDouble(most))) {
            throw new BadInputException(option + " must be from " + least + " to " + most);
        }
    }
}

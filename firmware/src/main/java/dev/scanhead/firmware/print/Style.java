package dev.scanhead.firmware.print;

import dev.scanhead.decoder.symbol.Symbology;
import dev.scanhead.firmware.label.Label;
import dev.scanhead.firmware.text.BadInputException;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a label is to be printed, and the standards' rules for its size. Lengths are in millimetres.
 *
 * @param x the width of a module, or null for one that suits the label and the printer
 * @param dotsPerMm the printer's resolution, or null to draw without a raster
 * @param reduction how much thinner each bar is drawn
 * @param height of the bars, or null for what the symbology asks
 * @param text whether the caption is printed
 */
public record Style(
        @Nullable Double x,
        @Nullable Double dotsPerMm,
        double reduction,
        @Nullable Double height,
        boolean text) {
    private static final double NOMINAL_X = 0.33;
    private static final double GS1_WIDEST_X = 1.016;
    private static final double GS1_128_LENGTH = 165;
    private static final double GS1_HEIGHT = 32;
    private static final double EAN_HEIGHT = 22.85;
    private static final double EAN_8_HEIGHT = 18.23;

    /** Twice the standards' least, which is hard to aim at by hand. */
    private static final double LEAST_HEIGHT = 10;

    private static final double LEAST_HEIGHT_BY_LENGTH = 0.15;

    /**
     * Lays the label out.
     *
     * @param warnings hears of a size that can be printed but that the standard does not allow
     * @throws BadInputException if it cannot be printed in this style
     */
    public Drawing draw(Label label, Consumer<String> warnings) {
        double wanted = x != null ? x : Math.min(nominalX(), widestX(label));
        Scale scale = dotsPerMm == null ? Scale.exact(wanted, reduction) : Scale.raster(wanted, reduction, dotsPerMm);
        double actual = scale.millimetres(scale.module());
        if (actual == 0) {
            throw new BadInputException("an X of " + Svg.number(wanted) + " mm is less than one dot");
        }
        if (scale.width(1, true, Layout.isRetail(label) ? -1 : 0) <= 0) {
            throw new BadInputException("the bar width reduction leaves nothing of the thinnest bar");
        }
        if (actual > widestX(label) + 1e-9) {
            throw new BadInputException("GS1 allows this symbol an X of at most "
                    + Svg.number(Math.floor(widestX(label) * 1e3) / 1e3) + " mm");
        }
        long percent = Math.round(100 * actual / NOMINAL_X);
        if (Layout.isRetail(label) && (percent < 80 || percent > 200)) {
            warnings.accept("this is " + percent + " % of EAN/UPC's nominal size; the standard allows 80 to 200 %");
        }
        return new Layout(label, scale, scale.atLeast(height != null ? height : usualHeight(label, actual)), text)
                .draw();
    }

    Style withoutText() {
        return new Style(x, dotsPerMm, reduction, height, false);
    }

    /** On a raster it is the nearest whole number of dots, since rounding down could leave EAN/UPC too small. */
    private double nominalX() {
        return dotsPerMm == null ? NOMINAL_X : Math.max(1, Math.rint(NOMINAL_X * dotsPerMm)) / dotsPerMm;
    }

    private static double widestX(Label label) {
        if (!label.gs1()) {
            return Double.POSITIVE_INFINITY;
        }
        return label.barcode().symbology() == Symbology.CODE_128
                ? Math.min(GS1_WIDEST_X, GS1_128_LENGTH / modules(label))
                : GS1_WIDEST_X;
    }

    private static double usualHeight(Label label, double x) {
        if (Layout.isRetail(label)) {
            return (label.barcode().symbology() == Symbology.EAN_8 ? EAN_8_HEIGHT : EAN_HEIGHT) * x / NOMINAL_X;
        }
        return label.gs1() ? GS1_HEIGHT : Math.max(LEAST_HEIGHT, LEAST_HEIGHT_BY_LENGTH * modules(label) * x);
    }

    private static int modules(Label label) {
        return Arrays.stream(label.widths()).sum();
    }
}

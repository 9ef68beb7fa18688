package dev.scanhead.decoder.sweep;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/**
 * Why a reading failed. The hot path stores a constant and two numbers, and only a probe has them put into words.
 *
 * @param wording a format that may use the two numbers, each as {@code %s}
 * @param inModules whether the numbers are fixed-point measures
 */
public record Fault(String wording, boolean inModules) {
    public static final Fault LEFT_QUIET_ZONE = ofMeasures("left quiet zone %sX, should be %sX");
    public static final Fault RIGHT_QUIET_ZONE = ofMeasures("right quiet zone %sX, should be %sX");
    public static final Fault NO_CHARACTER = of("bars that make no character");
    public static final Fault CHECK_CHARACTER = of("check character %s, expected %s");
    public static final Fault CHECK_DIGIT = of("check digit %s, expected %s");
    public static final Fault NO_START = of("the bars end without a Start character");
    public static final Fault NO_STOP = of("the bars end without a Stop character");
    public static final Fault NO_DATA = of("no data between Start and Stop");
    public static final Fault TOO_LONG = of("more characters than the reader can hold");

    public static Fault of(String wording) {
        return new Fault(wording, false);
    }

    public static Fault ofMeasures(String wording) {
        return new Fault(wording, true);
    }

    String explain(int found, int expected) {
        return String.format(Locale.ROOT, wording, number(found), number(expected));
    }

    private String number(int value) {
        if (!inModules) {
            return Integer.toString(value);
        }
        BigDecimal tenths = BigDecimal.valueOf(Modules.toDouble(value)).setScale(1, RoundingMode.HALF_UP);
        return tenths.stripTrailingZeros().toPlainString();
    }
}

package dev.scanhead.hal.capture;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A sample rate as sigrok writes it, such as {@code 1.5 MHz}. */
final class SampleRate {
    private static final Pattern RATE = Pattern.compile("\\s*(\\d{1,12}(?:[.,]\\d{1,9})?)\\s*([kmg]?)");

    private SampleRate() {}

    /** The samples in a second, or NaN if the text names no rate of 1 Hz or more. */
    static double parse(String text) {
        Matcher rate = RATE.matcher(text.toLowerCase(Locale.ROOT));
        if (!rate.lookingAt()) {
            return Double.NaN;
        }
        double hertz =
                Double.parseDouble(rate.group(1).replace(',', '.')) * Math.pow(1000, " kmg".indexOf(rate.group(2)));
        return hertz >= 1 ? hertz : Double.NaN;
    }
}

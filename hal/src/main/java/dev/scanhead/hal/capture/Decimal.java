package dev.scanhead.hal.capture;

/** Reads decimal numbers as fixed point, so that a timestamp keeps all its digits and nothing is allocated. */
final class Decimal {
    static final long INVALID = Long.MIN_VALUE;

    private static final long MOST_BEFORE_A_DIGIT = (Long.MAX_VALUE - 9) / 10;
    private static final int MOST_EXPONENT = 99;

    private Decimal() {}

    /**
     * Reads a number such as {@code -1.25}, {@code 1,25} or {@code 1.25E-03}.
     *
     * @return the number times ten to the power of {@code scale}, rounded, or {@link #INVALID}
     */
    static long parse(byte[] bytes, int from, int to, int scale) {
        boolean negative = from < to && bytes[from] == '-';
        int at = negative || (from < to && bytes[from] == '+') ? from + 1 : from;
        long digits = 0;
        int power = scale;
        boolean any = false;
        boolean fraction = false;
        for (; at < to && (bytes[at] | 0x20) != 'e'; at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9) {
                boolean fits = digits <= MOST_BEFORE_A_DIGIT;
                digits = fits ? digits * 10 + digit : digits;
                power += (fits ? 0 : 1) - (fraction ? 1 : 0);
                any = true;
            } else if (!fraction && (bytes[at] == '.' || bytes[at] == ',')) {
                fraction = true;
            } else {
                return INVALID;
            }
        }
        long exponent = at < to ? exponent(bytes, at + 1, to) : 0;
        if (!any || exponent == INVALID) {
            return INVALID;
        }
        long value = shift(digits, power + exponent);
        return negative && value != INVALID ? -value : value;
    }

    private static long exponent(byte[] bytes, int from, int to) {
        int first = from < to && (bytes[from] == '-' || bytes[from] == '+') ? from + 1 : from;
        int value = 0;
        for (int at = first; at < to; at++) {
            value = value * 10 + bytes[at] - '0';
            if (bytes[at] < '0' || bytes[at] > '9' || value > MOST_EXPONENT) {
                return INVALID;
            }
        }
        return first == to ? INVALID : bytes[from] == '-' ? -value : value;
    }

    private static long shift(long digits, long power) {
        long value = digits;
        for (long i = 0; i < power; i++) {
            if (value > MOST_BEFORE_A_DIGIT) {
                return INVALID;
            }
            value *= 10;
        }
        for (long i = power; i < -1 && value > 0; i++) {
            value /= 10;
        }
        return power < 0 ? value / 10 + (value % 10 >= 5 ? 1 : 0) : value;
    }
}

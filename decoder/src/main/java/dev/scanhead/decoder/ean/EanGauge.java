package dev.scanhead.decoder.ean;

import static dev.scanhead.decoder.ean.EanTable.CHARACTERS;
import static dev.scanhead.decoder.ean.EanTable.ELEMENTS;
import static dev.scanhead.decoder.ean.EanTable.MODULES;
import static dev.scanhead.decoder.ean.EanTable.width;

import dev.scanhead.decoder.sweep.Modules;
import dev.scanhead.decoder.sweep.Sweep;
import org.jspecify.annotations.Nullable;

/**
 * Measures the digits and guards of one symbol, from one end inwards. Two like-edge distances name a digit, except
 * that 1 and 7 agree in them, as do 2 and 8. Only the width of their bars parts those twins, so they wait until the
 * rest of the symbol has shown how far the ink has spread.
 */
final class EanGauge {
    static final int MOST_DIGITS = 12;

    /** From 1 to 7, and from 2 to 8. */
    private static final int TO_TWIN = 6;

    /**
     * What two like-edge distances say. Of two twins, it names the lower.
     *
     * @param evens the second and fourth element together, which are the bars of a digit that begins with a space
     * @param twinSide whether the twin's even elements are two modules wider (1) or narrower (-1), or there is none (0)
     */
    private record Digit(int character, int set, int evens, int twinSide) {}

    /** Indexed by the two distances in whole modules, three bits each. */
    private static final @Nullable Digit[] DIGITS = new Digit[1 << 6];

    static {
        for (int c = CHARACTERS - 1; c >= 0; c--) {
            int key = (width(c, 0) + width(c, 1)) << 3 | (width(c, 1) + width(c, 2));
            int evens = (width(c, 1) + width(c, 3)) * Modules.ONE;
            Digit twin = DIGITS[key];
            DIGITS[key] = new Digit(c, EanTable.setOf(c), evens, twin == null ? 0 : Integer.signum(twin.evens - evens));
        }
    }

    private final int[] characters = new int[MOST_DIGITS];

    /** How far each digit's even elements lie from its own towards its twin's, and whether ink moves them that way. */
    private final int[] leanings = new int[MOST_DIGITS];

    private final int[] inkEffects = new int[MOST_DIGITS];

    private int count;
    private int parity;
    private long span;
    private long scale;
    private int error;
    private int worstError;
    private int inkSum;
    private int inkSamples;

    void reset() {
        count = 0;
        worstError = 0;
        parity = 0;
        inkSum = 0;
        inkSamples = 0;
    }

    /** Takes the digit that begins at this edge, going with time (1) or against it (-1). False if it is none. */
    boolean takeDigit(Sweep sweep, int edge, int step) {
        return takeDigits(sweep, edge, step, 1);
    }

    /** The same for a run of digits. It keeps those in front of the first that is none, or that the sweep cuts off. */
    boolean takeDigits(Sweep sweep, int edge, int step, int digits) {
        int inkOnEvens = inkOnSecond(edge, step);
        int present = Math.min(digits, (step > 0 ? sweep.count() - edge : edge) / ELEMENTS);
        for (int left = present; left > 0; left--, edge += ELEMENTS * step) {
            long t0 = sweep.time(edge);
            long t1 = sweep.time(edge + step);
            long t2 = sweep.time(edge + 2 * step);
            long t3 = sweep.time(edge + 3 * step);
            long t4 = sweep.time(edge + ELEMENTS * step);
            long digitSpan = Math.abs(t4 - t0);
            long digitScale = Modules.scale(t4 - t0, MODULES);
            int e1 = Modules.of(t2 - t0, digitScale);
            int e2 = Modules.of(t3 - t1, digitScale);
            Digit digit = DIGITS[Modules.round(e1) << 3 | Modules.round(e2)];
            if (digit == null || (count > 0 && !Modules.areAlike(digitSpan, span))) {
                return false;
            }
            span = digitSpan;
            scale = digitScale;
            error = Math.max(Modules.error(e1), Modules.error(e2));
            worstError = Math.max(worstError, error);
            note(digit, Modules.of(t2 - t1 + t4 - t3, digitScale) - digit.evens, inkOnEvens);
        }
        return present == digits;
    }

    private void note(Digit digit, int excess, int inkOnEvens) {
        int isCertain = ~digit.twinSide & 1;
        inkSum += isCertain * inkOnEvens * excess;
        inkSamples += isCertain;
        leanings[count] = digit.twinSide * excess;
        inkEffects[count] = digit.twinSide * inkOnEvens;
        characters[count++] = digit.character;
        parity = parity << 1 | digit.set;
    }

    /** 1 if the second element from this edge is dark, and -1 if it is light. */
    private static int inkOnSecond(int edge, int step) {
        return step * (1 - 2 * (edge & 1));
    }

    /** Takes so many one-module elements, a space first, against the latest digit. False if they are not that. */
    boolean takeGuard(Sweep sweep, int edge, int step, int elements) {
        if (Math.abs(sweep.between(edge, edge + elements * step)) > span) {
            return false;
        }
        int near = measure(sweep, edge, step);
        int far = measure(sweep, edge + step, step);
        inkSum += inkOnSecond(edge, step) * (far - near);
        inkSamples++;
        error = Math.abs(near + far - 2 * Modules.ONE);
        for (int i = 2; i < elements; i++) {
            near = far;
            far = measure(sweep, edge + i * step, step);
            error = Math.max(error, Math.abs(near + far - 2 * Modules.ONE));
        }
        worstError = Math.max(worstError, error);
        return error < Modules.HALF;
    }

    private int measure(Sweep sweep, int edge, int elements) {
        return Math.abs(Modules.of(sweep.between(edge, edge + elements), scale));
    }

    /** Measures any one element against the latest digit. */
    int modulesIn(Sweep sweep, int element) {
        return Modules.ratio(sweep.width(element), span, MODULES);
    }

    /** How much wider than nominal two dark elements are. Call it after a guard has been taken. */
    int inkSpread() {
        return inkSum / inkSamples;
    }

    /** Tells twins apart, and writes the characters in the order taken, or as the other end would show them. */
    void resolve(int[] resolved, boolean fromOtherEnd) {
        int ink = inkSpread();
        int closest = Modules.ONE;
        for (int i = 0; i < count; i++) {
            int pastThreshold = pastThreshold(i, ink);
            int character = characters[i] + (TO_TWIN & -pastThreshold >> 31);
            resolved[fromOtherEnd ? count - 1 - i : i] = fromOtherEnd ? EanTable.mirror(character) : character;
            closest = Math.min(closest, Math.abs(pastThreshold));
        }
        worstError = Math.max(worstError, Modules.HALF - closest / 2);
    }

    /** How far a digit's even elements lie beyond halfway to its twin's; a module short, if it has no twin. */
    int pastThreshold(int index, int ink) {
        return leanings[index] - inkEffects[index] * ink - Modules.ONE;
    }

    boolean hasTwin(int index) {
        return inkEffects[index] != 0;
    }

    /** The number of digits taken. */
    int count() {
        return count;
    }

    /** The number sets of so many digits from the first, as a parity. */
    int parity(int digits) {
        return parity >> (count - digits);
    }

    /** The time that the latest digit took. */
    long span() {
        return span;
    }

    /** How far from whole modules the worst distance in the latest digit or guard lay. */
    int error() {
        return error;
    }

    /** The largest {@link #error()} since the last reset. A close call between twins counts as one. */
    int worstError() {
        return worstError;
    }
}

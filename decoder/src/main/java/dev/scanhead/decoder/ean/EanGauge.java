package dev.scanhead.decoder.ean;

import static dev.scanhead.decoder.ean.EanTable.CHARACTERS;
import static dev.scanhead.decoder.ean.EanTable.ELEMENTS;
import static dev.scanhead.decoder.ean.EanTable.MODULES;

import dev.scanhead.decoder.sweep.Modules;
import dev.scanhead.decoder.sweep.Sweep;
import java.util.Arrays;

/**
 * Measures the digits and guards of one symbol, from one end inwards. Two like-edge distances name a digit, except
 * that 1 and 7 agree in them, as do 2 and 8. Only the width of their bars parts those twins, so they wait until the
 * rest of the symbol has shown how far the ink has spread.
 */
final class EanGauge {
    static final int NONE = CHARACTERS;
    static final int MOST_DIGITS = 12;

    /** From 1 to 7, and from 2 to 8. */
    private static final int TO_TWIN = 6;

    /** Indexed by the two distances in whole modules, three bits each. Of two twins it holds the lower. */
    private static final byte[] CHARACTER_OF = new byte[1 << 6];

    /** The second and fourth element together, which are the bars of a digit that begins with a space. */
    private static final int[] EVENS = new int[NONE + 1];

    /** Whether the twin's even elements are two modules wider (1) or narrower (-1), or there is no twin (0). */
    private static final int[] TWIN_SIDE = new int[NONE + 1];

    static {
        Arrays.fill(CHARACTER_OF, (byte) NONE);
        for (int c = 0; c < CHARACTERS; c++) {
            int key =
                    (EanTable.width(c, 0) + EanTable.width(c, 1)) << 3 | (EanTable.width(c, 1) + EanTable.width(c, 2));
            EVENS[c] = (EanTable.width(c, 1) + EanTable.width(c, 3)) * Modules.ONE;
            if (CHARACTER_OF[key] == NONE) {
                CHARACTER_OF[key] = (byte) c;
            } else {
                TWIN_SIDE[c - TO_TWIN] = Integer.signum(EVENS[c] - EVENS[c - TO_TWIN]);
            }
        }
    }

    private final int[] characters = new int[MOST_DIGITS];

    /** How much wider than nominal each digit's even elements are. */
    private final int[] excesses = new int[MOST_DIGITS];

    private int count;
    private long span;
    private long scale;
    private int error;
    private int worstError;
    private int guardInk;
    private int guards;

    void reset() {
        count = 0;
        worstError = 0;
        guardInk = 0;
        guards = 0;
    }

    /** Takes the digit that begins at this edge, going with time (1) or against it (-1). False if it is none. */
    boolean takeDigit(Sweep sweep, int edge, int step) {
        long t0 = sweep.time(edge);
        long t1 = sweep.time(edge + step);
        long t2 = sweep.time(edge + 2 * step);
        long t3 = sweep.time(edge + 3 * step);
        long t4 = sweep.time(edge + ELEMENTS * step);
        if (count > 0 && !Modules.areAlike(t4 - t0, span)) {
            return false;
        }
        long digitScale = Modules.scale(t4 - t0, MODULES);
        int e1 = Modules.of(t2 - t0, digitScale);
        int e2 = Modules.of(t3 - t1, digitScale);
        int character = CHARACTER_OF[Modules.round(e1) << 3 | Modules.round(e2)];
        if (character == NONE) {
            return false;
        }
        span = t4 - t0;
        scale = digitScale;
        error = Math.max(Modules.error(e1), Modules.error(e2));
        worstError = Math.max(worstError, error);
        excesses[count] = Modules.of(t2 - t1 + t4 - t3, digitScale) - EVENS[character];
        characters[count++] = character;
        return true;
    }

    /** Takes so many one-module elements, a space first, against the latest digit. False if they are not that. */
    boolean takeGuard(Sweep sweep, int edge, int step, int elements) {
        if (Math.abs(sweep.between(edge, edge + elements * step)) > Math.abs(span)) {
            return false;
        }
        error = 0;
        for (int i = 0; i + 2 <= elements; i++) {
            int pair = measure(sweep, edge + i * step, 2 * step);
            error = Math.max(error, Math.abs(pair - 2 * Modules.ONE));
        }
        worstError = Math.max(worstError, error);
        guardInk += measure(sweep, edge + step, step) - measure(sweep, edge, step);
        guards++;
        return error < Modules.HALF;
    }

    private int measure(Sweep sweep, int edge, int elements) {
        return Math.abs(Modules.of(sweep.between(edge, edge + elements), scale));
    }

    /** Measures any one element against the latest digit. */
    int modulesIn(Sweep sweep, int element) {
        return Modules.ratio(sweep.width(element), Math.abs(span), MODULES);
    }

    /** How much wider than nominal two bars are. Digits from {@code half} on begin with a bar. */
    int inkSpread(int half) {
        int sum = guardInk;
        int samples = guards;
        for (int i = 0; i < count; i++) {
            int certain = 1 - Math.abs(TWIN_SIDE[characters[i]]);
            sum += certain * (i < half ? excesses[i] : -excesses[i]);
            samples += certain;
        }
        return sum / samples;
    }

    /** Tells twins apart, and writes the characters in the order taken. Call it after a guard has been taken. */
    void resolve(int half, int[] resolved) {
        int ink = inkSpread(half);
        int worst = worstError;
        for (int i = 0; i < count; i++) {
            int pastThreshold = pastThreshold(i, i < half ? ink : -ink);
            resolved[i] = characters[i] + (TO_TWIN & -pastThreshold >> 31);
            worst = Math.max(worst, Modules.HALF - Math.abs(pastThreshold) / 2);
        }
        worstError = worst;
    }

    /** How far a digit's even elements lie beyond halfway to its twin's; a module short, if it has no twin. */
    int pastThreshold(int index, int allowance) {
        return (excesses[index] - allowance) * TWIN_SIDE[characters[index]] - Modules.ONE;
    }

    boolean hasTwin(int index) {
        return TWIN_SIDE[characters[index]] != 0;
    }

    /** The number of digits taken. */
    int count() {
        return count;
    }

    /** The number sets of so many digits from the first, as a parity. */
    int parity(int digits) {
        return EanTable.parityOf(characters, digits);
    }

    /** The time that the latest digit took. */
    long span() {
        return Math.abs(span);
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

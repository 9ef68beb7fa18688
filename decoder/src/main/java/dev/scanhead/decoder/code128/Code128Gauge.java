package dev.scanhead.decoder.code128;

import static dev.scanhead.decoder.code128.Code128Table.ELEMENTS;
import static dev.scanhead.decoder.code128.Code128Table.LAST_BAR;
import static dev.scanhead.decoder.code128.Code128Table.MODULES;
import static dev.scanhead.decoder.code128.Code128Table.STOP;

import dev.scanhead.decoder.sweep.Modules;
import dev.scanhead.decoder.sweep.Sweep;
import java.util.Arrays;

/** Names one character by its four like-edge distances, which ink spread does not change. */
final class Code128Gauge {
    /** The last six of Stop's seven elements, measured from the quiet zone inwards. */
    static final int STOP_FROM_FAR_END = STOP + 1;

    static final int NONE = STOP + 2;

    /** How far the three bars together may be from their nominal width. */
    static final int BAR_TOLERANCE = Modules.ONE * 7 / 4;

    /** Indexed by the four distances in whole modules, three bits each. */
    private static final byte[] VALUES = new byte[1 << 12];

    private static final int[] BARS = new int[NONE + 1];

    static {
        Arrays.fill(VALUES, (byte) NONE);
        for (int value = 0; value < NONE; value++) {
            int key = 0;
            for (int i = 0; i < 4; i++) {
                key = key << 3 | (width(value, i) + width(value, i + 1));
            }
            VALUES[key] = (byte) value;
            BARS[value] = (width(value, 0) + width(value, 2) + width(value, 4)) * Modules.ONE;
        }
    }

    private int worstError;
    private int error;
    private int barExcess;

    private static int width(int value, int element) {
        if (value != STOP_FROM_FAR_END) {
            return Code128Table.width(value, element);
        }
        return element == 0 ? LAST_BAR : Code128Table.width(STOP, ELEMENTS - element);
    }

    void reset() {
        worstError = 0;
    }

    /** The value of the character whose first bar begins at this edge, going with time (1) or against it (-1). */
    int measure(Sweep sweep, int edge, int step) {
        long t0 = sweep.time(edge);
        long t1 = sweep.time(edge + step);
        long t2 = sweep.time(edge + 2 * step);
        long t3 = sweep.time(edge + 3 * step);
        long t4 = sweep.time(edge + 4 * step);
        long t5 = sweep.time(edge + 5 * step);
        long scale = Modules.scale(sweep.time(edge + ELEMENTS * step) - t0, MODULES);
        int e1 = Modules.of(t2 - t0, scale);
        int e2 = Modules.of(t3 - t1, scale);
        int e3 = Modules.of(t4 - t2, scale);
        int e4 = Modules.of(t5 - t3, scale);
        if (((e1 + Modules.HALF) | (e2 + Modules.HALF) | (e3 + Modules.HALF) | (e4 + Modules.HALF))
                >= 8 * Modules.ONE) {
            return NONE;
        }
        int value =
                VALUES[Modules.round(e1) << 9 | Modules.round(e2) << 6 | Modules.round(e3) << 3 | Modules.round(e4)];
        barExcess = Modules.of(t1 - t0 + t3 - t2 + t5 - t4, scale) - BARS[value];
        error = Math.max(
                Math.max(Modules.error(e1), Modules.error(e2)), Math.max(Modules.error(e3), Modules.error(e4)));
        worstError = Math.max(worstError, error);
        return Math.abs(barExcess) <= BAR_TOLERANCE ? value : NONE;
    }

    /** How far from whole modules the latest character's worst distance lay. */
    int error() {
        return error;
    }

    /** The largest {@link #error()} since the last reset. */
    int worstError() {
        return worstError;
    }

    /** How much wider than nominal the latest character's bars were, together. */
    int barExcess() {
        return barExcess;
    }
}

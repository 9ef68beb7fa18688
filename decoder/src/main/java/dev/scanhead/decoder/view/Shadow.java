package dev.scanhead.decoder.view;

import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.symbol.Symbology;

/**
 * The doubt that an EAN-13 in view casts on the shorter symbols of its family. A tilted sweep that cuts through two of
 * its bars can turn its middle into a flawless EAN-8, and a scratch can leave what passes for a UPC-E.
 */
final class Shadow {
    /** A shadow lasts so many sweeps. */
    private static final int SWEEPS = 40;

    /** The chance cut seldom outlasts a sweep or two, so a short symbol that so many agree on is real. */
    private static final int SWEEPS_NEEDED = 5;

    /** EAN-8's digits lie where EAN-13's third to tenth characters do. */
    private static final int MIDDLE = 2;

    private long ends;

    /** Part of an EAN-13 that has not been read has shown in this sweep. */
    void cast(long sweep) {
        ends = sweep + SWEEPS;
    }

    void lift() {
        ends = 0;
    }

    int sweepsNeeded(Symbology kind, long sweep) {
        return sweep < ends && (kind == Symbology.EAN_8 || kind == Symbology.UPC_E) ? SWEEPS_NEEDED : 1;
    }

    /** Whether an EAN-8 is the middle of a UPC-A, or of the next in its series. No other EAN-13 has such a middle. */
    static boolean isMiddleOf(Reading ean8, Reading other) {
        int same = 0;
        for (int i = 0; other.data().symbology() == Symbology.UPC_A && i < ean8.count(); i++) {
            same += ean8.characters()[i] == other.characters()[MIDDLE + i] ? 1 : 0;
        }
        return same >= ean8.count() - 3;
    }
}

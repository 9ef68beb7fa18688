package dev.scanhead.decoder.view;

import static dev.scanhead.decoder.ean.EanTable.ELEMENTS;
import static dev.scanhead.decoder.ean.EanTable.MODULES;
import static dev.scanhead.decoder.ean.EanTable.SIDE_GUARD;

import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.symbol.Symbology;

/**
 * The doubt that other labels in view cast on a reading, however good it is in itself. A tilted sweep can turn the
 * middle of a UPC-A into a flawless EAN-8, a scratch can leave what passes for a UPC-E, and specks can turn a label
 * into another that is much like it.
 */
final class Suspicion {
    /** Such accidents seldom outlast a few sweeps, so a suspect reading that so many agree on is real. */
    private static final int SWEEPS_NEEDED = 6;

    /** An unread EAN-13 casts a shadow on the short symbols of its family for so many sweeps. */
    private static final int SHADOW = 40;

    /** A recovered reading within so many characters of a known label may be a flaw in that. */
    private static final int LOOKALIKE = 3;

    /** EAN-8's digits lie where EAN-13's third to tenth characters do. */
    private static final int MIDDLE = 2;

    private final View view;
    private long shadowEnds;

    Suspicion(View view) {
        this.view = view;
    }

    void castShadow() {
        shadowEnds = view.sweep() + SHADOW;
    }

    void liftShadow() {
        shadowEnds = 0;
    }

    /** Whether an EAN-8 is only the middle of a UPC-A. No other EAN-13 has such a middle. */
    boolean isMiddleOfUpcA(Reading ean8, Sweep edges) {
        if (runsOn(ean8, edges)) {
            castShadow();
            return true;
        }
        return fewestDifferences(ean8, edges, MIDDLE) <= LOOKALIKE;
    }

    /** How many sweeps must agree on the reading. */
    int sweepsNeeded(Reading reading, Sweep edges, boolean recovered) {
        Symbology kind = reading.data().symbology();
        if (view.sweep() < shadowEnds && (kind == Symbology.EAN_8 || kind == Symbology.UPC_E)) {
            return SWEEPS_NEEDED;
        }
        // Only in UPC-E can one changed character leave the check right.
        int alike = recovered ? LOOKALIKE : kind == Symbology.UPC_E ? 1 : 0;
        return alike > 0 && fewestDifferences(reading, edges, 0) <= alike ? SWEEPS_NEEDED : 1;
    }

    /** Its end guard and quiet zone would be a 6, which is 1 1 1 4, and one more digit would follow. */
    private static boolean runsOn(Reading ean8, Sweep edges) {
        int step = ean8.reversed() ? -1 : 1;
        int end = ean8.reversed() ? ean8.first() : ean8.last();
        int beyond = end + step * (1 + ELEMENTS);
        if (beyond < 0 || beyond > edges.count()) {
            return false;
        }
        float module = (float) edges.between(end - step * (SIDE_GUARD + ELEMENTS), end) / (SIDE_GUARD + MODULES);
        float barAndBlank = edges.between(end - step, end + step) / module;
        float digit = edges.between(end + step, beyond) / module;
        // They would be 5 modules and 7, or less round the side of a can.
        return barAndBlank < 5.6f && digit < 1.65f * barAndBlank;
    }

    /** From the nearest known label that has so many more characters at each end. */
    private int fewestDifferences(Reading reading, Sweep edges, int offset) {
        int fewest = Integer.MAX_VALUE;
        for (int slot = 0; slot < View.SLOTS; slot++) {
            Reading known = view.known(slot, edges.time(reading.last()));
            if (known != null && known.count() == reading.count() + 2 * offset) {
                int differences = 0;
                for (int i = 0; i < reading.count(); i++) {
                    differences += reading.characters()[i] == known.characters()[offset + i] ? 0 : 1;
                }
                fewest = Math.min(fewest, differences);
            }
        }
        return fewest;
    }
}

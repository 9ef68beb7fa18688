package dev.scanhead.decoder.recovery.evidence;

import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.symbol.Symbology;

/** The layouts that recovery knows, and how much evidence each needs. */
public enum Shape {
    EAN_13(Symbology.EAN_13, 12, 14, 14, 2, 1),
    EAN_8(Symbology.EAN_8, 8, 16, 16, 2, 3),
    UPC_E(Symbology.UPC_E, 6, 18, 14, 2, 3),
    CODE_128(Symbology.CODE_128, 0, 10, 10, 3, 1);

    final Symbology symbology;

    /** The number of characters, or 0 if it varies. */
    final int length;

    /** How many nats a reading must lead every other valid message by. A weaker check asks for more. */
    final float lead;

    /** The same for a wand, whose one stroke is all that there will be. */
    final float wandLead;

    /** How many characters two pieces must both have seen, if they are to be stitched. */
    final int overlap;

    /** How many sweeps must have been pooled. The short shapes turn up by chance within longer symbols. */
    final int sweeps;

    Shape(Symbology symbology, int length, float lead, float wandLead, int overlap, int sweeps) {
        this.symbology = symbology;
        this.length = length;
        this.lead = lead;
        this.wandLead = wandLead;
        this.overlap = overlap;
        this.sweeps = sweeps;
    }

    /** Whether recovery could read what the strict pass has read here. */
    public static boolean covers(Reading reading) {
        return switch (reading.data().symbology()) {
            case EAN_13, UPC_A, UPC_E, EAN_8 -> true;
            case CODE_128 -> reading.count() <= Votes.MOST_SLOTS;
            default -> false;
        };
    }

    boolean isShort() {
        return this == EAN_8 || this == UPC_E;
    }

    /** Whether symbols of this symbology have this shape. */
    boolean includes(Symbology other) {
        return other == symbology || (this == EAN_13 && other == Symbology.UPC_A);
    }
}

package dev.scanhead.decoder.codabar;

import static dev.scanhead.decoder.codabar.CodabarTable.CHARACTERS;
import static dev.scanhead.decoder.codabar.CodabarTable.ELEMENTS;
import static dev.scanhead.decoder.codabar.CodabarTable.FIRST_LETTER;

import dev.scanhead.decoder.sweep.Findings;
import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.sweep.SymbolReader;
import dev.scanhead.decoder.symbol.Symbology;
import dev.scanhead.decoder.widenarrow.DiscreteReader;

/** Reads Codabar. The start and stop letters are part of the data. */
public final class CodabarReader implements SymbolReader {
    private final DiscreteReader characters =
            new DiscreteReader(Symbology.CODABAR, ELEMENTS, CHARACTERS, FIRST_LETTER, CodabarTable::pattern);

    @Override
    public boolean read(Sweep sweep, int first, Reading reading) {
        if (first + 2 * ELEMENTS >= sweep.count()) {
            return false;
        }
        // Each letter has a wide space in the middle, and of the other two, one wide and one narrow.
        long early = sweep.width(first + 1);
        long late = sweep.width(first + 5);
        if (4 * Math.min(early, late) >= 3 * Math.min(sweep.width(first + 3), Math.max(early, late))) {
            return false;
        }
        // No letter looks like another from behind, so at most one direction finds one.
        if (!characters.read(sweep, first, false, reading) && !characters.read(sweep, first, true, reading)) {
            return false;
        }
        for (int i = 0; i < reading.count(); i++) {
            reading.data().add(CHARACTERS.charAt(reading.characters()[i]));
        }
        return reading.succeed(characters.sweepsNeeded());
    }

    @Override
    public void describe(Sweep sweep, Reading reading, Findings findings) {
        characters.describe(sweep, reading, findings);
    }
}

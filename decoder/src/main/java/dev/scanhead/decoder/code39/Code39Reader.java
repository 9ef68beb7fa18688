package dev.scanhead.decoder.code39;

import static dev.scanhead.decoder.code39.Code39Table.CHARACTERS;
import static dev.scanhead.decoder.code39.Code39Table.ELEMENTS;
import static dev.scanhead.decoder.code39.Code39Table.START_STOP;
import static dev.scanhead.decoder.symbol.Symbology.CODE_39;

import dev.scanhead.decoder.sweep.Data;
import dev.scanhead.decoder.sweep.Fault;
import dev.scanhead.decoder.sweep.Findings;
import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.sweep.SymbolReader;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.Options.Check;
import dev.scanhead.decoder.widenarrow.CheckModifier;
import dev.scanhead.decoder.widenarrow.DiscreteReader;

/** Reads Code 39, with its optional check character and full ASCII. */
public final class Code39Reader implements SymbolReader {
    /** What full ASCII adds to the identifier's modifier. */
    private static final int FULL_ASCII_MODIFIER = 4;

    private final DiscreteReader characters;
    private final Check check;
    private final boolean fullAscii;

    public Code39Reader(Options options) {
        characters = new DiscreteReader(
                CODE_39, ELEMENTS, CHARACTERS + '*', START_STOP, Code39Table::pattern, options.wand());
        check = options.check(CODE_39);
        fullAscii = options.fullAscii();
    }

    @Override
    public boolean read(Sweep sweep, int first, Reading reading) {
        if (first + 2 * ELEMENTS >= sweep.count()) {
            return false;
        }
        // From either end, * has a wide middle bar and narrow outer ones. Its wide space is on the left.
        long middle = sweep.width(first + 4);
        if (middle <= sweep.width(first) || 3 * middle <= 4 * sweep.width(first + 8)) {
            return false;
        }
        boolean reversed = sweep.width(first + 7) > sweep.width(first + 1);
        return (sweep.width(first + 2) > sweep.width(first + 6)) == reversed
                && characters.read(sweep, first, reversed, reading)
                && interpret(reading)
                && reading.succeed(characters.sweepsNeeded());
    }

    private boolean interpret(Reading reading) {
        int[] values = reading.characters();
        int end = reading.count() - (check == Check.OFF ? 1 : 2);
        if (check != Check.OFF && values[end] != Code39Table.check(values, 1, end)) {
            return reading.fail(
                    Fault.CHECK_CHARACTER,
                    reading.first(),
                    reading.last(),
                    values[end],
                    Code39Table.check(values, 1, end));
        }
        Data data = reading.data();
        // A symbol with a shift that begins no pair was not printed as full ASCII, and its identifier says so.
        if (!fullAscii || !addFullAscii(values, end, data)) {
            data.begin(CODE_39, CheckModifier.of(check));
            for (int i = 1; i < end; i++) {
                data.add(CHARACTERS.charAt(values[i]));
            }
        }
        if (check == Check.SEND) {
            data.add(CHARACTERS.charAt(values[end]));
        }
        return true;
    }

    private boolean addFullAscii(int[] values, int end, Data data) {
        data.setModifier((char) (CheckModifier.of(check) + FULL_ASCII_MODIFIER));
        for (int i = 1; i < end; i++) {
            int character = CHARACTERS.charAt(values[i]);
            int shift = FullAscii.SHIFTS.indexOf(character);
            if (shift >= 0) {
                character = ++i < end ? FullAscii.character(shift, values[i]) : FullAscii.NO_PAIR;
            }
            if (character == FullAscii.NO_PAIR) {
                return false;
            }
            data.add(character);
        }
        return true;
    }

    @Override
    public void describe(Sweep sweep, Reading reading, Findings findings) {
        characters.describe(sweep, reading, findings);
    }
}

package dev.scanhead.decoder.strict;

import dev.scanhead.decoder.codabar.CodabarReader;
import dev.scanhead.decoder.code128.Code128Reader;
import dev.scanhead.decoder.code39.Code39Reader;
import dev.scanhead.decoder.code93.Code93Reader;
import dev.scanhead.decoder.ean.EanReader;
import dev.scanhead.decoder.itf.ItfReader;
import dev.scanhead.decoder.sweep.SymbolReader;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.Symbology;
import java.util.ArrayList;
import java.util.List;

/** The reader of each symbology. One that is off is not made, and so costs nothing. */
final class Readers {
    private Readers() {}

    static SymbolReader[] of(Options options) {
        List<SymbolReader> readers = new ArrayList<>();
        if (Code128Reader.isOn(options)) {
            readers.add(new Code128Reader());
        }
        if (EanReader.isOn(options)) {
            readers.add(new EanReader(options));
        }
        if (options.reads(Symbology.CODE_39)) {
            readers.add(new Code39Reader(options));
        }
        if (options.reads(Symbology.CODE_93)) {
            readers.add(new Code93Reader());
        }
        if (options.reads(Symbology.CODABAR)) {
            readers.add(new CodabarReader(options));
        }
        if (options.reads(Symbology.ITF)) {
            readers.add(new ItfReader(options));
        }
        return readers.toArray(new SymbolReader[0]);
    }
}

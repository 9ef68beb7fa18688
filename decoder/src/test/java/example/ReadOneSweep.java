package example;

import dev.scanhead.decoder.Decoder;
import dev.scanhead.decoder.Encoder;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.Symbology;

public class ReadOneSweep {
    public static void main(String[] args) {
        // Widths in any unit, a light one first. Yours would come from a scan engine.
        int[] widths = Encoder.encode(Symbology.EAN_13, "400638133393").widths();

        Decoder decoder = new Decoder(Options.defaults(), read -> System.out.println(read.identifier() + read.text()));
        decoder.sweep(widths, 0, widths.length);
    }
}

import org.jspecify.annotations.NullMarked;

/** Reads and draws linear barcodes. Start at {@link dev.scanhead.decoder.Decoder}. */
@NullMarked
module dev.scanhead.decoder {
    requires static org.jspecify;

    exports dev.scanhead.decoder;
    exports dev.scanhead.decoder.probe;
    exports dev.scanhead.decoder.symbol;
}

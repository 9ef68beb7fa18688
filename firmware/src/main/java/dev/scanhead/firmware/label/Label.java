package dev.scanhead.firmware.label;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.scanhead.decoder.Encoder;
import dev.scanhead.decoder.symbol.Barcode;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.Options.Check;
import dev.scanhead.decoder.symbol.Symbol;
import dev.scanhead.decoder.symbol.Symbology;
import dev.scanhead.firmware.gs1.Gs1Data;
import dev.scanhead.firmware.text.BadInputException;
import dev.scanhead.firmware.text.Escapes;
import dev.scanhead.firmware.text.Spelling;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * A symbol to print or to scan.
 *
 * @param caption the text for under its bars, with no control character and no PIN
 * @param gs1 whether GS1's rules for the size of a carton's symbol apply
 */
public record Label(Barcode barcode, String caption, boolean gs1) {
    private static final int GS1_128_CHARACTERS = 48;
    private static final Options PLAIN = Options.defaults();
    private static final Options CHECKED =
            PLAIN.withCheck(Symbology.CODE_39, Check.SEND).withCheck(Symbology.ITF, Check.SEND);

    private static final Map<String, Function<String, Label>> KINDS = Map.ofEntries(
            kind("code128", Symbology.CODE_128, PLAIN),
            Map.entry("gs1-128", Label::gs1128),
            Map.entry("append", Label::append),
            Map.entry("program", Label::program),
            kind("ean13", Symbology.EAN_13, PLAIN),
            kind("upca", Symbology.UPC_A, PLAIN),
            kind("upce", Symbology.UPC_E, PLAIN),
            kind("ean8", Symbology.EAN_8, PLAIN),
            kind("code39", Symbology.CODE_39, PLAIN),
            kind("code39-check", Symbology.CODE_39, CHECKED),
            kind("code39-full-ascii", Symbology.CODE_39, PLAIN.withFullAscii(true)),
            kind("code39-full-ascii-check", Symbology.CODE_39, CHECKED.withFullAscii(true)),
            kind("code93", Symbology.CODE_93, PLAIN),
            kind("itf", Symbology.ITF, PLAIN),
            kind("itf-check", Symbology.ITF, CHECKED),
            Map.entry("itf14", Label::itf14),
            kind("codabar", Symbology.CODABAR, PLAIN));

    /** Whether the text begins with a kind of label and a colon. */
    public static boolean isLabel(String text) {
        return KINDS.containsKey(kindOf(text));
    }

    /**
     * The label that is written {@code KIND:DATA}.
     *
     * @throws BadInputException if there is no such kind, or it cannot hold the data
     */
    public static Label parse(String text) {
        String kind = kindOf(text);
        Function<String, Label> maker = KINDS.get(kind);
        if (maker == null) {
            throw new BadInputException(
                    kind.isEmpty()
                            ? "a label is KIND:DATA, such as code128:AB or ean13:400638133393"
                            : Spelling.unknown("kind of label", kind, new TreeSet<>(KINDS.keySet())));
        }
        return maker.apply(text.substring(text.indexOf(':') + 1));
    }

    /**
     * An FNC3 symbol, whether or not a reader will accept it. Its escapes stay spelled out, because the reader must
     * tell {@code <x3B>} from the {@code ;} between two steps.
     */
    public static Label program(String steps) {
        String spelledOut = bytesOf(steps.replace("<", "<x3C>"));
        StringBuilder caption = new StringBuilder();
        Escapes.appendPrintable(steps.replaceAll("(?i)(lock\\s*=)[^;]*", "$1****"), caption);
        return new Label(encode(Symbology.CODE_128, Encoder.FNC3 + spelledOut, PLAIN), caption.toString(), false);
    }

    /** Every element in modules, with a quiet zone first and last. */
    public int[] widths() {
        return barcode.widths();
    }

    private static String kindOf(String text) {
        return text.substring(0, Math.max(0, text.indexOf(':'))).toLowerCase(Locale.ROOT);
    }

    private static Map.Entry<String, Function<String, Label>> kind(String name, Symbology symbology, Options options) {
        return Map.entry(name, data -> captioned(encode(symbology, bytesOf(data), options)));
    }

    private static Label append(String data) {
        return captioned(encode(Symbology.CODE_128, Encoder.FNC2 + bytesOf(data), PLAIN));
    }

    private static Label gs1128(String text) {
        Gs1Data data = Gs1Data.parseBracketed(bytesOf(text));
        if (data.error() != null) {
            throw new BadInputException(data.error());
        }
        String joined = data.joined(Encoder.FNC1);
        if (joined.length() > GS1_128_CHARACTERS) {
            throw new BadInputException("GS1-128 holds at most %d characters, AIs and separators included, not %d"
                    .formatted(GS1_128_CHARACTERS, joined.length()));
        }
        return new Label(encode(Symbology.CODE_128, Encoder.FNC1 + joined, PLAIN), data.bracketed(), true);
    }

    private static Label itf14(String digits) {
        if (!digits.matches("[0-9]{13,14}")) {
            throw new BadInputException("ITF-14 takes 13 or 14 digits");
        }
        Barcode barcode = encode(Symbology.ITF, digits.substring(0, 13), CHECKED);
        if (!barcode.text().startsWith(digits)) {
            throw new BadInputException("ITF-14 has check digit " + digits.charAt(13) + ", expected "
                    + barcode.text().charAt(13));
        }
        return new Label(barcode, barcode.text(), true);
    }

    private static Label captioned(Barcode barcode) {
        return new Label(barcode, Escapes.format(barcode.text().getBytes(ISO_8859_1)), false);
    }

    /** One character for each byte. No reader would take more than {@link Symbol#MAX_LENGTH} of them. */
    private static String bytesOf(String text) {
        byte[] bytes = Escapes.parse(text);
        if (bytes.length == 0 || bytes.length > Symbol.MAX_LENGTH) {
            throw new BadInputException("a label holds 1 to " + Symbol.MAX_LENGTH + " bytes, not " + bytes.length);
        }
        return new String(bytes, ISO_8859_1);
    }

    private static Barcode encode(Symbology symbology, String data, Options options) {
        try {
            return Encoder.encode(symbology, data, options);
        } catch (IllegalArgumentException refusal) {
            throw new BadInputException(String.valueOf(refusal.getMessage()));
        }
    }
}

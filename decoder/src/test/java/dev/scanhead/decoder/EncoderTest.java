package dev.scanhead.decoder;

import static dev.scanhead.decoder.Encoder.FNC1;
import static dev.scanhead.decoder.Encoder.FNC3;
import static dev.scanhead.decoder.symbol.Symbology.CODABAR;
import static dev.scanhead.decoder.symbol.Symbology.CODE_128;
import static dev.scanhead.decoder.symbol.Symbology.CODE_39;
import static dev.scanhead.decoder.symbol.Symbology.CODE_93;
import static dev.scanhead.decoder.symbol.Symbology.EAN_13;
import static dev.scanhead.decoder.symbol.Symbology.EAN_8;
import static dev.scanhead.decoder.symbol.Symbology.ITF;
import static dev.scanhead.decoder.symbol.Symbology.UPC_A;
import static dev.scanhead.decoder.symbol.Symbology.UPC_E;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.zxing.ReaderException;
import com.google.zxing.Result;
import com.google.zxing.common.BitArray;
import com.google.zxing.oned.Code128Reader;
import dev.scanhead.decoder.symbol.Barcode;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.Options.Check;
import dev.scanhead.decoder.symbol.Symbology;
import java.util.Arrays;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uk.org.okapibarcode.backend.Codabar;
import uk.org.okapibarcode.backend.Code128;
import uk.org.okapibarcode.backend.Code2Of5;
import uk.org.okapibarcode.backend.Code3Of9;
import uk.org.okapibarcode.backend.Code3Of9Extended;
import uk.org.okapibarcode.backend.Code93;
import uk.org.okapibarcode.backend.Ean;
import uk.org.okapibarcode.backend.Symbol;
import uk.org.okapibarcode.backend.Upc;

class EncoderTest {
    /** Short runs from each part of ISO 8859-1, which is what makes the choice of code sets hard. */
    @Provide
    Arbitrary<String> mixedRuns() {
        return Arbitraries.of("09", "09", "AZ", "`\177", "\0\37", " /", "\240\337", "\340\377")
                .flatMap(range -> Arbitraries.strings()
                        .withCharRange(range.charAt(0), range.charAt(1))
                        .ofMinLength(1)
                        .ofMaxLength(6))
                .list()
                .ofMinSize(1)
                .ofMaxSize(6)
                .map(runs -> String.join("", runs));
    }

    @Property(seed = "128")
    void code128ReadsBackAndIsNoLongerThanOkapis(@ForAll("mixedRuns") String data) throws ReaderException {
        Barcode barcode = Encoder.encode(CODE_128, data);

        assertThat(zxing(barcode).getText()).isEqualTo(data);
        assertThat(elements(barcode).length).isLessThanOrEqualTo(Okapi.elements(new Code128(), data).length);
    }

    @Test
    void code128ChoosesSetsAndFnc4ForTheFewestCharacters() throws ReaderException {
        assertThat(values("AIM1234")).containsExactly(104, 33, 41, 45, 99, 12, 34, 87, 106);
        assertThat(values("a\tb")).startsWith(104, 65, 98, 73, 66);
        assertThat(values("aé")).startsWith(104, 65, 100, 73);
        assertThat(values("ééé123456éé")).startsWith(104, 100, 100, 73, 73, 73, 99, 12, 34, 56, 100, 73, 73);
        assertThat(values("a\211b")).startsWith(104, 65, 100, 98, 73, 66);
        assertThat(values(FNC3 + "a")).startsWith(104, 96, 65);
    }

    @Test
    void fnc1KeepsItsPlaceAndSoItsMeaning() throws ReaderException {
        assertThat(values(FNC1 + "1012A")).startsWith(105, 102, 10);
        assertThat(values("12" + FNC1 + "A")).startsWith(105, 12, 102);
        assertThat(values("a" + FNC1 + "\t\t")).startsWith(104, 65, 102);
        assertThatIllegalArgumentException().isThrownBy(() -> Encoder.encode(CODE_128, "1" + FNC1));
    }

    @Property(seed = "13", tries = 200)
    void eanAndUpcMatchOkapi(@ForAll @NumericChars @StringLength(17) String digits) {
        for (String addOn : new String[] {"", "+" + digits.substring(15), "+" + digits.substring(12)}) {
            assertSameBars(EAN_13, new Ean(Ean.Mode.EAN13), digits.substring(0, 12) + addOn);
            assertSameBars(UPC_A, new Upc(Upc.Mode.UPCA), digits.substring(0, 11) + addOn);
        }
        assertSameBars(EAN_8, new Ean(Ean.Mode.EAN8), digits.substring(0, 7));
        assertSameBars(UPC_E, new Upc(Upc.Mode.UPCE), digits.substring(0, 2) + "345" + digits.charAt(2));
    }

    @Property(seed = "39", tries = 200)
    void code39AndCode93MatchOkapi(
            @ForAll @CharRange(from = 0, to = 127) @StringLength(min = 1, max = 25) String data) {
        assertSameBars(CODE_93, new Code93(), data);

        String plain = "A" + data.replaceAll("[^-0-9A-Z. $/+%]", "");
        Code3Of9 checked = new Code3Of9();
        checked.setModuleWidthRatio(3);
        checked.setCheckDigit(Code3Of9.CheckDigit.MOD43);
        assertThat(elements(Encoder.encode(CODE_39, plain, Options.defaults().withCheck(CODE_39, Check.SEND))))
                .isEqualTo(Okapi.elements(checked, plain));

        Code3Of9Extended extended = new Code3Of9Extended();
        extended.setModuleWidthRatio(3);
        extended.setCheckDigit(Code3Of9Extended.CheckDigit.NONE);
        assertThat(elements(Encoder.encode(CODE_39, data, Options.defaults().withFullAscii(true))))
                .isEqualTo(Okapi.elements(extended, data));
    }

    @Property(seed = "25", tries = 200)
    void itfMatchesOkapi(@ForAll @NumericChars @StringLength(13) String digits) {
        assertThat(elements(Encoder.encode(ITF, digits, Options.defaults().withCheck(ITF, Check.SEND))))
                .isEqualTo(Okapi.elements(new Code2Of5(Code2Of5.ToFMode.INTERLEAVED_WITH_CHECK_DIGIT), digits));
    }

    @Property(seed = "7", tries = 200)
    void codabarMatchesOkapi(
            @ForAll @CharRange(from = 'A', to = 'D') char letter,
            @ForAll @NumericChars @Chars({'-', '$', ':', '/', '.', '+'}) @StringLength(min = 1, max = 20) String data) {
        Codabar okapi = new Codabar();
        okapi.setModuleWidthRatio(3);
        assertSameBars(CODABAR, okapi, letter + data + "B");
    }

    @ParameterizedTest
    @CsvSource({"EAN_8, 5449010, 54490109", "UPC_E, 123455, 01234558", "UPC_E, 09847531+12, 09847531+12"})
    void addsOrKeepsTheCheckDigit(Symbology symbology, String data, String text) {
        assertThat(Encoder.encode(symbology, data).text()).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            CODE_128 | 5 € | Code 128 cannot hold U+20AC
            CODE_128 | `` | there is no data to encode
            EAN_13 | 12345 | EAN-13 takes 12 or 13 digits, not 5
            EAN_13 | 950110153000+123 | EAN-13 takes an add-on of 2 or 5 digits, not 3
            EAN_8 | 54490108 | EAN-8 has check digit 8, expected 9
            EAN_8 | 5449010+12 | EAN-8 takes no add-on
            UPC_A | 0123456789O | UPC-A cannot hold 'O'
            UPC_E | 11234558 | UPC-E must begin with 0, its only number system
            UPC_E | 01234557 | UPC-E has check digit 7, expected 8
            UPC_E | 122453 | UPC-E that ends in 3 needs a third digit of 3 or more
            UPC_E | 123054 | UPC-E that ends in 4 needs a fourth digit other than 0
            UPC_E | 123405 | UPC-E that ends in 5 to 9 needs a fifth digit other than 0
            CODE_39 | a | Code 39 cannot hold 'a'
            CODE_93 | é | Code 93 cannot hold U+00E9
            ITF | 123 | ITF takes an even number of digits, not 3
            CODABAR | 1234 | Codabar takes data between two of the letters A to D, as in A1234B
            """)
    void saysWhyItRefuses(Symbology symbology, String data, String reason) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Encoder.encode(symbology, data))
                .withMessage(reason);
    }

    private static void assertSameBars(Symbology symbology, Symbol okapi, String data) {
        assertThat(elements(Encoder.encode(symbology, data))).as(data).isEqualTo(Okapi.elements(okapi, data));
    }

    private static double[] elements(Barcode barcode) {
        int[] widths = barcode.widths();
        return Arrays.stream(widths, 1, widths.length - 1).asDoubleStream().toArray();
    }

    private static byte[] values(String data) throws ReaderException {
        return zxing(Encoder.encode(CODE_128, data)).getRawBytes();
    }

    private static Result zxing(Barcode barcode) throws ReaderException {
        BitArray row = new BitArray();
        int[] widths = barcode.widths();
        for (int i = 0; i < widths.length; i++) {
            row.appendBits(i % 2 == 1 ? -1 : 0, widths[i]);
        }
        return new Code128Reader().decodeRow(0, row, null);
    }
}

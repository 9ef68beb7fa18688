package dev.scanhead.firmware.label;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scanhead.decoder.Encoder;
import dev.scanhead.decoder.symbol.Symbology;
import dev.scanhead.firmware.text.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            code128:a:b<x09><x41> | a:b<TAB>A
            EAN13:400638133393+12 | 4006381333931+12
            gs1-128:(01)09501101530003(10)AB | (01)09501101530003(10)AB
            append:AB | AB
            program:unlock=1234;gs=<x3B> | unlock=****;gs=<x3B>
            code39-check:AB | AB
            itf14:1540014128876 | 15400141288763
            """)
    void captionsTheData(String text, String caption) {
        assertThat(Label.parse(text).caption()).isEqualTo(caption);
    }

    @Test
    void putsFunctionCharactersInPlace() {
        assertBars("gs1-128:(10)A(21)B", Encoder.FNC1 + "10A" + Encoder.FNC1 + "21B");
        assertBars("append:A<GS>", Encoder.FNC2 + "A\u001d");
        assertBars("program:gs=<x3B>", Encoder.FNC3 + "gs=<x3B>");
    }

    @Test
    void tellsLabelsFromFiles() {
        assertThat(Label.isLabel("upce:123455")).isTrue();
        assertThat(Label.isLabel("upce.png")).isFalse();
        assertThat(Label.isLabel("C:/upce.png")).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4006381333931 | a label is KIND:DATA
            ean-13:4006381333931 | did you mean ean13?
            ean13:4006381333932 | check digit 2, expected 1
            append: | 1 to 1024 bytes, not 0
            code128:\uF003defaults | U+F003 is not in ISO 8859-1
            gs1-128:(01)09501101530003(17)251301 | AI (17): 251301 is not a date
            gs1-128:(10)12345678901234567890(21)12345678901234567890(30)1 | at most 48 characters
            itf14:15400141288764 | check digit 4, expected 3
            """)
    void saysWhyItRefuses(String text, String reason) {
        assertThatThrownBy(() -> Label.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    private static void assertBars(String label, String data) {
        assertThat(Label.parse(label).widths())
                .isEqualTo(Encoder.encode(Symbology.CODE_128, data).widths());
    }
}

package dev.scanhead.firmware.gs1;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scanhead.firmware.gs1.Gs1Data.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Gs1DataTest {
    @Test
    void splitsAMessageByPredefinedLengthsAndSeparators() {
        Gs1Data data = Gs1Data.parse("010950110153000310AB\u001d314000012321X");

        assertThat(data.error()).isNull();
        assertThat(data.elements())
                .containsExactly(
                        new Element("01", "GTIN", "09501101530003"),
                        new Element("10", "BATCH/LOT", "AB"),
                        new Element("3140", "AREA (m²)", "000123"),
                        new Element("21", "SERIAL", "X"));
    }

    @Test
    void toleratesSeparatorsThatAreNotNeeded() {
        Gs1Data data = Gs1Data.parse("0109501101530003\u001d10AB\u001d");

        assertThat(data.error()).isNull();
        assertThat(data.bracketed()).isEqualTo("(01)09501101530003(10)AB");
    }

    @Test
    void goesOnPastAFaultyFieldAndStopsAtAnUnknownAi() {
        Gs1Data data = Gs1Data.parse("010950110153000410AB\u001d0599");

        assertThat(data.elements()).extracting(Element::ai).containsExactly("01", "10");
        assertThat(data.error()).isEqualTo("AI (01): check digit 4, expected 3");
        assertThat(Gs1Data.parse("10AB\u001d0599").error()).isEqualTo("no known AI at character 6");
        assertThat(Gs1Data.parse("").error()).isNotNull();
    }

    @Test
    void separatesOnlyOpenFieldsThatAreNotLast() {
        Gs1Data data = Gs1Data.parseBracketed("(01)09501101530003(10)A(B)\\(17)(422)276(21)7");

        assertThat(data.joined('|')).isEqualTo("010950110153000310A(B)(17)|422276|217");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(00)106141411234567897",
                "(17)240229",
                "(17)251200",
                "(253)9501101530003",
                "(253)9501101530003AB",
                "(3932)978500",
                "(4300)A%20B",
                "(4307)DE",
                "(4330)001250-",
                "(7030)276X",
                "(7251)190001012359",
                "(7258)2/3",
                "(8007)GB82WEST12345698765432",
                "(8008)25010123",
                "(8013)1987654Ad4X4bL5ttr2310c2K",
                "(99)anything"
            })
    void acceptsGoodFields(String text) {
        assertThat(Gs1Data.parseBracketed(text).error()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    (01)0950110153000 | AI (01): length 13, expected 14
                    (10) | AI (10): length 0, expected at least 1
                    (10)123456789012345678901 | AI (10): length 21, expected at most 20
                    (8008)250101235 | AI (8008): length 9, expected at least 10
                    (10)A B | AI (10): ' ' is not allowed
                    (10)é | AI (10): U+00E9 is not allowed
                    (30)12A | AI (30): 'A' is not a digit
                    (17)250229 | AI (17): 250229 is not a date
                    (17)251301 | AI (17): 251301 is not a date
                    (7006)251200 | AI (7006): 251200 is not a date
                    (7003)2512012400 | AI (7003): 2400 is not a time of day
                    (8013)1987654Ad4X4bL5ttr2310c2L | AI (8013): check characters 2L, expected 2K
                    (8007)GB83WEST12345698765432 | AI (8007): GB83WEST12345698765432 is not an IBAN
                    (8006)095011015300030302 | AI (8006): 0302 is not a piece of a total
                    (3932)001500 | AI (3932): 001 is not a currency code
                    (4307)QQ | AI (4307): QQ is not a country code
                    (4300)50% | AI (4300): 50% is not percent-encoded
                    (3106)000001 | AI (3106) does not exist
                    0109501101530003 | GS1 data must begin with an AI in parentheses, such as (01)
                    """)
    void namesTheAiAndTheFault(String text, String error) {
        assertThat(Gs1Data.parseBracketed(text).error()).isEqualTo(error);
    }
}

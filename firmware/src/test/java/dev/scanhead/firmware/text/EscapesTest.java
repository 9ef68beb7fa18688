package dev.scanhead.firmware.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;

class EscapesTest {
    @Test
    void namesAndHexStandForOneByte() {
        assertThat(Escapes.parse("<NUL><TAB><HT><GS><US><DEL><x3B><xff>é"))
                .containsExactly(0, 9, 9, 29, 31, 127, ';', 0xFF, 0xE9);
    }

    @Test
    void aBracketThatBeginsNoEscapeIsItself() {
        String text = "=<E0001 <b> <GS <x3> <xZZ> <";
        assertThat(Escapes.parse(text)).isEqualTo(text.getBytes(ISO_8859_1));
        assertThat(Escapes.format(text.getBytes(ISO_8859_1))).isEqualTo(text);
    }

    @Test
    void aCombiningAccentJoinsItsLetter() {
        assertThat(Escapes.parse("e\u0301")).containsExactly(0xE9);
    }

    @Test
    void refusesACharacterThatHasNoByte() {
        assertThatThrownBy(() -> Escapes.parse("5€")).hasMessageContaining("U+20AC");
    }

    @Property(seed = "1")
    void anyBytesComeBackFromPrintableText(@ForAll byte[] bytes) {
        String text = Escapes.format(bytes);
        assertThat(text.chars()).noneMatch(Character::isISOControl);
        assertThat(Escapes.parse(text)).isEqualTo(bytes);
    }

    @Property(seed = "1")
    void bytesThatSpellAnEscapeComeBackToo(@ForAll @Chars({'<', '>', 'F', 'x'}) String text) {
        assertThat(Escapes.parse(Escapes.format(text.getBytes(ISO_8859_1)))).isEqualTo(text.getBytes(ISO_8859_1));
    }

    @Test
    void nothingThatSteersATerminalIsPrinted() {
        StringBuilder shown = new StringBuilder();
        Escapes.appendPrintable("\033[2J\u009B" + (char) 0x202E + "Ж", shown);
        assertThat(shown).hasToString("<ESC>[2J<x9B><U+202E>Ж");
    }

    @Test
    void utf8IsWhatTheJdkGives() {
        String text = "aé€\uD83D\uDE00".repeat(1000);
        Utf8Buffer buffer = new Utf8Buffer();
        int length = buffer.encode(text);
        assertThat(Arrays.copyOf(buffer.bytes(), length)).isEqualTo(text.getBytes(UTF_8));
    }
}

package dev.scanhead.firmware.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scanhead.firmware.text.BadInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16LE,false", "UTF-16BE,true", "UTF-16BE,false"})
    void meansWhatItPlainlySaysHoweverItWasSaved(Charset charset, boolean marked) throws IOException {
        String text = """
                [Settings]
                code39 = true
                ITF = "On"
                inverse = false
                same_symbol_ms = 750
                redundancy = "2"
                upca-digits = 12
                prefix = "é "
                """.replace("\n", "\r\n");
        Path file = Files.writeString(folder.resolve("rig.toml"), (marked ? "\uFEFF" : "") + text, charset);

        Settings settings = Profile.load(file.toString()).settings();

        assertThat(settings.given().stream().map(setting -> setting.key() + "=" + settings.text(setting)))
                .containsExactlyInAnyOrder(
                        "code39=on",
                        "itf=on",
                        "inverse=off",
                        "same-symbol-ms=750",
                        "redundancy=2",
                        "upca-digits=12",
                        "prefix=é ");
        assertThat(settings.origin(Keys.REDUNDANCY)).isEqualTo(file + ":6");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            adon = "auto"      | rig.toml:3: unknown setting "adon"; did you mean addon?
            addon = "maybe"    | rig.toml:3: addon must be off, auto or require, not "maybe"
            redundancy = 11    | rig.toml:3: redundancy must be a number from 1 to 10, not "11"
            suffix = ["a"]     | rig.toml:3: [settings] suffix must be a single value
            addon = auto       | rig.toml:3: "addon = auto" is not TOML
            ISBT = "off"       | rig.toml:3: isbt is given twice
            [hots]             | rig.toml:3: unknown table "hots"; did you mean host?
            """)
    void aFaultNamesTheFileLineAndKey(String line, String complaint) {
        assertThatThrownBy(() -> load("[settings]\nisbt = true\n" + line + "\n"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void aTableRefusesTheKeysThatNobodyAskedFor() throws IOException {
        Table engine = load("[engine]\nport = 'COM3'\nbuad = 9600\n").table("engine");

        assertThat(engine.text("port")).isEqualTo("COM3");
        assertThat(engine.number("baud", 1, 1_000_000, 115_200)).isEqualTo(115_200);
        assertThatThrownBy(() -> engine.text("chip")).hasMessageEndingWith("rig.toml:1: [engine] chip is missing");
        assertThatThrownBy(engine::refuseOtherKeys)
                .hasMessageEndingWith("rig.toml:3: unknown [engine] key \"buad\"; did you mean baud?");
    }

    @Test
    void aLegacyCodePageIsRefusedInAValueButNotInAComment() throws IOException {
        Path file = Files.writeString(
                folder.resolve("rig.toml"), "# café\n[settings]\nprefix = 'é'\n", StandardCharsets.ISO_8859_1);

        assertThatThrownBy(() -> Profile.load(file.toString()))
                .hasMessageContaining("rig.toml:3: prefix is not in UTF-8");
    }

    @Test
    void refusesWhatIsTooLongOrTooDeep() {
        assertThatThrownBy(() -> load("#".repeat(100_000))).hasMessageContaining("too long");
        assertThatThrownBy(() -> load("a = " + "[".repeat(20_000))).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> load("a.".repeat(20_000) + "a = 1")).isInstanceOf(BadInputException.class);
    }

    @Test
    void bundledProfilesLoadByName() throws IOException {
        assertThat(Profile.bundledNames()).contains("simulated");
        for (String name : Profile.bundledNames()) {
            assertThat(Profile.load(name).table("engine").has("link")).as(name).isTrue();
        }
        assertThatThrownBy(() -> Profile.load("simulator"))
                .hasMessageContaining("no profile \"simulator\"")
                .hasMessageContaining("simulated");
    }

    private Profile load(String text) throws IOException {
        return Profile.load(Files.writeString(folder.resolve("rig.toml"), text).toString());
    }
}

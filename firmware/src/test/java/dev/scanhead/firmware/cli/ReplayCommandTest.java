package dev.scanhead.firmware.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scanhead.firmware.Traffic;
import dev.scanhead.firmware.text.Console;
import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
    private static final String EAN = "ean13:4006381333931";
    private static final String MESSAGE = "]E04006381333931";

    @TempDir
    Path folder;

    @Test
    void messagesGoToStandardOutputAndEventsToStandardError() throws IOException {
        Cli result = Cli.run("replay", capture("a", "program:isbt=on", EAN));

        assertThat(result).isEqualTo(new Cli(0, MESSAGE + "\n", "setting accepted: isbt=on\n"));
    }

    @Test
    void aDashIsStandardInput() throws IOException {
        Cli result = Cli.runWithInput(Files.readAllBytes(capture("a", EAN)), "replay", "--format", "json", "-");

        assertThat(result.out()).startsWith("{\"source\":\"-\",\"id\":\"]E0\"");
    }

    @Test
    void readingNothingIsStatusOne() throws IOException {
        assertThat(Cli.run("replay", "--set", "ean13=off", capture("a", EAN)))
                .isEqualTo(new Cli(1, "", "nothing was read; 'scanhead inspect FILE' says why\n"));
    }

    @Test
    void eachFileStartsFromPowerOnUnlessStateCarriesSettingsOver() throws IOException {
        Path program = capture("program", "program:ean13=off");
        Path label = capture("label", EAN);

        assertThat(Cli.run("replay", program, label, label).lines()).containsExactly(MESSAGE, MESSAGE);
        assertThat(Cli.run("replay", "--state", folder.resolve("state.toml"), program, label)
                        .out())
                .isEmpty();
    }

    @Test
    void aBadFileStopsNeitherTheNextNorWhatItHeldBeforeTheFault() throws IOException {
        Path broken = Files.writeString(capture("broken", EAN), "#x y z\n#1\n", StandardOpenOption.APPEND);

        Cli result = Cli.run(
                "replay", "--set", "addon=auto", folder.resolve("\033[2Jmissing"), broken, capture("a", "code128:A"));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.lines()).containsExactly(MESSAGE, "]C0A");
        assertThat(result.err()).hasLineCount(2).contains("<ESC>[2Jmissing: no such file", "broken");
    }

    @Test
    void aClosedPipeEndsItQuietly() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();

        assertThat(replayInto(Channels.newOutputStream(pipe.sink()))).isEqualTo(new Cli(0, "", ""));
    }

    @Test
    void aFullDiskEndsItWithOneLine() throws IOException {
        Cli result = replayInto(new FileOutputStream("/dev/full"));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(1).startsWith("scanhead: standard output: ");
    }

    private Cli replayInto(OutputStream out) throws IOException {
        String file = capture("a", EAN).toString();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try (out) {
            int status = Main.run(new Console(InputStream.nullInputStream(), out, err, false), "replay", file, file);
            return new Cli(status, "", err.toString(UTF_8));
        }
    }

    private Path capture(String name, String... labels) throws IOException {
        return Traffic.capture(folder.resolve(name), labels);
    }
}

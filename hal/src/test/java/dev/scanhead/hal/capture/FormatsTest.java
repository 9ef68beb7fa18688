package dev.scanhead.hal.capture;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.scanhead.hal.EdgeBatch;
import dev.scanhead.hal.testing.Allocation;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
    private static final String EVENTS = Samples.events();

    static Stream<Named<String>> texts() {
        return Stream.of(
                named("VCD", Samples.vcd()),
                named("Logic 1", Samples.logic1()),
                named("Logic 2", Samples.logic2()),
                named("sigrok CSV", Samples.sigrokCsv()),
                named("gpiomon 1", Samples.gpiomon1()),
                named("gpiomon 2", Samples.gpiomon2()),
                named("width lines", Samples.widths()));
    }

    @ParameterizedTest
    @MethodSource("texts")
    void eachFormatGivesTheSameEdgesHoweverItWasSaved(String text) {
        assertThat(Stream.of(
                        text.getBytes(UTF_8),
                        ("\uFEFF" + text).getBytes(UTF_8),
                        ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE),
                        text.getBytes(UTF_16BE),
                        text.replace("\n", "\r").getBytes(UTF_8),
                        text.replace("\n", "  \n\n").getBytes(UTF_8),
                        text.strip().getBytes(UTF_8),
                        text.toUpperCase(Locale.ROOT).getBytes(UTF_8),
                        ("Till 3, Monday\n\n" + text).getBytes(UTF_8)))
                .map(Replayed::of)
                .allSatisfy(replayed -> {
                    assertThat(replayed.error()).isNull();
                    assertThat(replayed.events()).isEqualTo(EVENTS);
                });
    }

    @ParameterizedTest
    @MethodSource("texts")
    void aPipeMayBringOneByteAtATime(String text) {
        InputStream trickle = new FilterInputStream(new ByteArrayInputStream(text.getBytes(UTF_16LE))) {
            @Override
            public int read(byte[] bytes, int offset, int most) throws IOException {
                return super.read(bytes, offset, Math.min(most, 1));
            }

            @Override
            public int available() {
                return 1;
            }
        };
        assertThat(Replayed.of(trickle, Channels.AUTO).events()).isEqualTo(EVENTS);
    }

    @ParameterizedTest
    @MethodSource("texts")
    void aCutAnywhereKeepsWhatCameBeforeIt(String text) {
        for (int cut = text.length() * 3 / 5; cut < text.length() * 3 / 5 + 70; cut++) {
            Replayed replayed = Replayed.of(text.substring(0, cut));
            assertThat(replayed.error()).isNull();
            assertThat(replayed.events()).startsWith(EVENTS.substring(0, EVENTS.length() / 3));
            if (text.charAt(cut - 1) != '\n' && !text.startsWith("$")) {
                assertThat(replayed.notes()).anyMatch(note -> note.contains("cut off"));
            }
        }
    }

    @Test
    void readsCsvAsSpreadsheetsSaveIt() {
        String csv = Samples.logic2();
        assertThat(Stream.of(
                        "sep=;\n" + csv.replace(',', ';').replace('.', ','),
                        csv.replace(',', '\t'),
                        csv.replaceAll("[^,\n]+", "\"$0\"").replace('.', ','),
                        csv.replace("\n", ",,\n,,,,\n"),
                        csv.replaceAll("0\\.0*(\\d+)", "$1E-09"),
                        csv.replaceAll("0\\.(\\d{6})000", "$1").replace("[s]", "(µs)"),
                        csv.substring(csv.indexOf('\n') + 1)))
                .allSatisfy(text -> assertThat(Replayed.of(text).events()).isEqualTo(EVENTS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"5 2.5 1.5 7", "5,2.5,1.5,7", "5, 2.5, 1.5, 7", "5;2,5;1,5;7", "5\t2,5\t1,5\t7 # note"})
    void widthsMayBePartedInAnyUsualWay(String line) {
        assertThat(Replayed.of(line + "\n").events()).isEqualTo("bar@5 space@7 bar@9");
    }

    @Test
    void aGpiomonEdgeThatRepeatsItsDirectionMarksALoss() {
        assertThat(Replayed.of("0.00001 rising a\n0.00002 falling a\n0.00005 falling a\n")
                        .events())
                .isEqualTo("bar@10 space@20 lost@50 space@50");
    }

    @Test
    void readsASigrokSessionFromAFileOrAPipe(@TempDir Path folder) throws IOException {
        assertThat(Replayed.of(Samples.session()).events()).isEqualTo(EVENTS);
        Path file = Files.write(folder.resolve("named.txt"), Samples.session());
        try (Capture capture = Capture.open(file, Channels.AUTO, note -> {})) {
            assertThat(capture.isWand()).isFalse();
            assertThat(capture.progress()).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @MethodSource("texts")
    void readingAllocatesNothing(String text) throws Exception {
        // Each copy of the samples starts its time again, which is noted only once.
        String samples = text.substring(text.indexOf('\n', text.indexOf('\n', text.length() / 4) + 1) + 1);
        byte[] bytes = (text + samples.repeat(2500)).getBytes(UTF_8);
        try (Capture capture = Capture.open(new ByteArrayInputStream(bytes), "in", Channels.AUTO, note -> {})) {
            EdgeBatch batch = new EdgeBatch();
            assertThat(Allocation.of(() -> {
                        for (int i = 0; i < 12; i++) {
                            capture.read(batch);
                        }
                    }))
                    .isZero();
            assertThat(capture.read(batch)).isTrue();
        }
    }
}

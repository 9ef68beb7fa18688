package dev.scanhead.firmware.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReadmeTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern TRANSCRIPT = Pattern.compile("    \\$ \\./scanhead (.*)\n((?:    .*\n)*)");
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");

    @Test
    void eachCommandPrintsWhatIsShownUnderIt() throws IOException {
        Stream<MatchResult> transcripts =
                TRANSCRIPT.matcher(Files.readString(ROOT.resolve("README.md"))).results();

        assertThat(transcripts).hasSize(2).allSatisfy(transcript -> {
            Object[] arguments =
                    transcript.group(1).replace("examples/", "../examples/").split(" ");
            assertThat(Cli.run(arguments).out().indent(4)).isEqualTo(transcript.group(2));
        });
    }

    @Test
    void everyLinkInTheManualLeadsToAFile() throws IOException {
        try (Stream<Path> pages = Files.list(ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(ROOT.resolve("README.md")), pages)
                    .filter(Files::isRegularFile)
                    .toList()) {
                assertThat(LOCAL_LINK.matcher(Files.readString(page)).results())
                        .allSatisfy(link ->
                                assertThat(page.resolveSibling(link.group(1))).exists());
            }
        }
    }
}

package dev.scanhead.firmware.settings;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SettingsManualTest {
    @Test
    void theTableInTheManualIsTheDeclarations() throws IOException {
        StringBuilder table = new StringBuilder("| Key | Default | Values | Meaning |\n|---|---|---|---|\n");
        Setting.Group group = null;
        for (Setting<?> setting : Keys.all()) {
            if (setting.group() != group) {
                group = setting.group();
                table.append("| **%s** | | | |\n".formatted(group.title()));
            }
            table.append(row(setting));
        }
        String manual = Files.readString(Path.of("../docs/settings.md"));

        assertThat(manual.contains("## Keys\n\n" + table + "\n"))
                .as("docs/settings.md should have this table:%n%s", table)
                .isTrue();
    }

    private static String row(Setting<?> setting) {
        String usual = setting.defaultText().isEmpty() ? "empty" : code(setting.defaultText());
        String values = setting.choices().isEmpty()
                ? setting.allowed()
                : setting.choices().stream().map(SettingsManualTest::code).collect(joining(" "));
        return "| %s | %s | %s | %s |\n".formatted(code(setting.key()), usual, values, setting.help());
    }

    private static String code(String text) {
        return "`" + text + "`";
    }
}

package dev.scanhead.firmware.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scanhead.firmware.settings.Keys;
import dev.scanhead.firmware.settings.Program;
import dev.scanhead.firmware.settings.Settings;
import dev.scanhead.firmware.settings.SettingsStore;
import dev.scanhead.firmware.text.BadInputException;
import dev.scanhead.firmware.text.Escapes;
import dev.scanhead.hal.testing.FuzzTarget;
import java.io.IOException;
import java.util.List;

/** FNC3 payloads, one a line: each is applied whole or not at all, and what it sets can be written and read back. */
public final class ProgramFuzzTest implements FuzzTarget {
    @Override
    public void test(byte[] input) throws IOException {
        String escaped = Escapes.format(input);
        assertThat(escaped.chars().noneMatch(Character::isISOControl)).isTrue();
        assertThat(Escapes.parse(escaped)).isEqualTo(input);

        SettingsStore store = SettingsStore.inMemory(Settings.DEFAULTS, Settings.DEFAULTS);
        for (String payload : new String(input, ISO_8859_1).split("\n", 4)) {
            List<String> before = assignments(store.current());
            boolean locked = store.isLocked();
            try {
                store.apply(Program.parse(payload), 0);
            } catch (BadInputException refusal) {
                assertThat(assignments(store.current())).isEqualTo(before);
                assertThat(store.isLocked()).isEqualTo(locked);
                continue;
            }
            if (locked) {
                assertThat(payload).containsIgnoringCase("unlock");
            }
            List<String> after = assignments(store.current());
            assertThat(assignments(Settings.parse(after, "fuzz"))).isEqualTo(after);
        }
    }

    private static List<String> assignments(Settings settings) {
        return Keys.all().stream()
                .map(setting -> setting.key() + "=" + settings.text(setting))
                .toList();
    }
}

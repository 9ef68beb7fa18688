package dev.scanhead.firmware.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.scanhead.firmware.ChildJvm;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A few kills in every build. {@code checks/kill-while-saving} asks for 200. */
class KilledWhileSavingTest {
    private static final int KILLS = Integer.getInteger("kills", 3);

    @Test
    void leavesTheOldSettingsOrTheNew(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("state.toml");
        Random random = new Random(1);
        for (int kill = 0; kill < KILLS; kill++) {
            int acknowledged = saveUntilKilled(file, random.nextInt(20_000_000));

            Settings found = open(file).current();
            assertThat(found.get(Keys.SAME_SYMBOL_MS))
                    .isBetween(acknowledged, acknowledged + 1)
                    .isEqualTo(found.get(Keys.APPEND_TIMEOUT_MS));
        }
        assertThat(folder.toFile().list()).as("drafts do not pile up").hasSizeLessThanOrEqualTo(2);
    }

    /** The child: saves one pair of settings after another, and prints each once it is acknowledged. */
    public static void main(String[] args) throws IOException {
        SettingsStore store = open(Path.of(args[0]));
        for (int value = 1; value < 100_000; value++) {
            store.apply(Program.parse("same-symbol-ms=" + value + ";append-timeout-ms=" + value), 0);
            System.out.print(value + "\n");
        }
    }

    private static int saveUntilKilled(Path file, long nanos) throws Exception {
        Process child =
                ChildJvm.start("-XX:TieredStopAtLevel=1", KilledWhileSavingTest.class.getName(), file.toString());
        try (BufferedReader acknowledgements = child.inputReader(UTF_8)) {
            String first = acknowledgements.readLine();
            LockSupport.parkNanos(nanos);
            child.toHandle().destroyForcibly();
            child.waitFor();
            return Integer.parseInt(acknowledgements.lines().reduce(first, (earlier, later) -> later));
        }
    }

    private static SettingsStore open(Path file) throws IOException {
        return SettingsStore.open(Settings.DEFAULTS, Settings.DEFAULTS, file, warning -> fail(warning));
    }
}

package dev.scanhead.firmware.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scanhead.firmware.cli.Cli;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoctorTest {
    @TempDir
    private Path folder;

    @Test
    void measuresASoundSignal() throws Exception {
        Cli doctor = examine("", "ean13:400638133393");
        assertThat(doctor.status()).isZero();
        assertThat(doctor.out())
                .contains("sweeps a second", "narrowest is 20.0 us", "right: read ]E04006381333931")
                .doesNotContain("FAIL", "warn");
    }

    @Test
    void findsAWrongPolarityAndShowsNoPin() throws Exception {
        Cli doctor = examine("bar = 'low'", "program:lock=1234");
        assertThat(doctor.status()).isEqualTo(2);
        assertThat(doctor.out()).contains("FAIL  polarity", "swap bar").doesNotContain("1234");
    }

    @Test
    void saysWhatToCheckWhenNothingComes() throws Exception {
        try (FakeEngine engine = new FakeEngine("timestamper", folder)) {
            Cli doctor = Cli.run("doctor", "--profile", "timestamper", "--port", engine.pty.port(), "--seconds", 1);
            assertThat(doctor.status()).isEqualTo(2);
            assertThat(doctor.out()).contains("FAIL  signal", "flashed");
        }
    }

    @Test
    void goesOnAfterAFault() {
        Cli doctor = Cli.run("doctor", "--port", folder.resolve("engine"), "--host-port", folder.resolve("host"));
        assertThat(doctor.status()).isEqualTo(2);
        assertThat(doctor.lines()).hasSize(2).allMatch(line -> line.matches("FAIL .* no such serial port.*"));
    }

    private Cli examine(String engineKey, String label) throws Exception {
        Path profile = Files.writeString(folder.resolve("rig.toml"), "[engine]\nlink = 'serial'\n" + engineKey);
        try (FakeEngine engine = new FakeEngine("timestamper", folder);
                Running doctor =
                        new Running("doctor", "--profile", profile, "--port", engine.pty.port(), "--seconds", 600)) {
            // More than the terminal can hold, so the first of them have been read when the last is written.
            for (int i = 0; i < 1000; i++) {
                engine.scan(label);
            }
            return new Cli(doctor.stop(), String.join("\n", doctor.lines()), doctor.err());
        }
    }
}

package dev.scanhead.hal.serial;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.scanhead.hal.testing.Allocation;
import dev.scanhead.hal.testing.Await;
import dev.scanhead.hal.testing.Pty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SerialLineTest {
    @TempDir
    Path folder;

    private final List<String> log = new ArrayList<>();
    private final byte[] buffer = new byte[256];

    @Test
    void carriesEveryByteBothWays() throws Exception {
        byte[] all = new byte[256];
        for (int i = 0; i < all.length; i++) {
            all[i] = (byte) i;
        }
        try (Pty pty = new Pty(folder.resolve("tty"));
                SerialLine line = open(pty.port())) {
            assertThat(line.read(buffer, 0, 1)).as("silence").isZero();
            assertThat(line.write(all, 0, all.length)).isTrue();
            assertThat(pty.read(all.length)).isEqualTo(all);
            pty.write(all);
            for (int count = 0; count < all.length; ) {
                count += line.read(buffer, count, all.length - count);
            }
            assertThat(buffer).isEqualTo(all);
        }
    }

    @Test
    void reopensAPortThatReturns() throws Exception {
        try (Pty pty = new Pty(folder.resolve("tty"));
                SerialLine line = open(pty.port())) {
            pty.unplug();
            assertThat(line.read(buffer, 0, 1)).isEqualTo(SerialLine.AWAY);
            assertThat(line.write(buffer, 0, 1)).isFalse();
            pty.plug();
            Await.until("the port is back", () -> line.write("hello".getBytes(ISO_8859_1), 0, 5));
            assertThat(pty.readText(5)).isEqualTo("hello");
            assertThat(log).containsExactly(pty.port() + " is gone; waiting for it to return", pty.port() + " is back");
        }
    }

    @Test
    void followsAnAdapterThatReturnsUnderAnotherName() throws Exception {
        Path byId = Files.createDirectory(folder.resolve("by-id"));
        try (Pty pty = new Pty(byId.resolve("usb-adapter"))) {
            Path name = Files.createSymbolicLink(folder.resolve("ttyUSB0"), Path.of(pty.port()));
            try (SerialLine line = new SerialLine(new SerialConfig(name.toString(), 9600), byId.toFile(), log::add)) {
                pty.unplug();
                Files.delete(name);
                pty.plug();
                Await.until("the port is back", () -> line.write(new byte[] {'x'}, 0, 1));
                assertThat(pty.readText(1)).isEqualTo("x");
            }
        }
    }

    @Test
    void readsAndWritesWithoutAllocating() throws Exception {
        try (Pty pty = new Pty(folder.resolve("tty"));
                SerialLine line = open(pty.port())) {
            pty.write(new byte[1000]);
            long bytes = Allocation.of(() -> {
                for (int i = 0; i < 100; i++) {
                    line.write(buffer, 0, line.read(buffer, 0, 1));
                }
            });
            assertThat(bytes).isZero();
            assertThat(pty.read(100)).containsOnly(0);
        }
    }

    @Test
    void saysWhyAPortCannotBeUsed() throws Exception {
        String missing = folder.resolve("missing").toString();
        assertThatIOException()
                .isThrownBy(() -> open(missing))
                .withMessageStartingWith(missing + ": no such serial port; this machine has ");
        String file = Files.createFile(folder.resolve("file")).toString();
        assertThatIOException().isThrownBy(() -> open(file)).withMessage(file + ": not a serial port");
        try (Pty pty = new Pty(folder.resolve("tty"));
                SerialLine unused = open(pty.port())) {
            assertThatIOException().isThrownBy(() -> open(pty.port())).withMessageEndingWith("in use");
        }
    }

    @Test
    void framingIsChecked() {
        assertThat(new Framing("7e1").dataBits()).isEqualTo(7);
        assertThatIllegalArgumentException().isThrownBy(() -> new Framing("9N1"));
    }

    private SerialLine open(String port) throws IOException {
        return SerialLine.open(new SerialConfig(port, 115_200), log::add);
    }
}

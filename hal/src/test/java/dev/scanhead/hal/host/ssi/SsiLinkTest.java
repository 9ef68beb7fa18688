package dev.scanhead.hal.host.ssi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scanhead.hal.host.Ports;
import dev.scanhead.hal.host.ssi.Handshake.Answer;
import dev.scanhead.hal.serial.SerialConfig;
import dev.scanhead.hal.serial.SerialLine;
import dev.scanhead.hal.testing.Await;
import dev.scanhead.hal.testing.Pty;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SsiLinkTest {
    private static final class Wanted implements SsiLink.Delivery {
        @Override
        public boolean isDiscarded() {
            return false;
        }

        @Override
        public void discard() {
            throw new AssertionError("the host refused nothing");
        }
    }

    /** No thread listens here, so it is the write that finds the port gone. */
    @Test
    void aPacketWhoseWriteFailedIsARepeatSinceTheHostMayHaveIt(@TempDir Path folder) throws Exception {
        List<String> log = new CopyOnWriteArrayList<>();
        Handshake handshake = new Handshake(Await.PATIENCE);
        try (Pty cable = new Pty(folder.resolve("tty"));
                SerialLine line = SerialLine.open(new SerialConfig(cable.port(), 9600), log::add)) {
            SsiLink link = new SsiLink(line, handshake, new Pause(), new FakeDevice().parts(), new Wanted(), log::add);
            cable.unplug();
            var delivery = Ports.inBackground(() -> {
                link.deliver(Ports.CODE_128, new byte[] {'A'}, 0, 1);
                return true;
            });
            Await.until("the write fails", () -> !log.isEmpty());
            cable.plug();
            assertThat(new Till(cable).read().hex()).isEqualTo("06 F3 00 01 03 41");
            handshake.offer(Answer.ACCEPTED, false);
            assertThat(delivery.get()).isTrue();
        }
    }
}

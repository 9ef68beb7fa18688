package dev.scanhead.firmware.live;

import static dev.scanhead.hal.testing.Events.batch;
import static dev.scanhead.hal.testing.Events.spell;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scanhead.hal.panel.Panel;
import dev.scanhead.hal.panel.PanelWiring;
import dev.scanhead.hal.panel.Trigger;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ShutterTest {
    @Test
    void showsTheReaderOnlyWhatPassesDuringAScan() throws IOException {
        try (Panel panel = Panel.open(new PanelWiring(Trigger.Mode.HOST, Map.of()))) {
            Shutter shutter = new Shutter(panel.trigger());
            assertThat(spell(shutter.admit(batch("bar@10 sweep@15 space@20")))).isEqualTo("sweep@15 idle@20");
            assertThat(shutter.isOpen()).isFalse();

            panel.trigger().startDecoding();
            assertThat(shutter.follow()).isTrue();
            assertThat(spell(shutter.change())).isEqualTo("space@20");
            assertThat(spell(shutter.admit(batch("bar@30 space@40")))).isEqualTo("bar@30 space@40");
            assertThat(shutter.isOpen()).isTrue();

            shutter.onRead();
            assertThat(shutter.isOpen()).isFalse();
            assertThat(shutter.follow()).isTrue();
            assertThat(spell(shutter.change())).isEqualTo("bar@40");
            assertThat(shutter.follow()).isFalse();
        }
    }
}

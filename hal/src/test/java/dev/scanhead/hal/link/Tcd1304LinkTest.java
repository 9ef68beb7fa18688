package dev.scanhead.hal.link;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scanhead.hal.EdgeBatch;
import dev.scanhead.hal.testing.Allocation;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class Tcd1304LinkTest {
    private static final int FRAME_BYTES = 7388;

    private final Tcd1304Link link = new Tcd1304Link(100, 2_000_000);
    private final Wire wire = new Wire(link);

    @Test
    void asksOnceForAFrameThatIsAWholeNumberOfExposures() {
        assertThat(HexFormat.of().formatHex(link.request())).isEqualTo("4552%08x%08x0001", 200, 14_800);
        assertThat(link.request()).isEmpty();
    }

    @Test
    void aHighSampleIsDarkAndDummiesDoNotCount() {
        link.request();
        assertThat(wire.send(frameWithBar())).matches("space@0 bar@(199|200) space@(239|240) sweep@7296");
        assertThat(link.request()).isNotEmpty();
    }

    @Test
    void afterASurplusItWaitsForSilenceBeforeItAsksAgain() {
        link.request();
        assertThat(wire.send(Arrays.copyOf(frameWithBar(), FRAME_BYTES + 2))).isEmpty();
        assertThat(wire.send(frameWithBar())).isEmpty();
        assertThat(link.request()).isEmpty();
        wire.silence(1);
        assertThat(link.request()).isNotEmpty();
        assertThat(link.faults()).isOne();
    }

    @Test
    void asksAgainWhenNoAnswerComes() {
        link.request();
        wire.silence(9);
        assertThat(link.request()).isEmpty();
        wire.silence(2);
        assertThat(link.request()).isNotEmpty();
    }

    @Test
    void allocatesNothing() throws Exception {
        byte[] frame = frameWithBar();
        EdgeBatch batch = new EdgeBatch();
        long allocated = Allocation.of(() -> {
            link.request();
            link.receive(frame, frame.length, Link.TICK, batch);
        });
        assertThat(allocated).isZero();
        assertThat(link.frames()).isPositive();
    }

    /** Pixels 100 to 119 are dark, and so are the dummy samples before the first pixel. */
    private static byte[] frameWithBar() {
        byte[] frame = new byte[FRAME_BYTES];
        for (int pixel = -32; pixel < FRAME_BYTES / 2 - 32; pixel++) {
            frame[2 * (pixel + 32) + 1] = (byte) (pixel < 0 || (pixel >= 100 && pixel < 120) ? 0x0D : 0x05);
        }
        return frame;
    }
}

package dev.scanhead.hal.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MessageRingTest {
    @Test
    void keepsEachMessageWholeAndInOrderAsItWraps() {
        MessageRing ring = new MessageRing(5, 32);
        Queue<byte[]> model = new ArrayDeque<>();
        Random random = new Random(1);
        for (int step = 0; step < 50_000; step++) {
            byte[] message = new byte[random.nextInt(14)];
            random.nextBytes(message);
            int held = model.stream().mapToInt(bytes -> bytes.length).sum();
            if (ring.offer(message.length, message, message.length)) {
                model.add(message);
            } else {
                // Wrapping wastes less than one message at the end.
                assertThat(model.size() == 5 || held + message.length + 13 >= 32)
                        .isTrue();
            }
            while (!model.isEmpty() && random.nextInt(5) < 2) {
                int from = ring.firstOffset();
                assertThat(Arrays.copyOfRange(ring.bytes(), from, from + ring.firstLength()))
                        .isEqualTo(model.remove())
                        .hasSize(ring.firstCodeType());
                ring.removeFirst();
            }
            assertThat(ring.size()).isEqualTo(model.size()).isLessThanOrEqualTo(5);
        }
    }

    @Test
    void refusesAMessageLargerThanItself() {
        assertThat(new MessageRing(5, 32).offer(0, new byte[33], 33)).isFalse();
    }
}

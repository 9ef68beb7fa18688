package dev.scanhead.hal.host.ssi;

import static dev.scanhead.hal.host.ssi.Handshake.Answer.ACCEPTED;
import static dev.scanhead.hal.host.ssi.Handshake.Answer.RESEND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scanhead.hal.host.Ports;
import dev.scanhead.hal.testing.Await;
import org.junit.jupiter.api.Test;

class HandshakeTest {
    private final Handshake handshake = new Handshake(Await.PATIENCE);

    @Test
    void waitsForTheAnswerToEveryCopy() throws Exception {
        handshake.expect(false);
        handshake.expect(true);
        handshake.offer(ACCEPTED, false);
        var answer = Ports.inBackground(handshake::await);
        Thread.sleep(50);
        assertThat(answer).isNotDone();
        assertThat(handshake.offer(RESEND, false)).isTrue();
        assertThat(answer.get()).isEqualTo(ACCEPTED);
    }

    @Test
    void ignoresAnAckThatBelongsToAnEarlierPacket() {
        assertThat(handshake.offer(ACCEPTED, false)).isFalse();
        handshake.expect(false);
        assertThat(handshake.offer(ACCEPTED, true)).isFalse();
        handshake.expectRepeat();
        assertThat(handshake.offer(ACCEPTED, true)).isTrue();
    }
}

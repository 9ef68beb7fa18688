package dev.scanhead.hal.host.ssi;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.scanhead.hal.Indicator;
import dev.scanhead.hal.Indicator.Signal;
import dev.scanhead.hal.ScanControl;
import dev.scanhead.hal.host.ssi.Handshake.Answer;

/** Obeys and answers the host's commands, and passes its ACKs and NAKs to the handshake. */
final class Responder implements PacketReader.Listener {
    /** Beep codes come in fives: short high, short low, long high, long low. Warbles and mixed tones follow. */
    private static final int BEEPS_IN_GROUP = 5;

    private static final int FIRST_MIXED_BEEP = 0x14;
    private static final int LAST_BEEP = 0x1A;

    private final Wire wire;
    private final Handshake handshake;
    private final ScanControl control;
    private final Indicator indicator;
    private final byte[] revision;
    private final Packet reply = new Packet();
    private boolean replyRepeatable;

    Responder(Wire wire, Handshake handshake, ScanControl control, Indicator indicator, String release) {
        this.wire = wire;
        this.handshake = handshake;
        this.control = control;
        this.indicator = indicator;
        // Release, board type (F for flash), engine code and program checksum. Hosts split it at the spaces.
        revision = (release.replace(' ', '-') + " F 0 00").getBytes(US_ASCII);
    }

    @Override
    public void onPacket(int opcode, int status, byte[] bytes, int offset, int length) {
        boolean repeated = (status & Packet.RETRANSMIT) != 0;
        int argument = length == 1 ? Byte.toUnsignedInt(bytes[offset]) : -1;
        switch (opcode) {
            case Packet.CMD_ACK -> {
                handshake.offer(Answer.ACCEPTED, repeated);
                replyRepeatable = false;
            }
            case Packet.CMD_NAK -> onNak(argument, repeated);
            case Packet.START_DECODE -> acknowledgeIf(control.startDecoding());
            case Packet.STOP_DECODE -> acknowledgeIf(control.stopDecoding());
            case Packet.SCAN_ENABLE, Packet.SCAN_DISABLE -> {
                control.setEnabled(opcode == Packet.SCAN_ENABLE);
                acknowledgeIf(true);
            }
            case Packet.BEEP -> acknowledgeIf(beep(argument));
            case Packet.REQUEST_REVISION ->
                send(reply.begin(Packet.REPLY_REVISION, 0).put(revision, 0, revision.length));
            default -> send(nak(Packet.NAK_BAD_CONTEXT));
        }
    }

    @Override
    public void onDamage() {
        handshake.expectRepeat();
        send(nak(Packet.NAK_RESEND));
        replyRepeatable = false; // Or two ends that cannot hear each other would trade NAKs for ever.
    }

    private void onNak(int cause, boolean repeated) {
        boolean refused = cause == Packet.NAK_BAD_CONTEXT || cause == Packet.NAK_DENIED || cause == Packet.NAK_CANCEL;
        if (!handshake.offer(refused ? Answer.REFUSED : Answer.RESEND, repeated) && !refused && replyRepeatable) {
            reply.markRetransmitted();
            send(reply);
        }
    }

    private boolean beep(int code) {
        if (code < 0 || code > LAST_BEEP) {
            return false;
        }
        if (code >= FIRST_MIXED_BEEP) {
            indicator.show(Signal.SETTING_ACCEPTED);
        } else {
            indicator.show(code / BEEPS_IN_GROUP % 2 == 0 ? Signal.READ : Signal.ERROR);
        }
        return true;
    }

    private void acknowledgeIf(boolean done) {
        send(done ? reply.begin(Packet.CMD_ACK, 0) : nak(Packet.NAK_DENIED));
    }

    private Packet nak(int cause) {
        return reply.begin(Packet.CMD_NAK, 0).put(cause);
    }

    private void send(Packet packet) {
        replyRepeatable = packet.writeTo(wire);
    }
}

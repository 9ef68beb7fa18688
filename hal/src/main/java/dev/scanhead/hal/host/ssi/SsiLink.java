package dev.scanhead.hal.host.ssi;

import dev.scanhead.hal.Indicator;
import dev.scanhead.hal.ScanControl;
import dev.scanhead.hal.host.Daemon;
import dev.scanhead.hal.host.HostLink;
import dev.scanhead.hal.host.ssi.Handshake.Answer;
import dev.scanhead.hal.serial.SerialLine;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.time.Duration;
import java.util.function.Consumer;

/** Sends each message as DECODE_DATA packets, one at a time, each until the host accepts or refuses it. */
public final class SsiLink implements HostLink {
    /** Every packet of a long message repeats the code type. */
    private static final int MAX_DATA = Packet.MAX_LENGTH - Packet.HEADER_BYTES - 1;

    /** Where a Zebra scanner gives the message up. This one says so, and keeps trying. */
    private static final int USUAL_COPIES = 3;

    /** Two empty reads make 200 ms, the longest pause within a packet. */
    private static final int SILENT_READS = 2;

    private final SerialLine line;
    private final Handshake handshake;
    private final Indicator indicator;
    private final Consumer<String> log;
    private final Wire wire = this::write;
    private final Packet packet = new Packet();

    private SsiLink(SerialLine line, Duration timeout, Indicator indicator, Consumer<String> log) {
        this.line = line;
        this.indicator = indicator;
        this.log = log;
        handshake = new Handshake(timeout);
    }

    /**
     * A link that owns the line, and listens to the host from now on.
     *
     * @param timeout how long the host has to answer a packet
     * @param release the software's name and version, for REPLY_REVISION
     */
    public static SsiLink start(
            SerialLine line,
            Duration timeout,
            String release,
            ScanControl control,
            Indicator indicator,
            Consumer<String> log) {
        SsiLink link = new SsiLink(line, timeout, indicator, log);
        PacketReader reader = new PacketReader(new Responder(link.wire, link.handshake, control, indicator, release));
        Daemon.start("host-listener", () -> link.listen(reader));
        return link;
    }

    @Override
    public void deliver(int codeType, byte[] bytes, int offset, int length) throws IOException, InterruptedException {
        int sent = 0;
        do {
            int count = Math.min(MAX_DATA, length - sent);
            packet.begin(Packet.DECODE_DATA, sent + count < length ? Packet.CONTINUATION : 0)
                    .put(codeType)
                    .put(bytes, offset + sent, count);
            if (!exchange()) {
                indicator.show(Indicator.Signal.ERROR);
                log.accept("the SSI host refused a message; it is not sent again");
                return;
            }
            sent += count;
        } while (sent < length);
    }

    @Override
    public void close() {
        line.close();
    }

    /** Sends the packet until the host makes up its mind, and returns whether it accepted. */
    private boolean exchange() throws IOException, InterruptedException {
        for (long copies = 1; ; copies++) {
            transmit(copies > 1);
            Answer answer = handshake.await();
            if (answer == Answer.ACCEPTED || answer == Answer.REFUSED) {
                if (copies > USUAL_COPIES) {
                    log.accept("the SSI host acknowledges again");
                }
                return answer == Answer.ACCEPTED;
            }
            if (copies == USUAL_COPIES) {
                log.accept("the SSI host does not acknowledge; messages wait for it");
            }
            packet.markRetransmitted();
        }
    }

    private void transmit(boolean retransmission) throws IOException {
        while (!line.isClosed()) {
            handshake.expect(retransmission);
            if (packet.writeTo(wire)) {
                return;
            }
            handshake.retract();
        }
        throw new ClosedChannelException();
    }

    /** One at a time, so that a reply never lands inside a data packet. */
    private synchronized boolean write(byte[] bytes, int length) {
        return line.write(bytes, 0, length);
    }

    private void listen(PacketReader reader) {
        byte[] input = new byte[Packet.MAX_LENGTH];
        int silentReads = 0;
        while (!line.isClosed()) {
            int count = line.read(input, 0, input.length);
            for (int i = 0; i < count; i++) {
                reader.accept(input[i]);
            }
            silentReads = count > 0 ? 0 : silentReads + 1;
            if (silentReads == SILENT_READS) {
                reader.silence();
            }
        }
    }
}

package dev.scanhead.hal.host.ssi;

/**
 * Finds the host's packets in a stream of bytes. SSI has no start marker, so after damage every later byte is tried as
 * the start of a packet.
 */
final class PacketReader {
    /** Hears of each sound packet, and once of each stretch of damage that the host should send again. */
    interface Listener {
        /** The data is at {@code bytes[offset]}, and holds only during the call. */
        void onPacket(int opcode, int status, byte[] bytes, int offset, int length);

        void onDamage();
    }

    private enum State {
        IN_STEP,
        DAMAGED,
        DAMAGE_REPORTED
    }

    /** A host may send this before any packet, to rouse a scanner that sleeps. */
    private static final int WAKEUP = 0;

    /** The high four bits of the status are unused. */
    private static final int LAST_STATUS = 0x0F;

    private final Listener listener;
    private final byte[] window = new byte[Packet.MAX_LENGTH + Packet.CHECKSUM_BYTES];
    private int size;
    private State state = State.IN_STEP;

    PacketReader(Listener listener) {
        this.listener = listener;
    }

    void accept(byte next) {
        window[size++] = next;
        takeWhatIsComplete();
    }

    /** The line has been quiet for longer than any pause within a packet, so what is unfinished will stay so. */
    void silence() {
        while (size > 0) {
            skipByte();
            takeWhatIsComplete();
        }
        if (state == State.DAMAGED) {
            listener.onDamage();
        }
        state = State.IN_STEP;
    }

    private void takeWhatIsComplete() {
        while (size > 0) {
            int length = at(Packet.LENGTH);
            if (length == WAKEUP) {
                drop(1);
            } else if (length < Packet.HEADER_BYTES || isFalseStart()) {
                skipByte();
            } else if (size < length + Packet.CHECKSUM_BYTES) {
                return;
            } else {
                takeOrSkip(length);
            }
        }
    }

    /** Out of step the status must be plausible too, or a false length would hold up the packets behind it. */
    private boolean isFalseStart() {
        return (size > Packet.SOURCE && at(Packet.SOURCE) != Packet.FROM_HOST)
                || (size > Packet.STATUS && state != State.IN_STEP && at(Packet.STATUS) > LAST_STATUS);
    }

    private void takeOrSkip(int length) {
        if ((at(length) << 8 | at(length + 1)) == Packet.checksum(window, 0, length)) {
            state = State.IN_STEP;
            listener.onPacket(
                    at(Packet.OPCODE), at(Packet.STATUS), window, Packet.HEADER_BYTES, length - Packet.HEADER_BYTES);
            drop(length + Packet.CHECKSUM_BYTES);
            return;
        }
        if (state == State.IN_STEP) {
            state = State.DAMAGE_REPORTED;
            listener.onDamage();
        }
        skipByte();
    }

    private void skipByte() {
        if (state == State.IN_STEP) {
            state = State.DAMAGED;
        }
        drop(1);
    }

    private void drop(int count) {
        size -= count;
        System.arraycopy(window, count, window, 0, size);
    }

    private int at(int index) {
        return Byte.toUnsignedInt(window[index]);
    }
}

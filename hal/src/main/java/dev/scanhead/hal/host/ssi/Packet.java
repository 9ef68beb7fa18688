package dev.scanhead.hal.host.ssi;

/**
 * One reusable packet from the scanner: length, opcode, source, status, data, and a checksum that the length leaves
 * out. Its constants are the protocol's vocabulary.
 */
final class Packet {
    static final int LENGTH = 0;
    static final int OPCODE = 1;
    static final int SOURCE = 2;
    static final int STATUS = 3;
    static final int HEADER_BYTES = 4;
    static final int CHECKSUM_BYTES = 2;
    static final int MAX_LENGTH = 255;

    static final int FROM_SCANNER = 0;
    static final int FROM_HOST = 4;

    static final int RETRANSMIT = 1;
    static final int CONTINUATION = 2;
    static final int PERMANENT = 8;

    static final int MANAGEMENT = 0x80;
    static final int SCANNER_INIT = 0x90;
    static final int REQUEST_REVISION = 0xA3;
    static final int REPLY_REVISION = 0xA4;
    static final int AIM_OFF = 0xC4;
    static final int AIM_ON = 0xC5;
    static final int PARAM_SEND = 0xC6;
    static final int PARAM_REQUEST = 0xC7;
    static final int PARAM_DEFAULTS = 0xC8;
    static final int CHANGE_ALL_CODE_TYPES = 0xC9;
    static final int CMD_ACK = 0xD0;
    static final int CMD_NAK = 0xD1;
    static final int FLUSH_QUEUE = 0xD2;
    static final int CAPABILITIES_REQUEST = 0xD3;
    static final int CAPABILITIES_REPLY = 0xD4;
    static final int START_DECODE = 0xE4;
    static final int STOP_DECODE = 0xE5;
    static final int BEEP = 0xE6;
    static final int LED_ON = 0xE7;
    static final int LED_OFF = 0xE8;
    static final int SCAN_ENABLE = 0xE9;
    static final int SCAN_DISABLE = 0xEA;
    static final int SLEEP = 0xEB;
    static final int DECODE_DATA = 0xF3;
    static final int EVENT = 0xF6;
    static final int IMAGER_MODE = 0xF7;

    static final int DECODE_EVENT = 1;

    static final int NAK_RESEND = 1;
    static final int NAK_BAD_CONTEXT = 2;
    static final int NAK_DENIED = 6;
    static final int NAK_CANCEL = 10;

    private final byte[] bytes = new byte[MAX_LENGTH + CHECKSUM_BYTES];
    private int length;

    /** The two's complement of the sum of the bytes, in 16 bits. */
    static int checksum(byte[] bytes, int offset, int length) {
        int sum = 0;
        for (int i = offset; i < offset + length; i++) {
            sum += Byte.toUnsignedInt(bytes[i]);
        }
        return -sum & 0xFFFF;
    }

    Packet begin(int opcode, int status) {
        bytes[OPCODE] = (byte) opcode;
        bytes[SOURCE] = FROM_SCANNER;
        bytes[STATUS] = (byte) status;
        length = HEADER_BYTES;
        return this;
    }

    Packet put(int value) {
        bytes[length++] = (byte) value;
        return this;
    }

    Packet put(byte[] data, int offset, int count) {
        System.arraycopy(data, offset, bytes, length, count);
        length += count;
        return this;
    }

    /** How many more bytes of data fit. */
    int room() {
        return MAX_LENGTH - length;
    }

    void markContinued() {
        bytes[STATUS] |= CONTINUATION;
    }

    void markRetransmitted() {
        bytes[STATUS] |= RETRANSMIT;
    }

    boolean isRetransmitted() {
        return (bytes[STATUS] & RETRANSMIT) != 0;
    }

    /** Fills in the length and checksum, and writes the packet in one piece. */
    boolean writeTo(PacketWriter writer) {
        bytes[LENGTH] = (byte) length;
        int checksum = checksum(bytes, 0, length);
        bytes[length] = (byte) (checksum >> 8);
        bytes[length + 1] = (byte) checksum;
        return writer.write(bytes, length + CHECKSUM_BYTES);
    }
}

package dev.scanhead.hal.link;

/** The layout of the binary link's frames, which {@code docs/engine-links.md} describes. */
final class Frame {
    // SLIP, RFC 1055
    static final int END = 0xC0;
    static final int ESC = 0xDB;
    static final int ESC_END = 0xDC;
    static final int ESC_ESC = 0xDD;

    static final int FLAGS_AT = 0;
    static final int TICKS_PER_MICRO_AT = 1;
    static final int SEQUENCE_AT = 2;
    static final int HEADER_SIZE = 4;
    static final int CRC_SIZE = 2;
    static final int MAX_SIZE = 256;

    static final int VERSION = 0x10;
    static final int FLAG_HIGH = 0x01;
    static final int FLAG_GAP = 0x02;

    /** A byte below this is an edge after that many ticks. This and the next three have 16 bits of ticks after them. */
    static final int EDGE = 0x80;

    static final int WAIT = 0x81;
    static final int SOS_FELL = 0x82;
    static final int SOS_ROSE = 0x83;
    static final int LONG_EVENT_SIZE = 3;

    private Frame() {}

    /** CRC-16/MCRF4XX, which avr-libc has as {@code _crc_ccitt_update}. Over a frame and its own CRC it is 0. */
    static int crc(byte[] bytes, int length) {
        int crc = 0xFFFF;
        for (int i = 0; i < length; i++) {
            crc ^= bytes[i] & 0xFF;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = (crc >>> 1) ^ (-(crc & 1) & 0x8408);
            }
        }
        return crc;
    }
}

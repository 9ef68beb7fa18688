package dev.scanhead.firmware.text;

import java.util.Arrays;

/** Encodes text as UTF-8 into an array that it reuses. The JDK's encoders need their input wrapped, which allocates. */
public final class Utf8Buffer {
    private static final int MOST_BYTES_PER_CHAR = 3;

    private byte[] bytes = new byte[1024];

    /** Replaces the content, and returns its length in bytes. Allocates only for the longest text yet. */
    public int encode(CharSequence text) {
        if (text.length() * MOST_BYTES_PER_CHAR > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * text.length() * MOST_BYTES_PER_CHAR);
        }
        int length = 0;
        int index = 0;
        while (index < text.length()) {
            int point = Character.codePointAt(text, index);
            index += Character.charCount(point);
            if (point < 0x80) {
                bytes[length++] = (byte) point;
                continue;
            }
            int following = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
            bytes[length++] = (byte) ((0xFF80 >> following) | (point >> (6 * following)));
            while (following-- > 0) {
                bytes[length++] = (byte) (0x80 | ((point >> (6 * following)) & 0x3F));
            }
        }
        return length;
    }

    /** The array that holds the last text encoded. */
    public byte[] bytes() {
        return bytes;
    }
}

package dev.scanhead.firmware.message;

import dev.scanhead.firmware.settings.Keys;
import dev.scanhead.firmware.settings.Settings;
import dev.scanhead.hal.Limits;

/** The bytes that a host gets. */
final class RawRenderer implements Renderer {
    private static final int IDENTIFIER_LENGTH = 3;

    // At worst every byte is a separator with a long stand-in.
    private final byte[] bytes = new byte[IDENTIFIER_LENGTH + (Limits.MESSAGE_BYTES + 2) * Keys.MAX_AFFIX];

    @Override
    public int render(Message message, Settings settings) {
        int length = put(settings.get(Keys.PREFIX), 0);
        if (settings.get(Keys.IDENTIFIER)) {
            bytes[length++] = ']';
            bytes[length++] = (byte) message.symbology().code();
            bytes[length++] = (byte) message.modifier();
        }
        for (int i = 0; i < message.length(); i++) {
            if (message.isSeparator(i)) {
                length = put(settings.get(Keys.GS), length);
            } else {
                bytes[length++] = message.byteAt(i);
            }
        }
        return put(settings.get(Keys.SUFFIX), length);
    }

    @Override
    public byte[] bytes() {
        return bytes;
    }

    private int put(byte[] affix, int at) {
        System.arraycopy(affix, 0, bytes, at, affix.length);
        return at + affix.length;
    }
}

package dev.scanhead.firmware.message;

import dev.scanhead.firmware.text.Escapes;

/** As in {@code ]C10109501101530003<GS>10AB}. */
final class TextRenderer extends LineRenderer {
    @Override
    void append(Message message, CharSequence data, StringBuilder line) {
        Escapes.appendExactly(data, message.appendIdentifier(line));
    }
}

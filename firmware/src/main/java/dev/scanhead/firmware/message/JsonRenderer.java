package dev.scanhead.firmware.message;

import dev.scanhead.firmware.text.Escapes;
import java.util.HexFormat;

/** One JSON object for each message. Unlike the other formats, it allocates. */
final class JsonRenderer extends LineRenderer {
    private final String source;

    JsonRenderer(String source) {
        this.source = source;
    }

    @Override
    void append(Message message, CharSequence data, StringBuilder line) {
        field("{", "source", source, line);
        field(",", "id", message.appendIdentifier(new StringBuilder()), line);
        field(",", "symbology", message.symbology().title(), line);
        field(",", "data", data, line);
        line.append(",\"sweep\":").append(message.sweep());
        line.append('}');
    }

    private static void field(String lead, String name, CharSequence value, StringBuilder line) {
        line.append(lead).append('"').append(name).append("\":\"");
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (Escapes.isControl(c)) {
                line.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                line.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        line.append('"');
    }
}

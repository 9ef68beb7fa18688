package dev.scanhead.hal.capture;

import java.io.IOException;

/** Tells a capture's format from its content. */
final class Formats {
    private Formats() {}

    static Recording open(Input input) throws IOException {
        Text text = new Text(input);
        if (!text.nextLine()) {
            throw input.error("the file is empty");
        }
        text.refuseBinary(text.start, text.position);
        text.unread();
        return text.bytes[text.start] == '$' ? new VcdRecording(text) : new WidthRecording(text);
    }
}

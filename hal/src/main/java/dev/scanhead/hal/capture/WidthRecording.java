package dev.scanhead.hal.capture;

import dev.scanhead.hal.Limits;
import java.io.IOException;

/** Width lines in a file, where the sweeps follow back to back. */
final class WidthRecording extends TextRecording {
    private static final int GLANCE_BYTES = 256;
    private static final int WIDTHS_IN_NO_TITLE = 2;

    private final WidthLine line = new WidthLine();
    private final int data;
    private final int sos;
    private int next;
    private int lineEnd;
    private int sosLevel;

    WidthRecording(Text text) throws IOException {
        super(text);
        data = addChannel(Channels.DBP);
        sos = addChannel(Channels.SOS);
    }

    /** Whether the text's latest line is widths, or so nearly that it is a faulty sweep and not a title. */
    static boolean isWidths(Text text) {
        WidthLine line = new WidthLine();
        boolean whole = line.parse(text.bytes, text.start, Math.min(text.position, text.start + GLANCE_BYTES));
        return line.count() >= (whole ? 1 : WIDTHS_IN_NO_TITLE);
    }

    @Override
    protected boolean parse(Changes changes) throws IOException {
        if (changes.room() < 2) {
            return false;
        }
        if (next == 0) {
            text.nextLine();
            lineEnd = text.position;
            beginSweep(changes);
        }
        for (; next < line.count() && changes.room() > 0; next++) {
            changes.add(now(), data, next % 2);
            moveTo(now() + line.nanos(next), changes);
        }
        if (next < line.count()) {
            text.unread();
            return false;
        }
        text.position = lineEnd;
        next = 0;
        return true;
    }

    private void beginSweep(Changes changes) throws IOException {
        if (!line.parse(text.bytes, text.start, text.position)) {
            throw line.count() == Limits.LINE_WIDTHS
                    ? text.error("more than " + Limits.LINE_WIDTHS + " widths")
                    : text.malformed("item " + (line.count() + 1) + " is not a width in microseconds");
        }
        if (line.count() > 0) {
            sosLevel ^= 1;
            changes.add(now(), sos, sosLevel);
        }
    }
}

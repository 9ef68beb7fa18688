package dev.scanhead.hal.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scanhead.hal.EdgeBatch;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * All that came of a capture.
 *
 * @param events such as "bar@5 space@7 sweep@9 lost@12", in microseconds
 * @param error the message that ended it, or null
 */
record Replayed(String events, boolean wand, List<String> notes, String error) {
    private static final List<String> KINDS = List.of("space", "bar", "sweep", "lost");

    static Replayed of(String text) {
        return of(text, Channels.AUTO);
    }

    static Replayed of(String text, Channels channels) {
        return of(new ByteArrayInputStream(text.getBytes(UTF_8)), channels);
    }

    static Replayed of(byte[] bytes) {
        return of(new ByteArrayInputStream(bytes), Channels.AUTO);
    }

    static Replayed of(InputStream stream, Channels channels) {
        StringJoiner events = new StringJoiner(" ");
        List<String> notes = new ArrayList<>();
        try (Capture capture = Capture.open(stream, "in", channels, notes::add)) {
            long latest = Long.MIN_VALUE;
            for (EdgeBatch batch = new EdgeBatch(); capture.read(batch); ) {
                for (int i = 0; i < batch.size(); i++) {
                    if (batch.time(i) < latest) {
                        throw new AssertionError("time went back to " + batch.time(i) + " after " + events);
                    }
                    latest = batch.time(i);
                    if (batch.kind(i) != EdgeBatch.IDLE) {
                        events.add(KINDS.get(batch.kind(i)) + "@" + latest / 1000);
                    }
                }
            }
            return new Replayed(events.toString(), capture.isWand(), notes, null);
        } catch (IOException e) {
            return new Replayed(events.toString(), false, notes, e.getMessage());
        }
    }
}

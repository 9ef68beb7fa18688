package dev.scanhead.hal.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scanhead.hal.EdgeBatch;
import dev.scanhead.hal.testing.FuzzTarget;
import dev.scanhead.hal.testing.Timeline;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Any file gives events in order of time, or a complaint that begins with its name. */
public final class CaptureFuzzTest implements FuzzTarget {
    private static final String NAME = "capture";
    private static final List<String> SESSION_MEMBERS = List.of("metadata", "logic-1-1", "logic-1-2");

    @Override
    public void test(byte[] input) throws IOException {
        String text = new String(input, ISO_8859_1);
        InputStream file = new ByteArrayInputStream(text.startsWith("[global]") ? session(text) : input);
        Timeline timeline = new Timeline();
        try (Capture capture = Capture.open(file, NAME, Channels.AUTO, CaptureFuzzTest::checkMessage)) {
            for (EdgeBatch batch = new EdgeBatch(); capture.read(batch); ) {
                timeline.add(batch);
            }
        } catch (IOException refusal) {
            checkMessage(refusal.getMessage());
        }
    }

    private static void checkMessage(String message) {
        assertThat(message).startsWith(NAME + ":").hasSizeLessThan(2000);
    }

    /** Zips a sigrok session from members that form feeds part, so that mutations reach what is inside. */
    private static byte[] session(String text) throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        String[] members = text.split("\f", SESSION_MEMBERS.size());
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            for (int i = 0; i < members.length; i++) {
                zip.putNextEntry(new ZipEntry(SESSION_MEMBERS.get(i)));
                zip.write(members[i].getBytes(ISO_8859_1));
            }
        }
        return archive.toByteArray();
    }
}

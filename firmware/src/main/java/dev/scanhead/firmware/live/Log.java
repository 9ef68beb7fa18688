package dev.scanhead.firmware.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scanhead.firmware.text.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** A console whose standard error is spooled. If nobody reads it, lines are dropped and scanning goes on. */
final class Log implements AutoCloseable {
    private final Spool spool;
    private final Console console;

    Log(Console direct) {
        spool = new Spool(new ByteArrayOutputStream() {
            @Override
            public void flush() {
                toString(UTF_8).lines().forEach(direct::note);
                reset();
            }
        });
        console = new Console(direct.in(), direct.out(), spool, false);
    }

    Console console() {
        return console;
    }

    @Override
    public void close() {
        try {
            spool.close();
        } catch (IOException stuck) {
            // Standard error is where this would be told.
        }
    }
}

package dev.scanhead.firmware.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scanhead.firmware.text.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;

/** What one command line did, run in this process. */
public record Cli(int status, String out, String err) {
    /** Paths and numbers may be given as they are. */
    public static Cli run(Object... args) {
        return runWithInput(new byte[0], args);
    }

    public static Cli runWithInput(byte[] input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(new ByteArrayInputStream(input), out, err, false);
        int status = Main.run(console, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Cli(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    public List<String> lines() {
        return out.lines().toList();
    }
}

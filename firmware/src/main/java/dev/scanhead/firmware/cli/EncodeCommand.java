package dev.scanhead.firmware.cli;

import dev.scanhead.firmware.text.Console;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code scanhead encode}. */
@Command(
        name = "encode",
        description = "Print a symbol.",
        footerHeading = "%nExamples:%n",
        footer = "  scanhead encode code128:AB -o ab.svg")
final class EncodeCommand implements Callable<Integer> {
    private final Console console;

    EncodeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        console.error("encode is not built yet");
        return Exit.UNUSABLE;
    }
}

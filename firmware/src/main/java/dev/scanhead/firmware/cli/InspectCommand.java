package dev.scanhead.firmware.cli;

import dev.scanhead.firmware.text.Console;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code scanhead inspect}. */
@Command(
        name = "inspect",
        description = "Say why a capture reads, or does not.",
        footerHeading = "%nExamples:%n",
        footer = "  scanhead inspect capture.vcd")
final class InspectCommand implements Callable<Integer> {
    private final Console console;

    InspectCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        console.error("inspect is not built yet");
        return Exit.UNUSABLE;
    }
}

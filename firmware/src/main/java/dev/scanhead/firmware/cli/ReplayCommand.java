package dev.scanhead.firmware.cli;

import dev.scanhead.firmware.text.Console;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code scanhead replay}. */
@Command(
        name = "replay",
        description = "Decode captures.",
        footerHeading = "%nExamples:%n",
        footer = "  scanhead replay capture.vcd")
final class ReplayCommand implements Callable<Integer> {
    private final Console console;

    ReplayCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        console.error("replay is not built yet");
        return Exit.UNUSABLE;
    }
}

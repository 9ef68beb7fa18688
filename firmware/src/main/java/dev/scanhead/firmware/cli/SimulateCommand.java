package dev.scanhead.firmware.cli;

import dev.scanhead.firmware.text.Console;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code scanhead simulate}. */
@Command(
        name = "simulate",
        description = "Scan labels with a simulated engine.",
        footerHeading = "%nExamples:%n",
        footer = "  scanhead simulate ean13:400638133393")
final class SimulateCommand implements Callable<Integer> {
    private final Console console;

    SimulateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        console.error("simulate is not built yet");
        return Exit.UNUSABLE;
    }
}

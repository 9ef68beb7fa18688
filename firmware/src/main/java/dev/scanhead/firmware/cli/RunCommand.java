package dev.scanhead.firmware.cli;

import dev.scanhead.firmware.text.Console;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code scanhead run}. */
@Command(
        name = "run",
        description = "Be a scanner.",
        footerHeading = "%nExamples:%n",
        footer = "  scanhead run --profile simulated")
final class RunCommand implements Callable<Integer> {
    private final Console console;

    RunCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        console.error("run is not built yet");
        return Exit.UNUSABLE;
    }
}

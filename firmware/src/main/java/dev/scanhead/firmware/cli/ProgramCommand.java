package dev.scanhead.firmware.cli;

import dev.scanhead.firmware.text.Console;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code scanhead program}. */
@Command(
        name = "program",
        description = "Print a programming symbol.",
        footerHeading = "%nExamples:%n",
        footer = "  scanhead program addon=auto -o addon.svg")
final class ProgramCommand implements Callable<Integer> {
    private final Console console;

    ProgramCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        console.error("program is not built yet");
        return Exit.UNUSABLE;
    }
}

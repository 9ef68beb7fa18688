package dev.scanhead.firmware.cli;

import dev.scanhead.firmware.text.Console;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code scanhead doctor}. */
@Command(
        name = "doctor",
        description = "Check wiring, permissions and signal.",
        footerHeading = "%nExamples:%n",
        footer = "  scanhead doctor --profile simulated")
final class DoctorCommand implements Callable<Integer> {
    private final Console console;

    DoctorCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        console.error("doctor is not built yet");
        return Exit.UNUSABLE;
    }
}

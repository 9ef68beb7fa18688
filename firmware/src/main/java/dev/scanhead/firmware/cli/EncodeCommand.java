package dev.scanhead.firmware.cli;

import dev.scanhead.firmware.label.Label;
import dev.scanhead.firmware.text.Console;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code scanhead encode}. */
@Command(
        name = "encode",
        description = "Print a symbol.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  scanhead encode ean13:400638133393+12 -o ean.svg",
            "  scanhead encode 'gs1-128:(01)09501101530003(10)AB' --dpmm 8 -o carton.png"
        })
final class EncodeCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            paramLabel = "LABEL",
            description = "KIND:DATA. The kinds are code128, gs1-128, append, program, ean13, upca, upce, ean8,"
                    + " code39[-full-ascii][-check], code93, itf[-check], itf14 and codabar.")
    private String label;

    @Mixin
    private PrintOptions printer;

    EncodeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        printer.print(Label.parse(label), console);
        return Exit.DONE;
    }
}

package dev.scanhead.firmware;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts another Java with this one's class path, for what cannot be tested in process. */
public final class ChildJvm {
    private ChildJvm() {}

    /** Takes JVM flags, a main class and its arguments. Standard error is passed through. */
    public static Process start(String... words) throws IOException {
        return new ProcessBuilder(command(words))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    /** The command line that {@link #start} would run. */
    public static List<String> command(String... words) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(words));
        return command;
    }
}

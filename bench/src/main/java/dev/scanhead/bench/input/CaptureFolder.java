package dev.scanhead.bench.input;

import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.Symbology;
import dev.scanhead.hal.capture.Capture;
import dev.scanhead.hal.capture.Channels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One capture, or a folder of them. If it has an {@code expected.tsv}, the reads are held against that: a row has a file's name,
 * two columns that do not matter here, and then the data that is in view, with {@code |} or a tab between symbols.
 */
public final class CaptureFolder {
    private static final String EXPECTED = "expected.tsv";
    private static final int FIRST_DATA_COLUMN = 3;

    private CaptureFolder() {}

    static Workload load(Path folder) throws IOException {
        if (Files.isRegularFile(folder)) {
            RecordedEdges only = RecordedEdges.of(Capture.open(folder, Channels.AUTO, note -> {}));
            return new Workload(List.of(only), Options.defaults(), List.of(text -> true), 0);
        }
        if (!Files.isDirectory(folder)) {
            throw new IOException(folder + ": no such file or folder");
        }
        Map<String, Predicate<String>> expected = expected(folder.resolve(EXPECTED));
        List<RecordedEdges> recordings = new ArrayList<>();
        List<Predicate<String>> isRight = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                String name = file.getFileName().toString();
                if (!name.equals(EXPECTED)) {
                    recordings.add(RecordedEdges.of(Capture.open(file, Channels.AUTO, note -> {})));
                    isRight.add(expected.getOrDefault(name, text -> true));
                }
            }
        }
        if (recordings.isEmpty()) {
            throw new IOException(folder + ": no captures");
        }
        return new Workload(recordings, Options.defaults(), isRight, 0);
    }

    /** Each capture that {@code expected.tsv} lists, with the symbologies on that its identifiers name. */
    public static List<Scene> scenes(Path folder) throws IOException {
        List<String> rows = Files.readAllLines(folder.resolve(EXPECTED));
        Options options = Options.defaults();
        for (Symbology symbology : Symbology.values()) {
            if (rows.stream().anyMatch(row -> row.contains("\t]" + symbology.code()))) {
                options = options.with(symbology, true);
            }
        }
        List<Scene> scenes = new ArrayList<>();
        for (String row : rows.subList(1, rows.size())) {
            List<String> cells = List.of(row.split("[\t|]", -1));
            List<String> labels = cells.stream()
                    .skip(FIRST_DATA_COLUMN)
                    .filter(data -> !data.isEmpty())
                    .toList();
            scenes.add(scene(folder.resolve(cells.get(0)), options, labels));
        }
        return scenes;
    }

    /** Each row of a PNG is a line sensor's sweep. */
    private static Scene scene(Path file, Options options, List<String> labels) throws IOException {
        String name = file.getFileName().toString();
        if (name.endsWith(".png")) {
            List<int[]> rows = GreyRows.of(file);
            return new Scene(name, options, labels, decoder -> GreyRows.feed(rows, decoder));
        }
        RecordedEdges edges = RecordedEdges.of(Capture.open(file, Channels.AUTO, note -> {}));
        return new Scene(name, options.withWand(edges.wand()), labels, edges::feed);
    }

    /** The data need only be part of the text, which for Codabar has the start and stop letters too. */
    private static Map<String, Predicate<String>> expected(Path table) throws IOException {
        Map<String, Predicate<String>> expected = new HashMap<>();
        for (String row : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
            List<String> cells = List.of(row.split("[\t|]", -1));
            expected.put(
                    cells.get(0),
                    text -> cells.stream()
                            .skip(FIRST_DATA_COLUMN)
                            .anyMatch(data -> !data.isEmpty() && text.contains(data)));
        }
        return expected;
    }
}

package dev.scanhead.firmware.gs1;

import static java.util.Objects.requireNonNull;

import dev.scanhead.firmware.text.Resources;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The GS1 Barcode Syntax Dictionary, whose head describes its format. It loads when it is first asked. */
final class Dictionary {
    private static final int SHORTEST_AI = 2;
    private static final int LONGEST_AI = 4;
    private static final Map<String, Definition> DEFINITIONS = load();

    private Dictionary() {}

    static @Nullable Definition find(String ai) {
        return DEFINITIONS.get(ai);
    }

    static Definition get(String ai) {
        return requireNonNull(find(ai), ai);
    }

    /** The AI that begins at this index. No AI is the beginning of another. */
    static @Nullable Definition at(String data, int index) {
        for (int end = index + SHORTEST_AI; end <= Math.min(index + LONGEST_AI, data.length()); end++) {
            Definition definition = find(data.substring(index, end));
            if (definition != null) {
                return definition;
            }
        }
        return null;
    }

    private static Map<String, Definition> load() {
        Map<String, Definition> definitions = new HashMap<>();
        Resources.text(Dictionary.class, "gs1-syntax-dictionary.txt")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .forEach(line -> define(line, definitions));
        return definitions;
    }

    private static void define(String line, Map<String, Definition> definitions) {
        String[] syntaxAndTitle = line.split("#", 2);
        String title = syntaxAndTitle.length > 1 ? syntaxAndTitle[1].strip() : "";
        String[] words = syntaxAndTitle[0].strip().split("\\s+", -1);
        boolean predefinedLength = words[1].contains("*");
        List<Component> components = Arrays.stream(words)
                .map(Component::parse)
                .flatMap(Optional::stream)
                .toList();
        String[] range = words[0].split("-", -1);
        for (int number = Integer.parseInt(range[0]); number <= Integer.parseInt(range[range.length - 1]); number++) {
            String digits = Integer.toString(number);
            String ai = "0".repeat(range[0].length() - digits.length()) + digits;
            definitions.put(ai, new Definition(ai, title, predefinedLength, components));
        }
    }
}

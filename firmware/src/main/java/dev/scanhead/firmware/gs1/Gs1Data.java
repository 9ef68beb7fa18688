package dev.scanhead.firmware.gs1;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A run of GS1 elements. Which AIs must or must not go together is not checked, as that is a rule for all of an item's
 * symbols and not for one.
 *
 * @param elements all that could be told apart, the faulty ones included
 * @param error the first fault, naming its AI, or null if there is none; it is printable ASCII
 */
public record Gs1Data(List<Element> elements, @Nullable String error) {
    private static final char GS = 0x1D;
    private static final Pattern BRACKETED_AI = Pattern.compile("(?<!\\\\)\\(([0-9]{2,4})\\)");

    /** An Application Identifier, its title in the dictionary, and its field. */
    public record Element(String ai, String title, String value) {}

    /** Splits the data of a {@code ]C1} message, in which GS ends a field. */
    public static Gs1Data parse(String data) {
        List<Element> elements = new ArrayList<>();
        int at = 0;
        do {
            Definition definition = Dictionary.at(data, at);
            if (definition == null) {
                return checked(elements, "no known AI at character " + (at + 1));
            }
            int start = at + definition.ai().length();
            int separator = data.indexOf(GS, start);
            int end = separator < 0 ? data.length() : separator;
            if (definition.predefinedLength()) {
                end = Math.min(end, start + definition.maxLength());
            }
            elements.add(definition.element(data.substring(start, end)));
            at = end == separator ? end + 1 : end;
        } while (at < data.length());
        return checked(elements, null);
    }

    /** Splits text such as {@code (01)09501101530003(10)AB}. A backslash makes the next parenthesis part of a field. */
    public static Gs1Data parseBracketed(String text) {
        List<Element> elements = new ArrayList<>();
        Matcher ai = BRACKETED_AI.matcher(text);
        boolean more = ai.lookingAt();
        if (!more) {
            return checked(elements, "GS1 data must begin with an AI in parentheses, such as (01)");
        }
        while (more) {
            Definition definition = Dictionary.find(ai.group(1));
            if (definition == null) {
                return checked(elements, "AI " + ai.group() + " does not exist");
            }
            int start = ai.end();
            more = ai.find(start);
            String value = text.substring(start, more ? ai.start() : text.length());
            elements.add(definition.element(value.replace("\\(", "(").replace("\\)", ")")));
        }
        return checked(elements, null);
    }

    /** The elements run together, with the separator after each field that needs one. */
    public String joined(char separator) {
        StringBuilder data = new StringBuilder();
        boolean open = false;
        for (Element element : elements) {
            if (open) {
                data.append(separator);
            }
            data.append(element.ai()).append(element.value());
            open = !Dictionary.get(element.ai()).predefinedLength();
        }
        return data.toString();
    }

    /** The text for under the bars, with each AI in parentheses. */
    public String bracketed() {
        return elements.stream().map(e -> "(" + e.ai() + ")" + e.value()).collect(Collectors.joining());
    }

    private static Gs1Data checked(List<Element> elements, @Nullable String faultAfterThem) {
        for (Element element : elements) {
            String fault = Dictionary.get(element.ai()).fault(element.value());
            if (fault != null) {
                return new Gs1Data(List.copyOf(elements), "AI (" + element.ai() + "): " + fault);
            }
        }
        return new Gs1Data(List.copyOf(elements), faultAfterThem);
    }
}

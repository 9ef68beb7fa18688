package dev.scanhead.firmware.gs1;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One part of a field, such as the date in a date and time. */
record Component(String alphabet, int minLength, int maxLength, boolean optional, List<String> checks) {
    private static final Pattern SYNTAX = Pattern.compile("(\\[?)([NXYZ])((?:\\.\\.)?)([0-9]+)]?,?(.*)");

    /** The component that a word of the dictionary describes, as in {@code N14,csum} or {@code [X..17]}. */
    static Optional<Component> parse(String word) {
        Matcher parts = SYNTAX.matcher(word);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int length = Integer.parseInt(parts.group(4));
        return Optional.of(new Component(
                Alphabets.ofType(parts.group(2)),
                parts.group(3).isEmpty() ? length : 1,
                length,
                !parts.group(1).isEmpty(),
                Arrays.asList(parts.group(5).split(",", -1))));
    }

    /** What is wrong with text that has a length which fits, or null. */
    @Nullable
    String fault(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (alphabet.indexOf(c) < 0) {
                String shown = c >= ' ' && c <= '~' ? "'" + c + "'" : "U+%04X".formatted((int) c);
                return shown + (alphabet.equals(Alphabets.DIGITS) ? " is not a digit" : " is not allowed");
            }
        }
        for (String check : checks) {
            String fault = ContentChecks.fault(check, text);
            if (fault != null) {
                return fault;
            }
        }
        return null;
    }
}

package dev.scanhead.firmware.settings;

import dev.scanhead.firmware.text.BadInputException;
import dev.scanhead.firmware.text.Escapes;
import dev.scanhead.firmware.text.Spelling;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A kind of value, and how it is written. Settings and the other keys of a profile share these. */
sealed interface ValueType<T> {
    /** The value that the text means, or null if it means none. */
    @Nullable
    T parse(String text);

    /** The one spelling of the value that is shown and stored. */
    String format(T value);

    /** Every value, if they are few enough to have names. */
    default List<String> choices() {
        return List.of();
    }

    /** What is allowed, in words. */
    default String describe() {
        return Spelling.oneOf(choices());
    }

    /** The value, or a complaint that names the key. */
    default T require(String key, String text) {
        T value = parse(text);
        if (value == null) {
            throw new BadInputException(key + " must be " + describe() + ", not " + Spelling.quoted(text));
        }
        return value;
    }

    /** On or off. */
    record Switch() implements ValueType<Boolean> {
        @Override
        public @Nullable Boolean parse(String text) {
            return switch (text.strip().toLowerCase(Locale.ROOT)) {
                case "on", "true", "yes", "1" -> true;
                case "off", "false", "no", "0" -> false;
                default -> null;
            };
        }

        @Override
        public String format(Boolean value) {
            return value ? "on" : "off";
        }

        @Override
        public List<String> choices() {
            return List.of("on", "off");
        }
    }

    /** One of a few values. An enum constant such as {@code SERIAL_TEXT} is written {@code serial-text}. */
    record Choice<T>(List<T> values) implements ValueType<T> {
        @Override
        public @Nullable T parse(String text) {
            int index = choices().indexOf(spelling(text.strip()));
            Boolean on = index < 0 ? new Switch().parse(text) : null;
            if (on != null) {
                index = choices().indexOf(new Switch().format(on));
            }
            return index < 0 ? null : values.get(index);
        }

        @Override
        public String format(T value) {
            return spelling(value instanceof Enum<?> constant ? constant.name() : value.toString());
        }

        @Override
        public List<String> choices() {
            List<String> names = new ArrayList<>();
            for (T value : values) {
                names.add(format(value));
            }
            return names;
        }
    }

    /** A whole number within bounds. */
    record Range(int min, int max) implements ValueType<Integer> {
        @Override
        public @Nullable Integer parse(String text) {
            try {
                int value = Integer.parseInt(text.strip());
                return value >= min && value <= max ? value : null;
            } catch (NumberFormatException e) {
                return null;
            }
        }

        @Override
        public String format(Integer value) {
            return value.toString();
        }

        @Override
        public String describe() {
            return "a number from " + min + " to " + max;
        }
    }

    /** A few bytes, written with escapes. */
    record Bytes(int maxLength) implements ValueType<byte[]> {
        @Override
        public byte @Nullable [] parse(String text) {
            byte[] bytes = Escapes.parse(text);
            return bytes.length <= maxLength ? bytes : null;
        }

        @Override
        public String format(byte[] value) {
            return Escapes.format(value);
        }

        @Override
        public String describe() {
            return "up to " + maxLength + " bytes";
        }
    }

    /** A character set that Java knows. */
    record CharacterSet() implements ValueType<Charset> {
        @Override
        public @Nullable Charset parse(String text) {
            try {
                return Charset.forName(text.strip());
            } catch (IllegalArgumentException e) {
                return null;
            }
        }

        @Override
        public String format(Charset value) {
            return value.name();
        }

        @Override
        public String describe() {
            return "a character set, such as ISO-8859-5 or UTF-8";
        }
    }

    /** Keys and choices mean the same in any letter case, and with {@code _} for {@code -}. */
    static String spelling(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

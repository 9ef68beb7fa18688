package dev.scanhead.firmware.gs1;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the dictionary says of one Application Identifier.
 *
 * @param predefinedLength whether its field ends without a separator
 */
record Definition(String ai, String title, boolean predefinedLength, List<Component> components) {
    Gs1Data.Element element(String value) {
        return new Gs1Data.Element(ai, title, value);
    }

    int maxLength() {
        return components.stream().mapToInt(Component::maxLength).sum();
    }

    /** What is wrong with this field, or null. */
    @Nullable
    String fault(String value) {
        if (value.length() > maxLength()) {
            return lengthFault(value, "at most ", maxLength());
        }
        int at = 0;
        for (Component component : components) {
            if (component.optional() && at == value.length()) {
                break;
            }
            if (value.length() < at + component.minLength()) {
                return lengthFault(value, "at least ", at + component.minLength());
            }
            int end = Math.min(value.length(), at + component.maxLength());
            String fault = component.fault(value.substring(at, end));
            if (fault != null) {
                return fault;
            }
            at = end;
        }
        return null;
    }

    private String lengthFault(String value, String bound, int limit) {
        boolean fixed = components.stream().allMatch(c -> !c.optional() && c.minLength() == c.maxLength());
        return "length " + value.length() + ", expected " + (fixed ? String.valueOf(maxLength()) : bound + limit);
    }
}

package dev.scanhead.decoder.recovery;

import java.util.Arrays;

/** A symbology's characters in the direction that they are met. A guard pattern is last. */
public abstract class Patterns {
    /** Room for the edges of any one pattern. */
    public static final int MOST_EDGES = 12;

    /** No more characters than this are candidates for one cell. */
    public static final int MOST_NEAR = 16;

    /** What {@link #nearest} returns if the edges name no one character. */
    public static final int UNKNOWN = -1;

    /** The width of each element of each character, in modules. */
    @FunctionalInterface
    public interface Widths {
        float of(int character, int element);
    }

    private final int characters;
    private final int elements;
    private final Pattern[] patterns;

    protected Patterns(int characters, int elements, Widths table) {
        this.characters = characters;
        this.elements = elements;
        patterns = new Pattern[characters + 1];
        float[] widths = new float[elements];
        for (int character = 0; character < characters; character++) {
            for (int i = 0; i < elements; i++) {
                widths[i] = table.of(character, i);
            }
            patterns[character] = new Pattern(widths);
        }
        float[] guard = new float[MOST_EDGES - 2];
        Arrays.fill(guard, 1);
        patterns[characters] = new Pattern(guard);
    }

    /** The character that rounding names for a cell whose edges lie at these places, or {@link #UNKNOWN}. */
    public abstract int nearest(float[] places);

    /** The few characters that could fit a cell whose edges lie at these places, in modules. */
    public abstract int[] candidates(float[] places);

    public final int characters() {
        return characters;
    }

    public final int elements() {
        return elements;
    }

    public final float width(int character, int element) {
        return patterns[character].width(element);
    }

    /** The width of a whole character. */
    public final float modules(int character) {
        return patterns[character].place(elements);
    }

    /** The number of the pattern of any run of one-module elements. */
    final int guard() {
        return characters;
    }

    final Pattern get(int number) {
        return patterns[number];
    }
}

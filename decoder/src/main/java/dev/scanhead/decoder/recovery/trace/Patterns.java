package dev.scanhead.decoder.recovery.trace;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** A symbology's characters as a walk meets them, laid out flat for scoring. A guard pattern follows them. */
final class Patterns {
    /** Room for the edges of any one pattern. */
    static final int STRIDE = 8;

    /** No more characters than this lie near one cell. */
    static final int MOST_NEAR = 16;

    private static final int[] NONE = {};

    /** A one-module element inside a character, and how many of its two neighbours are as narrow. */
    record Fading(int pattern, int element, int narrowNeighbours) {}

    private final Fading[] fadings;
    private final int characters;
    private final int elements;
    private final int modules;
    private final int[] widths;

    /** Where each edge lies, in modules. */
    private final float[] edges;

    /** How far each edge moves if each one-module element in an even place grows by one on either side. */
    private final float[] evenShifts;

    /** The same for the elements in odd places. */
    private final float[] oddShifts;

    /** The characters whose like-edge distances are all within a module, by the whole part of those measured. */
    private final int[][] neighbours;

    /** The one character with just these like-edge distances, or {@link Cells#UNKNOWN} if there are none or two. */
    private final int[] matches;

    Patterns(int characters, int elements, int modules, IntBinaryOperator width) {
        this.characters = characters;
        this.elements = elements;
        this.modules = modules;
        widths = new int[(characters + 1) * STRIDE];
        edges = new float[widths.length];
        evenShifts = new float[widths.length];
        oddShifts = new float[widths.length];
        neighbours = new int[1 << (3 * (elements - 2))][];
        matches = new int[neighbours.length];
        Arrays.fill(matches, Cells.UNKNOWN);
        Arrays.fill(neighbours, NONE);
        Arrays.fill(widths, guard() * STRIDE, widths.length, 1);
        for (int character = 0; character < characters; character++) {
            for (int i = 0; i < elements; i++) {
                addElement(character * STRIDE + i, width.applyAsInt(character, i));
            }
            index(character);
        }
        fadings = IntStream.range(0, characters)
                .boxed()
                .flatMap(character -> IntStream.range(1, elements - 1)
                        .filter(i -> width(character, i) == 1)
                        .mapToObj(i -> fading(character, i)))
                .toArray(Fading[]::new);
    }

    private Fading fading(int character, int element) {
        int narrow = (width(character, element - 1) == 1 ? 1 : 0) + (width(character, element + 1) == 1 ? 1 : 0);
        return new Fading(character, element, narrow);
    }

    private void addElement(int at, int width) {
        widths[at] = width;
        edges[at + 1] = edges[at] + width;
        if (width == 1) {
            float[] shifts = at % 2 == 0 ? evenShifts : oddShifts;
            shifts[at] = -1;
            shifts[at + 1] = 1;
        }
    }

    private void index(int character) {
        int distances = elements - 2;
        for (int below = 0; below < 1 << distances; below++) {
            int key = 0;
            for (int i = 0; i < distances; i++) {
                key = (key << 3) | (likeEdge(character, i) - ((below >> i) & 1));
            }
            int[] others = neighbours[key];
            neighbours[key] = Arrays.copyOf(others, others.length + 1);
            neighbours[key][others.length] = character;
        }
        int key = key(edges, character * STRIDE, 0);
        matches[key] = matches[key] == Cells.UNKNOWN ? character : Cells.UNKNOWN;
    }

    /** The width of elements {@code i} and {@code i + 1} together. */
    int likeEdge(int pattern, int i) {
        return width(pattern, i) + width(pattern, i + 1);
    }

    int width(int pattern, int element) {
        return widths[pattern * STRIDE + element];
    }

    Fading[] fadings() {
        return fadings;
    }

    /** The pattern of any run of one-module elements. */
    int guard() {
        return characters;
    }

    int elements() {
        return elements;
    }

    int modules() {
        return modules;
    }

    /** Where an edge lies in modules, if blur widens the one-module elements in even and in odd places by so much. */
    float place(int pattern, int edge, float evenBlur, float oddBlur) {
        int at = pattern * STRIDE + edge;
        return edges[at] + evenBlur * evenShifts[at] + oddBlur * oddShifts[at];
    }

    /** The character that rounding names for a cell whose edges lie at these places, or {@link Cells#UNKNOWN}. */
    int nearest(float[] places, int first) {
        return matches[key(places, first, 0.5f)];
    }

    /** The few characters in a neighbourhood. There are none in 0. */
    int[] in(int neighbourhood) {
        return neighbours[neighbourhood];
    }

    /** The neighbourhood of a cell whose edges lie at these places, in modules. */
    int neighbourhood(float[] places, int first) {
        return key(places, first, 0);
    }

    private int key(float[] places, int first, float rounding) {
        int key = 0;
        for (int i = first; i < first + elements - 2; i++) {
            key = (key << 3) | Math.min(7, Math.max(1, (int) (places[i + 2] - places[i] + rounding)));
        }
        return key;
    }
}

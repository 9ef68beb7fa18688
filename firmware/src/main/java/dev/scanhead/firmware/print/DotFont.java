package dev.scanhead.firmware.print;

import dev.scanhead.firmware.print.Drawing.Box;
import dev.scanhead.firmware.print.Drawing.Text;
import dev.scanhead.firmware.text.Resources;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Printable ASCII in a grid of cells. The glyphs are drawn out in {@code font.txt}, sixteen to a band. */
final class DotFont {
    static final int CAPITAL_ROWS = 7;

    /** With two for descenders. */
    static final int ROWS = 9;

    /** Five columns and a gap. */
    static final int ADVANCE = 6;

    private static final int GLYPHS_PER_BAND = 16;
    private static final List<String> LINES =
            Resources.text(DotFont.class, "font.txt").lines().toList();

    private DotFont() {}

    /** The text with an escape for each character that has no glyph. */
    static String spell(String text) {
        return text.chars()
                .mapToObj(c -> c <= '~' ? Character.toString(c) : "<x%02X>".formatted(c))
                .collect(Collectors.joining());
    }

    /** Hands over each black cell. */
    static void draw(Text text, Consumer<Box> ink) {
        String glyphs = spell(text.string());
        double cell = text.cell();
        double left = Math.floor(text.centre() - cell * (ADVANCE * glyphs.length() - 1) / 2);
        for (int column = 0; column < ADVANCE * glyphs.length() - 1; column++) {
            for (int row = 0; row < ROWS; row++) {
                if (isBlack(glyphs.charAt(column / ADVANCE) - ' ', row, column % ADVANCE)) {
                    ink.accept(new Box(left + column * cell, text.top() + row * cell, cell, cell));
                }
            }
        }
    }

    private static boolean isBlack(int glyph, int row, int column) {
        String line = LINES.get(glyph / GLYPHS_PER_BAND * (ROWS + 1) + row);
        return line.startsWith("#", glyph % GLYPHS_PER_BAND * ADVANCE + column);
    }
}

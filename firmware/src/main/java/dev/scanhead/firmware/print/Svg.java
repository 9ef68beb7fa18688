package dev.scanhead.firmware.print;

import dev.scanhead.firmware.print.Drawing.Box;
import dev.scanhead.firmware.print.Drawing.Text;
import dev.scanhead.firmware.text.Markup;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes a drawing as SVG whose width and height are true millimetres. */
public final class Svg {
    /** A monospaced font advances about 0.6 em, so this size gives it the pitch of {@link DotFont}. */
    private static final double CELLS_PER_EM = DotFont.ADVANCE / 0.6;

    private Svg() {}

    /** One {@code svg} element, which can be a file or stand in an HTML page. */
    public static String of(Drawing drawing) {
        StringBuilder svg = new StringBuilder("""
                <svg xmlns="http://www.w3.org/2000/svg" width="%smm" height="%smm" viewBox="0 0 %s %s" role="img">
                <title>%s</title>
                <rect width="100%%" height="100%%" fill="#fff"/>
                """.formatted(
                        number(drawing.scale.millimetres(drawing.width)),
                        number(drawing.scale.millimetres(drawing.height)),
                        number(drawing.width),
                        number(drawing.height),
                        Markup.escape(drawing.title)));
        svg.append("<path fill=\"#000\" d=\"");
        drawing.boxes.forEach(box -> svg.append(outline(box)));
        svg.append("\"/>\n");
        drawing.texts.forEach(text -> svg.append(element(text)));
        return svg.append("</svg>\n").toString();
    }

    /** To a tenth of a micrometre, the same in every locale. */
    static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(4, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String outline(Box box) {
        String width = number(box.width());
        return "M%s %sh%sv%sh-%sz".formatted(number(box.left()), number(box.top()), width, number(box.height()), width);
    }

    private static String element(Text text) {
        return """
                <text x="%s" y="%s" font-size="%s" font-family="OCR-B, OCRB, monospace" text-anchor="middle" \
                xml:space="preserve">%s</text>
                """.formatted(
                        number(text.centre()),
                        number(text.top() + DotFont.CAPITAL_ROWS * text.cell()),
                        number(CELLS_PER_EM * text.cell()),
                        Markup.escape(text.string()));
    }
}

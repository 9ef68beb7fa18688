package dev.scanhead.bench.trust;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A grid of small line charts of read rate, as SVG. */
final class Plot {
    private static final int COLUMNS = 3;
    private static final int WIDTH = 240;
    private static final int HEIGHT = 110;
    private static final int LEFT = 50;
    private static final int TOP = 64;
    private static final int COLUMN_PITCH = 300;
    private static final int ROW_PITCH = 190;

    /** They differ in dashes too, for print and for colour-blind readers. */
    private static final List<String> STROKES = List.of(
            "stroke='#0072b2' stroke-width='2.5'",
            "stroke='#d55e00' stroke-width='1.5' stroke-dasharray='6 3'",
            "stroke='#009e73' stroke-width='1.5' stroke-dasharray='2 2'");

    private final StringBuilder body = new StringBuilder();
    private int panels;

    Plot(List<String> series) {
        for (int i = 0; i < series.size(); i++) {
            int x = LEFT + 130 * i;
            body.append("<path d='M%d 18h30' %s/><text x='%d' y='22'>%s</text>\n"
                    .formatted(x, STROKES.get(i), x + 36, series.get(i)));
        }
    }

    /** Adds a chart. For each of some evenly spaced amounts, there is each series' rate, from 0 to 1. */
    void addPanel(String title, String unit, double from, double to, List<double[]> rates) {
        int x = LEFT + panels % COLUMNS * COLUMN_PITCH;
        int y = TOP + panels / COLUMNS * ROW_PITCH;
        panels++;
        body.append(
                "<g transform='translate(%d %d)'><text y='-10' font-weight='bold'>%s</text>\n".formatted(x, y, title));
        for (int half = 0; half <= 2; half++) {
            int height = HEIGHT - half * HEIGHT / 2;
            body.append("<path d='M0 %dh%d' stroke='#ddd'/>".formatted(height, WIDTH));
            label(-6, height + 4, "end", 50 * half + "%");
            label(half * WIDTH / 2, HEIGHT + 16, "middle", plain(from + half * (to - from) / 2));
        }
        label(WIDTH / 2, HEIGHT + 32, "middle", unit);
        for (int series = STROKES.size() - 1; series >= 0; series--) {
            body.append(
                    "<polyline fill='none' %s points='%s'/>\n".formatted(STROKES.get(series), points(rates, series)));
        }
        body.append("</g>\n");
    }

    private static String points(List<double[]> rates, int series) {
        return IntStream.range(0, rates.size())
                .mapToObj(i -> i * WIDTH / (rates.size() - 1) + "," + Math.round(HEIGHT * (1 - rates.get(i)[series])))
                .collect(Collectors.joining(" "));
    }

    private void label(int x, int y, String anchor, String text) {
        body.append("<text x='%d' y='%d' text-anchor='%s' font-size='10'>%s</text>\n".formatted(x, y, anchor, text));
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    String toSvg() {
        int rows = (panels + COLUMNS - 1) / COLUMNS;
        return """
                <svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif' font-size='13'>
                <rect width='100%%' height='100%%' fill='white'/>
                %s</svg>
                """.formatted(COLUMNS * COLUMN_PITCH + LEFT, rows * ROW_PITCH + TOP / 2, body);
    }
}

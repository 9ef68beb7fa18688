package dev.scanhead.decoder;

import java.util.Comparator;
import java.util.List;
import uk.org.okapibarcode.backend.Symbol;
import uk.org.okapibarcode.graphics.Rectangle;

/** Bars as OkapiBarcode draws them. */
final class Okapi {
    private Okapi() {}

    /** The elements from the first bar to the last, in modules. */
    static double[] elements(Symbol symbol, String content) {
        symbol.setContent(content);
        List<Rectangle> bars = symbol.getRectangles().stream()
                .sorted(Comparator.comparingDouble(bar -> bar.x))
                .toList();
        double[] elements = new double[2 * bars.size() - 1];
        for (int i = 0; i < elements.length; i++) {
            Rectangle bar = bars.get(i / 2);
            elements[i] = i % 2 == 0 ? bar.width : bars.get(i / 2 + 1).x - bar.x - bar.width;
        }
        return elements;
    }
}

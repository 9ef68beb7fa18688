package dev.scanhead.hal.sim;

/** A perfect print of a bar pattern. */
final class Bars extends Target {
    /** Between a shipping label's 0.15 and a full-size EAN's 0.7. */
    private static final double HEIGHT_OVER_WIDTH = 0.3;

    private final double[] edges;

    Bars(double[] widths) {
        if (widths.length % 2 == 0) {
            throw new IllegalArgumentException("a pattern begins and ends with a bar");
        }
        edges = new double[widths.length + 1];
        for (int i = 0; i < widths.length; i++) {
            edges[i + 1] = edges[i] + widths[i];
        }
    }

    @Override
    double width() {
        return edges[edges.length - 1];
    }

    @Override
    double height() {
        return width() * HEIGHT_OVER_WIDTH;
    }

    @Override
    void scan(double y, double slope, ScanLine line) {
        for (double edge : edges) {
            line.add(edge);
        }
        if (slope != 0) {
            double leavesTop = width() / 2 + (height() / 2 - y) / slope;
            double leavesBottom = width() / 2 - (height() / 2 + y) / slope;
            line.paint(-1, Math.min(leavesTop, leavesBottom), false);
            line.paint(Math.max(leavesTop, leavesBottom), width() + 1, false);
        }
    }
}

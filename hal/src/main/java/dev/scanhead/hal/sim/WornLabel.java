package dev.scanhead.hal.sim;

import java.util.SplittableRandom;

/** A target with the damage that belongs to it, which stays in its place from sweep to sweep. */
final class WornLabel {
    /** Modules of paper on each side of the target. */
    static final double PAPER = 25;

    /** The sweeps cover this share of the target's height. */
    private static final double SWEPT_HEIGHT = 0.9;

    /** Other print changes with each so many modules of height, as lettering does. */
    private static final double LETTER_ROW = 2;

    private final Target target;
    private final double ink;
    private final double speckChance;
    private final double scratchWidth;
    private final double scratchTop;
    private final double scratchBottom;
    private final boolean scratchIsDark;
    private final double slope;
    private final double radius;
    private final double margin;
    private final boolean inverse;
    private final long grain;

    WornLabel(Target target, Simulation simulation, SplittableRandom random) {
        this.target = target;
        ink = simulation.amount(Wear.INK);
        speckChance = simulation.amount(Wear.SPECKS) / 100;
        scratchWidth = simulation.amount(Wear.SCRATCH);
        double scratchStart = random.nextDouble(0.05, 0.35);
        double scratchEnd = random.nextDouble(0.65, 0.95);
        boolean leansLeft = random.nextBoolean();
        scratchTop = target.width() * (leansLeft ? scratchStart : scratchEnd);
        scratchBottom = target.width() * (leansLeft ? scratchEnd : scratchStart);
        scratchIsDark = random.nextBoolean();
        slope = Math.tan(Math.toRadians(simulation.amount(Wear.TILT))) * (random.nextBoolean() ? 1 : -1);
        radius = target.width() / Math.toRadians(simulation.amount(Wear.CURVE));
        margin = simulation.wear().getOrDefault(Wear.MARGIN, PAPER);
        inverse = simulation.amount(Wear.INVERSE) > 0;
        grain = random.nextLong();
    }

    double width() {
        return target.width();
    }

    /** Fills the line with what one sweep crosses, at a depth from 0 (top) to 1 (bottom). */
    void scan(double depth, ScanLine line) {
        double y = (depth - 0.5) * SWEPT_HEIGHT * target.height();
        line.clear();
        target.scan(y, slope, line);
        spreadInk(line);
        crowd(y, line);
        speckle(y, line);
        scratch(y, line);
        if (inverse) {
            line.invert(-PAPER, width() + PAPER);
        }
        bend(line);
    }

    private void spreadInk(ScanLine line) {
        for (int i = 0; i < line.size(); i++) {
            line.move(i, line.edge(i) + (i % 2 == 0 ? -ink : ink) / 2);
        }
        line.mergeCrossed();
    }

    /** Strokes of lettering, 1 to 4 modules wide and as far apart, from the margin outwards on both sides. */
    private void crowd(double y, ScanLine line) {
        for (int side = 0; side < 2; side++) {
            double row = (y + slope * width() * (side - 0.5)) / LETTER_ROW;
            double near = margin;
            for (int stroke = 0; near < PAPER - 1; stroke++) {
                double far = Math.min(PAPER - 1, near + 1 + 3 * chance(stroke, row, -1 - side));
                line.paint(side == 0 ? -far : width() + near, side == 0 ? -near : width() + far, true);
                near = far + 1 + 3 * chance(stroke, row, -3 - side);
            }
        }
    }

    /** Each square module of the label may hold one speck, of the opposite shade to what it lies on. */
    private void speckle(double y, ScanLine line) {
        for (int column = 1 - (int) PAPER; speckChance > 0 && column < width() + PAPER - 2; column++) {
            double row = y + slope * (column - width() / 2);
            if (chance(column, row, 0) < speckChance) {
                double centre = column + chance(column, row, 1);
                double halfWidth = 0.1 + 0.3 * chance(column, row, 2);
                line.paint(centre - halfWidth, centre + halfWidth, !line.isDarkAt(centre));
            }
        }
    }

    private void scratch(double y, ScanLine line) {
        double lean = (scratchBottom - scratchTop) / target.height();
        double middle = (scratchTop + scratchBottom) / 2 - width() / 2;
        double crossing = width() / 2 + (middle + lean * y) / (1 - lean * slope);
        double from = Math.max(1 - PAPER, crossing - scratchWidth / 2);
        line.paint(from, Math.min(width() + PAPER - 1, crossing + scratchWidth / 2), scratchIsDark);
    }

    /** Seen from afar, print on a can crowds together towards the sides, and what lies round the back is hidden. */
    private void bend(ScanLine line) {
        if (Double.isFinite(radius)) {
            for (int i = 0; i < line.size(); i++) {
                double angle = (line.edge(i) - width() / 2) / radius;
                line.move(i, width() / 2 + radius * Math.sin(Math.max(-Math.PI / 2, Math.min(Math.PI / 2, angle))));
            }
            line.mergeCrossed();
        }
    }

    /** A number from 0 to 1 that belongs to one place on this label. The mixing is SplitMix64's. */
    private double chance(int column, double row, int purpose) {
        long bits = grain + 0x9E3779B97F4A7C15L * (((long) Math.floor(row) << 32) + 8L * column + purpose);
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return ((bits ^ (bits >>> 31)) >>> 11) * 0x1.0p-53;
    }
}

package dev.scanhead.decoder.recovery;

import static dev.scanhead.decoder.recovery.Patterns.UNKNOWN;

/**
 * How print and optics have moved the edges of one fragment: three numbers, fitted by least squares to the patterns
 * chosen so far. Ink widens every bar. Blur widens a one-module element at the cost of its neighbours, and does so by
 * one amount for bars and another for spaces.
 */
final class Distortion {
    /** Holds blur towards none where a fragment is too short to show it. */
    private static final float BLUR_STIFFNESS = 3;

    /** How much wider each bar is, in modules. */
    private float ink;

    /** How far each edge of a one-module bar has moved outwards. */
    private float barBlur;

    private float spaceBlur;

    /** How much wider ink makes an element of this colour. */
    float inkOf(boolean bar) {
        return bar ? ink : -ink;
    }

    float blurOf(boolean bar) {
        return bar ? barBlur : spaceBlur;
    }

    /** The error in the width of the middle element or two of a cell's choice. */
    float middleError(Cell cell, Pattern pattern) {
        int from = (cell.elements - 1) / 2;
        int to = cell.elements - from;
        float evenBlur = blurOf(cell.beginsWithBar);
        float oddBlur = blurOf(!cell.beginsWithBar);
        float byInk = ((to & 1) - (from & 1)) * inkOf(cell.beginsWithBar);
        float printed = pattern.place(to, evenBlur, oddBlur) - pattern.place(from, evenBlur, oddBlur);
        return cell.places[to] - cell.places[from] - byInk - printed;
    }

    void fit(Cells cells, Patterns patterns) {
        // Sums of products of the effects of ink (i), bar blur (b) and space blur (s), and the residual (r).
        float ii = 1, ib = 0, is = 0, ir = 0;
        float bb = BLUR_STIFFNESS, bs = 0, br = 0;
        float ss = BLUR_STIFFNESS, sr = 0;
        for (int index = 0; index < cells.count; index++) {
            Cell cell = cells.get(index);
            if (cell.choice == UNKNOWN) {
                continue;
            }
            Pattern pattern = patterns.get(cell.choice);
            boolean isBar = cell.beginsWithBar;
            float before = cells.narrowBefore(index);
            for (int i = 0; i < cell.elements; i++, isBar = !isBar) {
                float narrow = pattern.narrow(i);
                float after = i + 1 < cell.elements ? pattern.narrow(i + 1) : cells.narrowAfter(index);
                float residual = cell.places[i + 1] - cell.places[i] - pattern.width(i);
                float byInk = isBar ? 1 : -1;
                float byBar = isBar ? 2 * narrow : -before - after;
                float bySpace = isBar ? -before - after : 2 * narrow;
                ii += 1;
                ib += byInk * byBar;
                is += byInk * bySpace;
                bb += byBar * byBar;
                bs += byBar * bySpace;
                ss += bySpace * bySpace;
                ir += byInk * residual;
                br += byBar * residual;
                sr += bySpace * residual;
                before = narrow;
            }
        }
        // Ink is eliminated from the three normal equations, which leaves two.
        bb -= ib * ib / ii;
        bs -= ib * is / ii;
        ss -= is * is / ii;
        br -= ib * ir / ii;
        sr -= is * ir / ii;
        float determinant = bb * ss - bs * bs;
        barBlur = (br * ss - sr * bs) / determinant;
        spaceBlur = (sr * bb - br * bs) / determinant;
        ink = (ir - ib * barBlur - is * spaceBlur) / ii;
    }
}

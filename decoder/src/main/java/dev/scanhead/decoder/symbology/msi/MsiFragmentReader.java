package dev.scanhead.decoder.symbology.msi;

import static dev.scanhead.decoder.symbology.msi.MsiTable.BITS;
import static dev.scanhead.decoder.symbology.msi.MsiTable.ELEMENTS;
import static dev.scanhead.decoder.symbology.msi.MsiTable.START;
import static dev.scanhead.decoder.symbology.msi.MsiTable.STOP;

import dev.scanhead.decoder.observation.CharacterScores;
import dev.scanhead.decoder.observation.Format;
import dev.scanhead.decoder.observation.Observer;
import dev.scanhead.decoder.recovery.FragmentReader;
import dev.scanhead.decoder.recovery.Patterns;
import dev.scanhead.decoder.sweep.Sweep;

/** Reads fragments of MSI. They are cut as if printed at 2:1, since all digits are of one width at any ratio. */
final class MsiFragmentReader extends FragmentReader {
    private static final int LEAST_DIGITS = 3;
    private static final int BIT_MODULES = 3;
    private static final int DIGIT_MODULES = BITS * BIT_MODULES;

    /** A blank that ends a symbol is wider than any space within it can be. */
    private static final float LEAST_END_MARGIN = BIT_MODULES + 0.5f;

    private static final float LEAST_RATIO = 2;
    private static final float RATIO_STEP = 0.25f;
    private static final int RATIOS = 5;

    private final Format format;
    private final BarShares shares = new BarShares(BITS * CharacterScores.MOST_SLOTS + 2);
    private final MsiPatterns[][] patterns = new MsiPatterns[2][RATIOS];

    MsiFragmentReader(Sweep sweep, Format format, boolean wand) {
        super(sweep, LEAST_DIGITS, wand);
        this.format = format;
        for (int step = 0; step < RATIOS; step++) {
            patterns[0][step] = new MsiPatterns(ratio(step), false, shares);
            patterns[1][step] = new MsiPatterns(ratio(step), true, shares);
        }
    }

    @Override
    protected boolean readFromEnd(int outerEdge, int step) {
        return readFromEnd(outerEdge, step, false) || readFromEnd(outerEdge, step, true);
    }

    /** Reads nothing. Without an end to count from, any four bits in a row would pass for a digit. */
    @Override
    protected void readMiddle(int outerEdge, Observer observer) {}

    private boolean readFromEnd(int outerEdge, int step, boolean backwards) {
        cursor.standAt(outerEdge, step);
        int skipped = (backwards ? STOP : START).elements();
        if (!cursor.has(skipped + 2 * ELEMENTS) || !areBits(skipped - 2, 1 + BITS, cursor.time(skipped, ELEMENTS))) {
            return false;
        }
        float unit = cursor.time(skipped, ELEMENTS) / DIGIT_MODULES;
        float margin = cursor.time(-1, 1) / unit;
        if (margin < LEAST_END_MARGIN) {
            return false;
        }
        float opening = share(skipped - 2, backwards);
        float outerBar = cursor.time(0, 1) / (BIT_MODULES * unit);
        cutter.begin(skipped, unit, margin < WIDE_MARGIN);
        boolean closed = false;
        while (!closed && cutter.cutCharacter(ELEMENTS, DIGIT_MODULES)) {
            closed = cells.count >= LEAST_DIGITS && cutter.isInStep() && isAtEnd(backwards);
        }
        if (!cutter.finish(closed)) {
            return false;
        }
        shares.clear();
        shares.add(opening);
        if (closed) {
            shares.add(share(0, backwards));
        }
        int guardBit = backwards ? 0 : 1;
        boolean hasGuards = calibrate(backwards)
                && shares.bit(opening) == guardBit
                && shares.bit(outerBar) == guardBit
                && (!closed || fitsClosingGuard(backwards));
        if (!hasGuards || !score(patternsAtRatio(backwards))) {
            return false;
        }
        int farEdge = cursor.edgeAfter(closed ? (backwards ? START : STOP).elements() : 0);
        complete(format, backwards, true, closed, outerEdge, farEdge);
        return true;
    }

    /** Whether the {@code count} bits after {@code skipped} elements are as wide as those of a digit that takes {@code digit}. */
    private boolean areBits(int skipped, int count, float digit) {
        for (int bit = 0; bit < count; bit++) {
            if (!MsiTable.isBit((long) cursor.time(skipped + 2 * bit, 2), (long) digit)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the digit just cut has a guard's bit and then a margin behind it. */
    private boolean isAtEnd(boolean backwards) {
        int count = (backwards ? START : STOP).elements();
        return cursor.has(count + 1)
                && cutter.modules(count, 1) >= LEAST_END_MARGIN
                && areBits(0, 1, cursor.time(-ELEMENTS, ELEMENTS));
    }

    /** Whether the guard at the cursor has Start's wide bar, or Stop's two narrow ones. */
    private boolean fitsClosingGuard(boolean backwards) {
        int bit = shares.bit(share(0, backwards));
        return backwards ? bit == 1 : bit == 0 && shares.bit(cursor.time(2, 1) / cursor.time(0, 2)) == 0;
    }

    private float share(int skipped, boolean backwards) {
        return cursor.time(backwards ? skipped + 1 : skipped, 1) / cursor.time(skipped, 2);
    }

    /** Adds the bits of all the cells that show to {@link #shares}, and calibrates it. */
    private boolean calibrate(boolean backwards) {
        for (int cell = 0; cell < cells.count; cell++) {
            for (int bit = 0; bit < BITS && !cells.get(cell).isHidden(); bit++) {
                shares.add(MsiPatterns.share(cells.get(cell).places, 2 * bit, backwards));
            }
        }
        return shares.calibrate();
    }

    /** Gives the cells their width at the printed ratio nearest to the measured one, and returns its patterns. */
    private Patterns patternsAtRatio(boolean backwards) {
        int step = Math.max(0, Math.min(RATIOS - 1, Math.round((shares.ratio() - LEAST_RATIO) / RATIO_STEP)));
        for (int cell = 0; cell < cells.count; cell++) {
            cells.get(cell).modules = BITS * (1 + ratio(step));
        }
        return patterns[backwards ? 1 : 0][step];
    }

    private static float ratio(int step) {
        return LEAST_RATIO + step * RATIO_STEP;
    }
}

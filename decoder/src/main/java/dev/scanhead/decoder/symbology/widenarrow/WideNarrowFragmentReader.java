package dev.scanhead.decoder.symbology.widenarrow;

import static dev.scanhead.decoder.recovery.Patterns.MOST_EDGES;
import static dev.scanhead.decoder.recovery.Patterns.UNKNOWN;

import dev.scanhead.decoder.observation.Format;
import dev.scanhead.decoder.observation.Observer;
import dev.scanhead.decoder.recovery.Cell;
import dev.scanhead.decoder.recovery.FragmentReader;
import dev.scanhead.decoder.recovery.Patterns;
import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.symbology.widenarrow.WideNarrowAlphabet.Guard;
import java.util.Arrays;

/** Reads fragments of a symbology of wide and narrow elements. The ratio and the gap are taken from the fragment. */
public final class WideNarrowFragmentReader extends FragmentReader {
    /** An element of a start or stop pattern may be this share of the way to the other width. */
    private static final float TOLERANCE = 0.6f;

    /** A blank that ends a symbol is wider than a wide element or a gap by this many modules. */
    private static final float MARGIN_EXCESS = 1.2f;

    private final Format format;
    private final WideNarrowAlphabet alphabet;
    private final int elements;
    private final float[] places = new float[MOST_EDGES];
    private final ElementWidths widths = new ElementWidths();
    private boolean backwards;
    private float gap;

    /** The ratio, first in the characters with the fewest wide elements, and then in the others. */
    private final float[] ratios = new float[2];

    private final float[] ratioSums = new float[2];
    private final int[] ratioCounts = new int[2];
    private Patterns patterns;

    public WideNarrowFragmentReader(Sweep sweep, Format format, WideNarrowAlphabet alphabet, boolean wand) {
        super(sweep, 3, wand);
        this.format = format;
        this.alphabet = alphabet;
        elements = alphabet.elements;
        patterns = alphabet.patterns(2, 2, false);
    }

    @Override
    protected boolean readFromEnd(int outerEdge, int step) {
        cursor.standAt(outerEdge, step);
        // At any ratio, a margin is over twice as wide as the mean element.
        if (!cursor.has(2 * elements) || elements * cursor.time(-1, 1) < 2 * cursor.time(0, elements)) {
            return false;
        }
        int firstWides = alphabet.isDiscrete() ? wideElements(0) : 0;
        return readFromEnd(outerEdge, step, false, firstWides) || readFromEnd(outerEdge, step, true, firstWides);
    }

    private boolean readFromEnd(int outerEdge, int step, boolean fromStop, int firstWides) {
        face(fromStop);
        cursor.standAt(outerEdge, step);
        Guard guard = alphabet.opening(backwards);
        int skipped = guard.elements();
        boolean opens = cursor.has(skipped + 2 * elements + 1)
                && (alphabet.isDiscrete()
                        ? isDelimiter(0, firstWides)
                        : measure(skipped, skipped % 2 == 0) != UNKNOWN
                                && fits(0, guard.elements(), guard.pattern(), true));
        if (!opens) {
            return false;
        }
        float margin = (float) (cursor.time(-1, 1) / widths.module());
        return margin >= widths.ratio() + MARGIN_EXCESS && follow(outerEdge, skipped, true, margin < WIDE_MARGIN);
    }

    @Override
    protected void readMiddle(int outerEdge, Observer observer) {
        int pitch = alphabet.isDiscrete() ? elements + 1 : elements;
        for (int tried = 0; tried < 2 * pitch && observer.isIncomplete(format); tried++) {
            int skipped = 1 + tried / 2;
            face(tried % 2 == 1);
            cursor.standAt(outerEdge, 1);
            if (alphabet.opening(backwards).elements() % 2 == skipped % 2
                    && cursor.has(skipped + 3 * pitch)
                    && measure(skipped + 2 * pitch, skipped % 2 == 0) != UNKNOWN
                    && measure(skipped + pitch, skipped % 2 == 0) != UNKNOWN
                    && measure(skipped, skipped % 2 == 0) != UNKNOWN
                    && follow(outerEdge, skipped, false, false)) {
                observer.observe(observation);
            }
        }
    }

    private void face(boolean towardsStart) {
        backwards = towardsStart;
        patterns = alphabet.patterns(2, 2, backwards);
    }

    /** Cuts characters, from the one after {@code skipped} elements on, which {@link #widths} has been fitted to. */
    private boolean follow(int outerEdge, int skipped, boolean beganAtEnd, boolean crowded) {
        float unit = (float) widths.module();
        Arrays.fill(ratios, (float) widths.ratio());
        gap = alphabet.isDiscrete() ? gapIn(cursor.time(skipped + elements, 1)) : 0;
        boolean barFirst = skipped % 2 == 0;
        int second = alphabet.lengthsVary ? measure(skipped + elements + 1, barFirst) : UNKNOWN;
        if (second != UNKNOWN) {
            ratios[kindOf(second)] = (float) widths.ratio();
        }
        patterns = alphabet.patterns(ratios[0], ratios[1], backwards);
        cutter.begin(skipped, unit, crowded);
        boolean closed = false;
        while (!closed && cutNext(barFirst)) {
            closed = beganAtEnd && cells.count > 2 && cutter.isInStep() && isAtEnd(barFirst);
        }
        if (!cutter.finish(closed) || !calibrate() || !score(patterns)) {
            return false;
        }
        int farEdge = cursor.edgeAfter(closed ? alphabet.closing(backwards).elements() : 0);
        complete(format, backwards, beganAtEnd, closed, outerEdge, farEdge);
        return true;
    }

    private boolean cutNext(boolean barFirst) {
        boolean hasGap = alphabet.isDiscrete() && cells.count > 0;
        int skipped = hasGap ? 1 : 0;
        boolean isMeasured = alphabet.lengthsVary && cursor.has(skipped + elements);
        float modules = isMeasured ? likelyModules(skipped, barFirst) : modulesOf(UNKNOWN);
        return hasGap ? cutter.cutCharacterAfterGap(elements, modules + gap) : cutter.cutCharacter(elements, modules);
    }

    /** The width of the character after {@code skipped} elements, where widths vary. A speck may have added two elements. */
    private float likelyModules(int skipped, boolean barFirst) {
        int value = measure(skipped, barFirst);
        float named = modulesOf(value);
        if ((value != UNKNOWN && Math.abs(cutter.modules(skipped, elements) - named) < 1)
                || !cursor.has(skipped + elements + 2)) {
            return named;
        }
        float fewest = modulesOf(UNKNOWN);
        float withSpeck = cutter.modules(skipped, elements + 2);
        float nearest = withSpeck - fewest > (ratios[1] - 1) / 2 ? fewest + ratios[1] - 1 : fewest;
        return Math.abs(withSpeck - nearest) < 1 ? nearest : named;
    }

    private float modulesOf(int value) {
        return patterns.modules(value == UNKNOWN ? alphabet.shortest : value);
    }

    private int kindOf(int value) {
        return Integer.bitCount(alphabet.pattern(value, false)) == alphabet.fewestWide ? 0 : 1;
    }

    /** Whether the character just cut is the last, with any guard and then a margin behind it. */
    private boolean isAtEnd(boolean barFirst) {
        Guard guard = alphabet.closing(backwards);
        int count = guard.elements();
        if (!cursor.has(count + 1) || cutter.modules(count, 1) < Math.max(ratios[0], gap) + MARGIN_EXCESS) {
            return false;
        }
        return alphabet.isDiscrete()
                ? isDelimiter(-elements, wideElements(-elements))
                : measure(-elements, barFirst) != UNKNOWN && fits(0, count, guard.pattern(), barFirst);
    }

    /** Whether the character after {@code skipped} elements, with the wide ones {@code seen}, is Start or Stop. */
    private boolean isDelimiter(int skipped, int seen) {
        for (int value = alphabet.firstDelimiter; value < alphabet.characters(); value++) {
            int pattern = alphabet.pattern(value, backwards);
            if (Integer.bitCount(seen ^ pattern) <= 1) {
                load(skipped);
                if (fit(places, pattern, true) && fits(skipped, elements, pattern, true)) {
                    return true;
                }
            }
        }
        return false;
    }

    private int wideElements(int skipped) {
        load(skipped);
        return WideNarrowPatterns.wideElements(places, elements);
    }

    /** Whether {@code count} elements, after {@code skipped}, have this pattern by the latest {@link #widths}. */
    private boolean fits(int skipped, int count, int pattern, boolean barFirst) {
        for (int i = 0; i < count; i++) {
            long width = (long) cursor.time(skipped + i, 1);
            double error = widths.error(barFirst ? i : i + 1, width, pattern >> (count - 1 - i) & 1);
            if (error > 2 * TOLERANCE * widths.wideExtra) {
                return false;
            }
        }
        return true;
    }

    /** The value of the character after {@code skipped} elements, to which {@link #widths} is then fitted. */
    private int measure(int skipped, boolean barFirst) {
        load(skipped);
        return measure(places, barFirst);
    }

    private int measure(float[] edges, boolean barFirst) {
        int value = patterns.nearest(edges);
        return value != UNKNOWN && fit(edges, alphabet.pattern(value, backwards), barFirst) ? value : UNKNOWN;
    }

    private void load(int skipped) {
        for (int i = 0; i <= elements; i++) {
            places[i] = cursor.time(skipped, i);
        }
    }

    /** Fits {@link #widths} to a character's edges. False if the ratio is none that is printed. */
    private boolean fit(float[] edges, int pattern, boolean barFirst) {
        float narrowEven = 0;
        float narrowOdd = 0;
        int evens = 0;
        int odds = 0;
        for (int i = 0; i < elements; i++) {
            int narrow = ~pattern >> (elements - 1 - i) & 1;
            float width = narrow * (edges[i + 1] - edges[i]);
            narrowEven += (~i & 1) * width;
            narrowOdd += (i & 1) * width;
            evens += ~i & narrow;
            odds += i & narrow;
        }
        widths.narrowBar = barFirst ? narrowEven / evens : narrowOdd / odds;
        widths.narrowSpace = barFirst ? narrowOdd / odds : narrowEven / evens;
        widths.wideExtra = (edges[elements] - edges[0] - widths.span(elements, 0)) / Integer.bitCount(pattern);
        return WideNarrowAlphabet.isPlausible((float) widths.ratio());
    }

    /** A gap's width in modules, without ink spread. */
    private float gapIn(float time) {
        return (float) (1 + (time - widths.narrowSpace) / widths.module());
    }

    /** Takes the ratio and the gap from all the cells that show a character. False if most do not. */
    private boolean calibrate() {
        Arrays.fill(ratioSums, 0);
        Arrays.fill(ratioCounts, 0);
        float gaps = 0;
        int measured = 0;
        int gapsMeasured = 0;
        for (int i = 0; i < cells.count; i++) {
            Cell cell = cells.get(i);
            int value = valueOf(cell);
            if (value != UNKNOWN) {
                ratioSums[kindOf(value)] += (float) widths.ratio();
                ratioCounts[kindOf(value)]++;
                measured++;
                if (cell.hasGap) {
                    gaps += gapIn(cell.places[0]);
                    gapsMeasured++;
                }
            }
        }
        if (measured < 2 || 3 * measured < cells.count) {
            return false;
        }
        for (int kind = 0; kind < 2; kind++) {
            int from = ratioCounts[kind] > 0 ? kind : 1 - kind;
            ratios[kind] = ratioSums[from] / ratioCounts[from];
        }
        patterns = alphabet.patterns(ratios[0], ratios[1], backwards);
        gap = gapsMeasured > 0 ? gaps / gapsMeasured : gap;
        for (int i = 0; i < cells.count; i++) {
            Cell cell = cells.get(i);
            int value = alphabet.lengthsVary ? valueOf(cell) : UNKNOWN;
            cell.modules = modulesOf(value) + (cell.hasGap ? gap : 0);
        }
        return true;
    }

    private int valueOf(Cell cell) {
        return cell.isHidden() ? UNKNOWN : measure(cell.places, cell.beginsWithBar);
    }
}

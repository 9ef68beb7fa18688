package dev.scanhead.decoder.recovery;

import dev.scanhead.decoder.observation.Format;
import dev.scanhead.decoder.observation.Observer;
import dev.scanhead.decoder.sweep.Sweep;

/** Reads fragments of a symbology of whole modules that has Start and Stop characters, and one more bar after Stop. */
public final class DelimitedFragmentReader extends FragmentReader {
    /** The most that the squared errors of its like-edge distances can sum to, if a cell is to be Start or Stop. */
    private static final float LASER_LIKENESS = 0.9f;

    private static final float WAND_LIKENESS = 1.8f;

    /** A symbology's characters in both directions, its range of Start values, its Stop, and the last bar's modules. */
    public record Alphabet(
            ModularPatterns forwards, ModularPatterns backwards, int firstStart, int lastStart, int stop, int lastBar) {
        public Alphabet(ModularPatterns forwards, int firstStart, int lastStart, int stop, int lastBar) {
            this(forwards, forwards.reversed(), firstStart, lastStart, stop, lastBar);
        }
    }

    private final Format format;
    private final Alphabet alphabet;
    private final int elements;
    private final float modules;
    private final float firstBar;
    private final float likeness;

    public DelimitedFragmentReader(Sweep sweep, Format format, Alphabet alphabet, boolean wand) {
        super(sweep, 4, wand);
        this.format = format;
        this.alphabet = alphabet;
        elements = alphabet.forwards.elements();
        modules = alphabet.forwards.modules(0);
        firstBar = alphabet.forwards.width(alphabet.firstStart, 0);
        likeness = wand ? WAND_LIKENESS : LASER_LIKENESS;
    }

    @Override
    protected boolean readFromEnd(int outerEdge, int step) {
        cursor.standAt(outerEdge, step);
        if (!cursor.has(2 * elements)) {
            return false;
        }
        float unit = cursor.time(1, elements) / modules;
        boolean isFused = cursor.time(0, 1) >= WIDE_MARGIN * unit;
        float margin = cursor.time(isFused ? 0 : -1, 1) / unit;
        if (margin < LEAST_MARGIN) {
            return false;
        }
        if (isFused
                ? resembles(alphabet.backwards, alphabet.stop, alphabet.stop, 1)
                : isStop(alphabet.backwards, 1, 0)) {
            cutter.begin(1, unit, margin < WIDE_MARGIN);
            return follow(outerEdge, true, true);
        }
        if (isFused ? !isFusedStart(alphabet.forwards, 1) : !isStart(alphabet.forwards, 0)) {
            return false;
        }
        cutter.begin(
                0,
                isFused ? cursor.time(1, elements - 1) / (modules - firstBar) : cursor.time(0, elements) / modules,
                margin < WIDE_MARGIN);
        if (isFused) {
            cutter.cutFusedCharacter(elements, modules, firstBar, true);
        }
        return follow(outerEdge, false, true);
    }

    /** A character begins with a bar, so one that seems to begin with a space is being met backwards. */
    @Override
    protected void readMiddle(int outerEdge, Observer observer) {
        for (int skipped = 1; skipped <= elements && observer.isIncomplete(format); skipped++) {
            cursor.standAt(outerEdge, 1);
            if (isEven(skipped, elements)) {
                cutter.begin(skipped, cursor.time(skipped, elements) / modules, false);
                if (follow(outerEdge, skipped % 2 == 1, false)) {
                    observer.observe(observation);
                    return;
                }
            }
        }
    }

    private boolean follow(int outerEdge, boolean backwards, boolean beganAtEnd) {
        boolean closed = false;
        while (!closed && cutter.cutCharacter(elements, modules)) {
            closed = beganAtEnd && cells.count > 2 && cutter.isInStep() && (backwards ? passedStart() : passedStop());
            if (!closed && beganAtEnd && backwards && isAtFusedStart()) {
                cutter.cutFusedCharacter(elements, modules, firstBar, false);
                closed = true;
            }
        }
        if (!cutter.finish(closed) || !score(backwards ? alphabet.backwards : alphabet.forwards)) {
            return false;
        }
        complete(format, backwards, beganAtEnd, closed, outerEdge, cursor.edgeAfter(closed && !backwards ? 1 : 0));
        return true;
    }

    private boolean passedStart() {
        return cursor.has(1) && cutter.modules(0, 1) >= LEAST_MARGIN && isStart(alphabet.backwards, -elements);
    }

    private boolean isAtFusedStart() {
        return cursor.has(elements)
                && cutter.modules(elements - 1, 1) >= WIDE_MARGIN
                && cells.count < Cells.CAPACITY
                && cutter.isInStep()
                && isFusedStart(alphabet.backwards, 0);
    }

    private boolean passedStop() {
        if (cursor.has(1) && cutter.modules(0, 1) >= WIDE_MARGIN) {
            return resembles(alphabet.forwards, alphabet.stop, alphabet.stop, -elements);
        }
        return cursor.has(2) && cutter.modules(1, 1) >= LEAST_MARGIN && isStop(alphabet.forwards, -elements, -1);
    }

    /** Whether the elements after {@code skipped} are a Start without its first bar, which a dark ground has taken in. */
    private boolean isFusedStart(ModularPatterns patterns, int skipped) {
        float speed = (modules - firstBar) / cursor.time(skipped, elements - 1);
        return resembles(patterns, alphabet.firstStart, alphabet.lastStart, 0, speed, skipped, skipped + elements - 2);
    }

    private boolean isStart(ModularPatterns patterns, int skipped) {
        return resembles(patterns, alphabet.firstStart, alphabet.lastStart, skipped);
    }

    /** The last bar and the space inside it lie after {@code lastPair} elements. */
    private boolean isStop(ModularPatterns patterns, int skipped, int lastPair) {
        float nominal = alphabet.lastBar + alphabet.backwards.width(alphabet.stop, 0);
        float measured = cursor.time(lastPair, 2) * modules / cursor.time(skipped, elements);
        return Math.abs(measured - nominal) < 1.5f && resembles(patterns, alphabet.stop, alphabet.stop, skipped);
    }

    /** Whether the character after {@code skipped} elements looks like one of a range of values. */
    private boolean resembles(ModularPatterns patterns, int firstValue, int lastValue, int skipped) {
        return resembles(
                patterns, firstValue, lastValue, skipped, modules / cursor.time(skipped, elements), 0, elements - 1);
    }

    /** The same by the like-edge distances numbered {@code from} up to {@code to}, at this many modules a nanosecond. */
    private boolean resembles(
            ModularPatterns patterns, int firstValue, int lastValue, int skipped, float speed, int from, int to) {
        for (int value = firstValue; value <= lastValue; value++) {
            float squares = 0;
            for (int i = from; i < to && squares < likeness; i++) {
                float error = cursor.time(skipped + i, 2) * speed - patterns.likeEdge(value, i);
                squares += error * error;
            }
            if (squares < likeness) {
                return true;
            }
        }
        return false;
    }
}

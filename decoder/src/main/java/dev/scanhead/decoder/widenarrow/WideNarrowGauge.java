package dev.scanhead.decoder.widenarrow;

import dev.scanhead.decoder.sweep.Sweep;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Names one character of wide and narrow elements. The widest bars and the widest spaces are taken as the wide ones,
 * and the widths are then held against three numbers fitted to this character alone: a narrow bar, a narrow space, and
 * what a wide element adds. So neither ink spread, nor the ratio, nor the beam's speed needs to be known.
 *
 * <p>A pattern has a bit for each element, the first one highest, which is 1 for wide. The first element is a bar.
 */
public final class WideNarrowGauge {
    public static final int NONE = -1;

    /** Below this decodability, an element is as near to the other width as to its own. */
    public static final double LEAST_DECODABILITY = 0.1;

    /** Printers keep from 2:1 to 3:1. Blur and coarse dots take it further. */
    private static final double LEAST_RATIO = 1.6;

    private static final double MOST_RATIO = 4.2;
    private static final int BARS = 0;
    private static final int SPACES = 1;

    /** How many bars and how many spaces a character can have wide. */
    private record Shape(int wideBars, int wideSpaces) {}

    /** The three numbers, as times. */
    private static final class Fit {
        double narrowBar;
        double narrowSpace;
        double wideExtra;

        double module() {
            return (narrowBar + narrowSpace) / 2;
        }

        double narrow(int element) {
            return (element & 1) == BARS ? narrowBar : narrowSpace;
        }

        /** An error towards the other width counts in full. One away from it only hints at damage, and counts half. */
        double grade(int element, double width, boolean wide) {
            double towardsOther = wide ? narrow(element) + wideExtra - width : width - narrow(element);
            return 1 - (towardsOther > 0 ? 2 * towardsOther : -towardsOther) / wideExtra;
        }
    }

    private final int elements;
    private final byte[] values;
    private final Shape[] shapes;
    private final double[] widths;
    private Fit fit = new Fit();
    private Fit trial = new Fit();
    private double decodability;

    /** A gauge for so many characters of so many elements, whose patterns the function gives. */
    public WideNarrowGauge(int elements, int characters, IntUnaryOperator patterns) {
        this.elements = elements;
        widths = new double[elements];
        values = new byte[1 << elements];
        Arrays.fill(values, (byte) NONE);
        for (int value = 0; value < characters; value++) {
            values[patterns.applyAsInt(value)] = (byte) value;
        }
        shapes = IntStream.range(0, characters)
                .map(patterns)
                .mapToObj(pattern -> new Shape(countWide(pattern, BARS), countWide(pattern, SPACES)))
                .distinct()
                .toArray(Shape[]::new);
    }

    /** The value of the character whose earliest element this is, or {@link #NONE}. */
    public int measure(Sweep sweep, int from, boolean reversed) {
        for (int i = 0; i < elements; i++) {
            widths[reversed ? elements - 1 - i : i] = (double) sweep.width(from + i);
        }
        return name();
    }

    /** The decodability of a guard pattern of so many elements, by the widths of the latest character. */
    public double gradeGuard(Sweep sweep, int from, boolean reversed, int count, int pattern) {
        double worst = 1;
        for (int i = 0; i < count; i++) {
            long width = sweep.width(reversed ? from + count - 1 - i : from + i);
            worst = Math.min(worst, fit.grade(i, (double) width, (pattern >> (count - 1 - i) & 1) == 1));
        }
        return worst;
    }

    /** How much of the way to a wrong width the latest character's worst element had left, from 0 to 1. */
    public double decodability() {
        return decodability;
    }

    /** The time that a narrow element of the latest character would take without ink spread. */
    public double module() {
        return fit.module();
    }

    /** How much wider than nominal the latest character's bars were, in modules. */
    public double inkSpread() {
        return fit.narrowBar / fit.module() - 1;
    }

    /** A miss leaves the gauge fitted to the last character that it named, which is what a guard is held against. */
    private int name() {
        int best = NONE;
        double highest = LEAST_DECODABILITY;
        for (Shape shape : shapes) {
            int pattern = widest(BARS, shape.wideBars()) | widest(SPACES, shape.wideSpaces());
            double grade = values[pattern] == NONE ? 0 : fitTrial(pattern);
            if (grade > highest) {
                best = values[pattern];
                highest = grade;
                decodability = grade;
                Fit beaten = fit;
                fit = trial;
                trial = beaten;
            }
        }
        return best;
    }

    /** The pattern in which so many of the widest elements of this colour are wide. */
    private int widest(int colour, int count) {
        int pattern = 0;
        for (int taken = 0; taken < count; taken++) {
            int widest = -1;
            for (int i = colour; i < elements; i += 2) {
                if (!isWide(pattern, i) && (widest < 0 || widths[i] > widths[widest])) {
                    widest = i;
                }
            }
            pattern |= 1 << (elements - 1 - widest);
        }
        return pattern;
    }

    /** Fits the widths as this pattern, and returns its decodability. */
    private double fitTrial(int pattern) {
        trial.narrowBar = meanNarrow(pattern, BARS);
        trial.narrowSpace = meanNarrow(pattern, SPACES);
        double extra = 0;
        for (int i = 0; i < elements; i++) {
            extra += isWide(pattern, i) ? widths[i] - trial.narrow(i) : 0;
        }
        trial.wideExtra = extra / Integer.bitCount(pattern);
        double ratio = 1 + trial.wideExtra / trial.module();
        if (ratio < LEAST_RATIO || ratio > MOST_RATIO) {
            return 0;
        }
        double worst = 1;
        for (int i = 0; i < elements; i++) {
            worst = Math.min(worst, trial.grade(i, widths[i], isWide(pattern, i)));
        }
        return worst;
    }

    private double meanNarrow(int pattern, int colour) {
        double sum = 0;
        int count = 0;
        for (int i = colour; i < elements; i += 2) {
            if (!isWide(pattern, i)) {
                sum += widths[i];
                count++;
            }
        }
        return sum / count;
    }

    private int countWide(int pattern, int colour) {
        return (int) IntStream.range(0, elements)
                .filter(i -> (i & 1) == colour && isWide(pattern, i))
                .count();
    }

    private boolean isWide(int pattern, int element) {
        return (pattern >> (elements - 1 - element) & 1) == 1;
    }
}

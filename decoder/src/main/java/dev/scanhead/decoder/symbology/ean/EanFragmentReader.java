package dev.scanhead.decoder.symbology.ean;

import static dev.scanhead.decoder.symbology.ean.EanTable.CENTRE_GUARD;
import static dev.scanhead.decoder.symbology.ean.EanTable.CHARACTERS;
import static dev.scanhead.decoder.symbology.ean.EanTable.ELEMENTS;
import static dev.scanhead.decoder.symbology.ean.EanTable.MODULES;
import static dev.scanhead.decoder.symbology.ean.EanTable.SIDE_GUARD;
import static dev.scanhead.decoder.symbology.ean.EanTable.UPC_E_GUARD;

import dev.scanhead.decoder.observation.CharacterScores;
import dev.scanhead.decoder.observation.Format;
import dev.scanhead.decoder.observation.Observer;
import dev.scanhead.decoder.recovery.FragmentReader;
import dev.scanhead.decoder.recovery.ModularPatterns;
import dev.scanhead.decoder.recovery.Patterns;
import dev.scanhead.decoder.sweep.Sweep;

/** Reads fragments of EAN/UPC. A guard's outer bar is left out of its cell, as the standard leaves it out. */
final class EanFragmentReader extends FragmentReader {
    private static final Patterns DIGITS = new ModularPatterns(CHARACTERS, ELEMENTS, EanTable::width);

    /** A guard's outer bar and space are 2 modules. They may be up to this, or else fused with a dark ground. */
    private static final float MOST_OUTER_PAIR = 3;

    /**
     * Behind a crowded margin they may be only this much wider than the guard's inner two, or the end of a 0 within a
     * UPC-A would pass for a guard.
     */
    private static final float MOST_CROWDED_EXCESS = 1.25f;

    /** Five elements of a centre guard are 5 modules; five from a digit on are at least 8. */
    private static final float MOST_CENTRE_GUARD = 6.2f;

    private static final int OPEN = Integer.MIN_VALUE;

    private final NumberSets sets = new NumberSets();
    private final EanFormat.All formats;
    private int outerEdge;

    EanFragmentReader(Sweep sweep, EanFormat.All formats, boolean wand) {
        super(sweep, 4, wand);
        this.formats = formats;
    }

    @Override
    protected boolean readFromEnd(int outerEdge, int step) {
        this.outerEdge = outerEdge;
        return (begin(step, UPC_E_GUARD) && followUpcEBackwards())
                || (begin(step, SIDE_GUARD) && followFromSideGuard());
    }

    /** The centre guard gives the digits their slots, and the number sets give the direction. */
    @Override
    protected void readMiddle(int outerEdge, Observer observer) {
        if (observer.isIncomplete(formats.ean13())) {
            readMiddle(formats.ean13(), outerEdge, observer);
        }
        if (observer.isIncomplete(formats.ean8())) {
            readMiddle(formats.ean8(), outerEdge, observer);
        }
    }

    private void readMiddle(Format format, int outerEdge, Observer observer) {
        int half = format.length() / 2;
        cursor.standAt(outerEdge, 1);
        for (int centre = 1 + ELEMENTS; centre < (half + 1) * ELEMENTS; centre++) {
            int before = (centre - 1) / ELEMENTS;
            if (centre % 2 == 1 && isCentreGuardAfter(centre)) {
                int skipped = centre - before * ELEMENTS;
                cutter.begin(skipped, cursor.time(skipped, ELEMENTS) / MODULES, false);
                boolean crossed = cutDigits(before) && cutter.cutGuard(CENTRE_GUARD) && cutDigits(1);
                cutDigits(crossed ? half - 1 : 0);
                if (crossed && cutter.finish(false) && cells.count > before + 1 && score(DIGITS)) {
                    observeMiddle(format, outerEdge, before, observer);
                }
                return;
            }
        }
    }

    private boolean isCentreGuardAfter(int skipped) {
        if (!cursor.has(skipped + CENTRE_GUARD + ELEMENTS)) {
            return false;
        }
        float unit = cursor.time(skipped - ELEMENTS, CENTRE_GUARD + 2 * ELEMENTS) / (CENTRE_GUARD + 2 * MODULES);
        return cursor.isGuard(skipped, CENTRE_GUARD, unit)
                && Math.abs(cursor.time(skipped - ELEMENTS, ELEMENTS) / unit - MODULES) < 0.5f;
    }

    /** Observes digits that lie about the centre guard, {@code before} of them in front of it. */
    private void observeMiddle(Format format, int outerEdge, int before, Observer observer) {
        CharacterScores scores = observation.scores();
        // A right half is in set C, which has set A's widths, and which seems to be set B when it is met backwards.
        boolean mayBeForwards = NumberSets.areAllIn(0, scores, before, scores.slots());
        boolean mayBeBackwards = NumberSets.areAllIn(1, scores, 0, before);
        if (mayBeForwards != mayBeBackwards) {
            if (mayBeBackwards) {
                NumberSets.mirror(scores);
            }
            complete(format, mayBeBackwards, false, false, outerEdge, cursor.edgeAfter(0));
            int inLeftHalf = mayBeBackwards ? scores.slots() - before : before;
            observation.setFirstSlot(format.length() / 2 - inLeftHalf);
            observer.observe(observation);
        }
    }

    /** Cuts a guard of {@code guard} elements, if one is there with a digit behind it and a margin in front. */
    private boolean begin(int step, int guard) {
        cursor.standAt(outerEdge, step);
        if (!cursor.has(guard + ELEMENTS)) {
            return false;
        }
        float unit = cursor.time(1, guard - 1 + ELEMENTS) / (guard - 1 + MODULES);
        if (!cursor.isGuard(1, guard - 1, unit)) {
            return false;
        }
        float margin = margin(cursor.time(1, 2) / unit, cursor.time(0, 2) / unit, cursor.time(-1, 1) / unit);
        cutter.begin(1, unit, margin < WIDE_MARGIN);
        return margin >= LEAST_MARGIN && cutter.cutGuard(guard - 1);
    }

    /** The margin beyond a guard's outer two elements: the blank, or a dark ground that the outer bar fused with. */
    private static float margin(float innerPair, float outerPair, float blank) {
        float most = blank < WIDE_MARGIN ? MOST_CROWDED_EXCESS * innerPair : MOST_OUTER_PAIR;
        return outerPair < most ? blank : outerPair >= WIDE_MARGIN ? outerPair - 2 : 0;
    }

    /** Goes on as through an EAN-13. The number sets then say whether it should have ended as a UPC-E. */
    private boolean followFromSideGuard() {
        boolean going = cutDigits(4);
        int half = going && isAtCentreGuard() ? 4 : 6;
        going = going && cutDigits(half - 4) && cutter.cutGuard(CENTRE_GUARD);
        int upcEEnd = going && half == 6 && cutter.isInStep() && isOuterBar(0) ? cursor.edgeAfter(1) : OPEN;
        int end = going && cutDigits(half) ? cutEndGuard(half == 6) : OPEN;
        if (!cutter.finish(end != OPEN || upcEEnd != OPEN) || !score(DIGITS)) {
            return false;
        }
        NumberSets.Part part =
                half == 4 ? sets.likeliestOfEan8(observation.scores()) : sets.likeliest(observation.scores());
        if (part == NumberSets.Part.UPC_E) {
            observation.scores().keepFirst(6);
            return complete(formats.upcE(), false, upcEEnd);
        }
        boolean fromRight = part == NumberSets.Part.RIGHT_HALF;
        NumberSets.orient(observation.scores(), fromRight, half == 4 ? 0 : half);
        return complete(formats.withDigits(2 * half), fromRight, end);
    }

    private boolean followUpcEBackwards() {
        int end = cutDigits(6) ? cutEndGuard(false) : OPEN;
        if (!cutter.finish(end != OPEN) || !score(DIGITS) || !sets.isUpcEBackwards(observation.scores())) {
            return false;
        }
        NumberSets.mirror(observation.scores());
        return complete(formats.upcE(), true, end);
    }

    private boolean cutDigits(int digits) {
        for (int i = 0; i < digits; i++) {
            if (!cutter.cutCharacter(ELEMENTS, MODULES)) {
                return false;
            }
        }
        return true;
    }

    private boolean isAtCentreGuard() {
        return cutter.isInStep() && cursor.has(CENTRE_GUARD) && cutter.modules(0, CENTRE_GUARD) < MOST_CENTRE_GUARD;
    }

    /** The symbol's last edge, or {@link #OPEN}. No symbol is longer than EAN-13, so its guard may be damaged. */
    private int cutEndGuard(boolean mayBeDamaged) {
        int inner = SIDE_GUARD - 1;
        if (isOuterBar(inner)
                && cutter.isAtGuard(inner)
                && cutter.cutGuard(inner)
                && cutter.isInStep()
                && cursor.has(1)) {
            return cursor.edgeAfter(1);
        }
        int elements = mayBeDamaged ? cutter.elementsToMargin(SIDE_GUARD) : -1;
        return elements < 0 ? OPEN : cursor.edgeAfter(elements);
    }

    /** Whether the element after {@code skipped} others could be a symbol's last bar. */
    private boolean isOuterBar(int skipped) {
        if (!cursor.has(skipped + 1)) {
            return false;
        }
        float blank = cursor.has(skipped + 2) ? cutter.modules(skipped + 1, 1) : 0;
        return margin(cutter.modules(skipped - 2, 2), cutter.modules(skipped - 1, 2), blank) >= LEAST_MARGIN;
    }

    private boolean complete(Format format, boolean backwards, int end) {
        complete(format, backwards, true, end != OPEN, outerEdge, end == OPEN ? cursor.edgeAfter(0) : end);
        return cutter.counts(end != OPEN);
    }
}

package dev.scanhead.decoder.recovery.trace;

import static dev.scanhead.decoder.ean.EanTable.CENTRE_GUARD;
import static dev.scanhead.decoder.ean.EanTable.CHARACTERS;
import static dev.scanhead.decoder.ean.EanTable.ELEMENTS;
import static dev.scanhead.decoder.ean.EanTable.MODULES;
import static dev.scanhead.decoder.ean.EanTable.SIDE_GUARD;
import static dev.scanhead.decoder.ean.EanTable.UPC_E_GUARD;

import dev.scanhead.decoder.ean.EanTable;
import dev.scanhead.decoder.recovery.evidence.Piece;
import dev.scanhead.decoder.recovery.evidence.Shape;
import dev.scanhead.decoder.sweep.Sweep;

/** Traces EAN/UPC from either end. A guard's outer bar is left out of its cell, as the standard leaves it out. */
public final class EanTracer implements Tracer {
    private static final Patterns DIGITS = new Patterns(CHARACTERS, ELEMENTS, MODULES, EanTable::width);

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

    private final Cells cells = new Cells();
    private final NumberSets sets = new NumberSets();
    private final Cursor cursor;
    private final Walk walk;
    private final Scorer scorer;
    private int outerEdge;

    public EanTracer(Sweep sweep, boolean wand) {
        cursor = new Cursor(sweep);
        walk = new Walk(cursor, cells, wand);
        scorer = new Scorer(cells, wand);
    }

    @Override
    public boolean trace(int outerEdge, int step, Piece piece) {
        this.outerEdge = outerEdge;
        return (begin(step, UPC_E_GUARD) && traceUpcEBackwards(piece))
                || (begin(step, SIDE_GUARD) && traceFromSideGuard(piece));
    }

    /** Cuts a guard of so many elements, if one is there with a digit behind it and a margin in front. */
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
        walk.begin(1, unit, margin);
        return margin >= LEAST_MARGIN && walk.cutGuard(guard - 1);
    }

    /** The margin beyond a guard's outer two elements: the blank, or a dark ground that the outer bar fused with. */
    private static float margin(float innerPair, float outerPair, float blank) {
        float most = blank < WIDE_MARGIN ? MOST_CROWDED_EXCESS * innerPair : MOST_OUTER_PAIR;
        return outerPair < most ? blank : outerPair >= WIDE_MARGIN ? outerPair - 2 : 0;
    }

    /** Walks on as through an EAN-13. The number sets then say whether the walk should have ended as a UPC-E. */
    private boolean traceFromSideGuard(Piece piece) {
        boolean going = cutDigits(4);
        int half = going && isAtCentreGuard() ? 4 : 6;
        going = going && cutDigits(half - 4) && walk.cutGuard(CENTRE_GUARD);
        int upcEEnd = going && half == 6 && walk.isOnTrack() && isOuterBar(0) ? cursor.edgeAfter(1) : OPEN;
        int end = going && cutDigits(half) ? cutEndGuard(half == 6) : OPEN;
        if (!walk.finish(end != OPEN || upcEEnd != OPEN) || !scorer.score(DIGITS, piece.votes())) {
            return false;
        }
        NumberSets.Part part = half == 4 ? sets.likeliestOfEan8(piece.votes()) : sets.likeliest(piece.votes());
        if (part == NumberSets.Part.UPC_E) {
            piece.votes().keepFirst(6);
            return lay(piece, Shape.UPC_E, false, upcEEnd);
        }
        boolean fromRight = part == NumberSets.Part.RIGHT_HALF;
        NumberSets.orient(piece.votes(), fromRight, half == 4 ? 0 : half);
        return lay(piece, half == 4 ? Shape.EAN_8 : Shape.EAN_13, fromRight, end);
    }

    private boolean traceUpcEBackwards(Piece piece) {
        int end = cutDigits(6) ? cutEndGuard(false) : OPEN;
        if (!walk.finish(end != OPEN) || !scorer.score(DIGITS, piece.votes()) || !sets.isUpcEBackwards(piece.votes())) {
            return false;
        }
        NumberSets.mirror(piece.votes());
        return lay(piece, Shape.UPC_E, true, end);
    }

    private boolean cutDigits(int digits) {
        for (int i = 0; i < digits; i++) {
            if (!walk.cutCharacter(DIGITS)) {
                return false;
            }
        }
        return true;
    }

    private boolean isAtCentreGuard() {
        return walk.isOnTrack() && cursor.has(CENTRE_GUARD) && walk.modules(0, CENTRE_GUARD) < MOST_CENTRE_GUARD;
    }

    /** The symbol's last edge, or {@link #OPEN}. No symbol is longer than EAN-13, so its guard may be damaged. */
    private int cutEndGuard(boolean mayBeDamaged) {
        int inner = SIDE_GUARD - 1;
        if (isOuterBar(inner) && walk.isAtGuard(inner) && walk.cutGuard(inner) && walk.isOnTrack()) {
            return cursor.edgeAfter(1);
        }
        int elements = mayBeDamaged ? walk.elementsToMargin(SIDE_GUARD) : -1;
        return elements < 0 ? OPEN : cursor.edgeAfter(elements);
    }

    /** Whether the element after so many could be a symbol's last bar. */
    private boolean isOuterBar(int skipped) {
        if (!cursor.has(skipped + 1)) {
            return false;
        }
        float blank = cursor.has(skipped + 2) ? walk.modules(skipped + 1, 1) : 0;
        return margin(walk.modules(skipped - 2, 2), walk.modules(skipped - 1, 2), blank) >= LEAST_MARGIN;
    }

    private boolean lay(Piece piece, Shape shape, boolean fromEnd, int end) {
        int farGuard = shape == Shape.UPC_E ? UPC_E_GUARD : SIDE_GUARD + CENTRE_GUARD;
        int modules = SIDE_GUARD + piece.votes().slots() * MODULES + (end == OPEN ? 0 : farGuard);
        piece.lay(shape, fromEnd, end != OPEN, outerEdge, end == OPEN ? cursor.edgeAfter(0) : end, modules);
        return walk.counts(end != OPEN);
    }
}

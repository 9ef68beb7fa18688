package dev.scanhead.decoder.recovery.trace;

import static dev.scanhead.decoder.code128.Code128Table.ELEMENTS;
import static dev.scanhead.decoder.code128.Code128Table.LAST_BAR;
import static dev.scanhead.decoder.code128.Code128Table.MODULES;
import static dev.scanhead.decoder.code128.Code128Table.START_A;
import static dev.scanhead.decoder.code128.Code128Table.START_C;
import static dev.scanhead.decoder.code128.Code128Table.STOP;

import dev.scanhead.decoder.code128.Code128Table;
import dev.scanhead.decoder.recovery.evidence.Piece;
import dev.scanhead.decoder.recovery.evidence.Shape;
import dev.scanhead.decoder.sweep.Sweep;

/** Traces Code 128 from Start onwards, or from Stop backwards. */
public final class Code128Tracer implements Tracer {
    private static final Patterns FORWARDS = new Patterns(STOP + 1, ELEMENTS, MODULES, Code128Table::width);
    private static final Patterns BACKWARDS =
            new Patterns(STOP + 1, ELEMENTS, MODULES, (value, i) -> Code128Table.width(value, ELEMENTS - 1 - i));

    /** The most that the squared errors of its like-edge distances can sum to, if a cell is to be Start or Stop. */
    private static final float LASER_LIKENESS = 0.9f;

    private static final float WAND_LIKENESS = 1.8f;

    private final Cells cells = new Cells();
    private final Cursor cursor;
    private final Walk walk;
    private final Scorer scorer;
    private final float likeness;

    public Code128Tracer(Sweep sweep, boolean wand) {
        cursor = new Cursor(sweep);
        walk = new Walk(cursor, cells, wand);
        scorer = new Scorer(cells, wand);
        likeness = wand ? WAND_LIKENESS : LASER_LIKENESS;
    }

    @Override
    public boolean trace(int outerEdge, int step, Piece piece) {
        cursor.standAt(outerEdge, step);
        if (!cursor.has(2 * ELEMENTS) || !isOpening(cursor.time(0, 2), cursor.time(1, 2))) {
            return false;
        }
        float unit = cursor.time(0, ELEMENTS) / MODULES;
        float margin = cursor.time(-1, 1) / unit;
        boolean fromStop = margin >= LEAST_MARGIN && resembles(BACKWARDS, STOP, STOP, 1);
        if (!fromStop && !(margin >= LEAST_MARGIN && resembles(FORWARDS, START_A, START_C, 0))) {
            return false;
        }
        walk.begin(fromStop ? 1 : 0, unit, margin);
        Patterns patterns = fromStop ? BACKWARDS : FORWARDS;
        boolean closed = false;
        while (!closed && walk.cutCharacter(patterns)) {
            closed = cells.count > 2 && walk.isOnTrack() && (fromStop ? hasPassedStart() : hasPassedStop());
        }
        if (!walk.finish(closed) || !scorer.score(patterns, piece.votes())) {
            return false;
        }
        int farEdge = cursor.edgeAfter(closed && !fromStop ? 1 : 0);
        piece.lay(Shape.CODE_128, fromStop, closed, outerEdge, farEdge, cells.count * MODULES + LAST_BAR);
        return true;
    }

    /** Every Start opens with 2 1 1, and so does Stop from its far end. */
    private static boolean isOpening(float outerPair, float innerPair) {
        return outerPair > 1.05f * innerPair && outerPair < 2.3f * innerPair;
    }

    private boolean hasPassedStart() {
        return cursor.has(1) && walk.modules(0, 1) >= LEAST_MARGIN && resembles(BACKWARDS, START_A, START_C, -ELEMENTS);
    }

    private boolean hasPassedStop() {
        return cursor.has(2)
                && walk.modules(1, 1) >= LEAST_MARGIN
                && isOpening(cursor.time(-1, 2), cursor.time(-2, 2))
                && resembles(FORWARDS, STOP, STOP, -ELEMENTS);
    }

    /** Whether the six elements after so many look like one of a range of values. */
    private boolean resembles(Patterns patterns, int firstValue, int lastValue, int skipped) {
        float speed = MODULES / cursor.time(skipped, ELEMENTS);
        for (int value = firstValue; value <= lastValue; value++) {
            float squares = 0;
            for (int i = 0; i < ELEMENTS - 1; i++) {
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

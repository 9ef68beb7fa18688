package dev.scanhead.decoder.recovery.evidence;

import dev.scanhead.decoder.sweep.Reading;

/** What one sweep showed of one symbol, from one of its ends. A piece that reached both ends counts from the start. */
public final class Piece {
    private final Votes votes = new Votes();
    private Shape shape = Shape.EAN_13;
    private boolean fromEnd;
    private boolean closed;
    private boolean reversed;
    private int first;
    private int last;
    private int modules;

    public Votes votes() {
        return votes;
    }

    /**
     * The votes were met in their order, going from the outer edge to the far one over so many modules. If the piece is
     * closed, the far edge is the symbol's other end, with a margin beyond it.
     */
    public void lay(Shape shape, boolean beganAtEnd, boolean closed, int outerEdge, int farEdge, int modules) {
        this.shape = shape;
        this.closed = closed;
        this.modules = modules;
        fromEnd = beganAtEnd && !closed;
        reversed = beganAtEnd == (outerEdge < farEdge);
        // A piece that stops after a space is cut back to its last bar, so that both ends tell the bars' colour.
        int end = (farEdge - outerEdge) % 2 == 0 ? farEdge - Integer.signum(farEdge - outerEdge) : farEdge;
        first = Math.min(outerEdge, end);
        last = Math.max(outerEdge, end);
        if (beganAtEnd && closed) {
            votes.reverse();
        } else if (!closed) {
            votes.keepUpToSilence();
        }
    }

    public Shape shape() {
        return shape;
    }

    /** Whether slot 0 is the symbol's last character. */
    boolean isFromEnd() {
        return fromEnd;
    }

    public boolean isClosed() {
        return closed;
    }

    /** The earliest edge. */
    public int first() {
        return first;
    }

    /** The latest edge. */
    public int last() {
        return last;
    }

    /** Begins a reading of so many characters at this piece's place in the sweep. */
    void place(Reading reading, int count) {
        reading.begin(shape.symbology, first, reversed);
        reading.reach(last, count, modules);
    }
}

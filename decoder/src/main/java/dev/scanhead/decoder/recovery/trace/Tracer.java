package dev.scanhead.decoder.recovery.trace;

import dev.scanhead.decoder.recovery.evidence.Piece;

/** Knows how one family of symbols is laid out. */
public interface Tracer {
    /** Recovery takes a quiet zone down to this many modules. */
    int LEAST_MARGIN = 2;

    /** No element within a symbol comes near this many modules, however it is inked. A tighter margin is crowded. */
    int WIDE_MARGIN = 6;

    /** Tries for a piece whose outer bar begins at this edge, going with time (1) or against it (-1). */
    boolean trace(int outerEdge, int step, Piece piece);
}

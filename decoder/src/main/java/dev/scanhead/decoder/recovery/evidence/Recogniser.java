package dev.scanhead.decoder.recovery.evidence;

import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.view.View;

/** Tells whether a piece belongs to a label that has been read already, and keeps that label in view. */
public final class Recogniser {
    /** A piece with so many matches, and more of them than conflicts, keeps a label in view. */
    private static final int LEAST_MATCHES = 2;

    /** With so many and no conflict, it holds nothing new. */
    private static final int EXPLAINING_MATCHES = 3;

    /** With fewer, an add-on beside the piece could be that of the next label in a series. */
    private static final int SURE_MATCHES = 6;

    private final Agreement agreement = new Agreement();
    private final View view;

    public Recogniser(View view) {
        this.view = view;
    }

    /** Reports a glimpse of the label that the piece fits best. True if it fits so well that it holds nothing new. */
    public boolean explains(Piece piece, Sweep sweep) {
        long time = sweep.time(piece.last());
        int best = -1;
        int fewestConflicts = Integer.MAX_VALUE;
        int matches = 0;
        for (int slot = 0; slot < View.SLOTS; slot++) {
            Reading known = view.known(slot, time);
            if (known != null && piece.shape().includes(known.data().symbology())) {
                agreement.compare(piece.votes(), known.characters(), known.count(), piece.isFromEnd());
                if (agreement.matches >= Math.max(LEAST_MATCHES, agreement.conflicts + 1)
                        && agreement.conflicts < fewestConflicts) {
                    fewestConflicts = agreement.conflicts;
                    matches = agreement.matches;
                    best = slot;
                }
            }
        }
        if (best >= 0) {
            piece.place(view.draft(), piece.votes().slots());
            view.glimpse(best, sweep, fewestConflicts == 0 && matches >= SURE_MATCHES);
        }
        return fewestConflicts == 0 && matches >= EXPLAINING_MATCHES;
    }
}

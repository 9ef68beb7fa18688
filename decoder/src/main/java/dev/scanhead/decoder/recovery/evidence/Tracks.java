package dev.scanhead.decoder.recovery.evidence;

import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.symbol.Options;
import org.jspecify.annotations.Nullable;

/** All the evidence on labels that have not yet been read. A piece joins the track that it agrees with best. */
public final class Tracks {
    private static final int COUNT = 12;

    private final Track[] tracks = new Track[COUNT];
    private final Agreement agreement = new Agreement();
    private final Votes stitched = new Votes();
    private final Verdict verdict;
    private final boolean wand;
    private long sweep;
    private long time;
    private int pooledSweeps;
    private boolean metSibling;

    public Tracks(Options options) {
        wand = options.wand();
        verdict = new Verdict(options);
        for (int i = 0; i < COUNT; i++) {
            tracks[i] = new Track();
        }
    }

    /** Pools a piece. True if that completes a label, which is then in the reading. */
    public boolean add(Piece piece, long sweep, long time, Reading reading) {
        this.sweep = sweep;
        this.time = time;
        Track track = bestMatch(piece);
        if (track == null) {
            track = weakest();
            track.begin(piece, sweep, metSibling);
        }
        track.add(piece, sweep, time);
        if (track.length > 0 && accepts(track.votes, track.length, piece, reading, track.sweeps)) {
            return true;
        }
        for (Track other : tracks) {
            if (other.isLive(sweep, time)
                    && other.shape == track.shape
                    && other.fromEnd != track.fromEnd
                    && (track.fromEnd ? stitch(other, track, piece, reading) : stitch(track, other, piece, reading))) {
                return true;
            }
        }
        return false;
    }

    /** How many sweeps spoke for the label that {@link #add} has just completed. */
    public int pooledSweeps() {
        return pooledSweeps;
    }

    public void forget() {
        for (Track track : tracks) {
            track.forget();
        }
    }

    /** Two valid messages differ in at least two characters, so one conflict is taken for damage. */
    private @Nullable Track bestMatch(Piece piece) {
        Track best = null;
        int most = 0;
        metSibling = false;
        for (Track track : tracks) {
            if (track.isLive(sweep, time) && track.shape == piece.shape() && track.fromEnd == piece.isFromEnd()) {
                agreement.compare(piece.votes(), track.votes, 0, 1);
                metSibling |= agreement.conflicts > 1 && agreement.matches > 1;
                int worth = agreement.matches - 2 * agreement.conflicts;
                if (agreement.conflicts <= 1 && worth > most) {
                    most = worth;
                    best = track;
                }
            }
        }
        return best;
    }

    private Track weakest() {
        Track weakest = tracks[0];
        for (Track track : tracks) {
            if (!track.isLive(sweep, time)) {
                return track;
            }
            if (track.worth() < weakest.worth()) {
                weakest = track;
            }
        }
        return weakest;
    }

    private boolean stitch(Track head, Track tail, Piece piece, Reading reading) {
        int length = lengthOf(head, tail);
        if (length == 0 || head.mayHaveReplaced(tail) || tail.mayHaveReplaced(head)) {
            return false;
        }
        stitched.clear();
        for (int slot = 0; slot < Math.min(length, head.votes.slots()); slot++) {
            stitched.pool(slot, head.votes, slot);
        }
        for (int slot = 0; slot < Math.min(length, tail.votes.slots()); slot++) {
            stitched.pool(length - 1 - slot, tail.votes, slot);
        }
        return accepts(stitched, length, piece, reading, Math.max(head.sweeps, tail.sweeps));
    }

    /** The one length at which a head and a tail really overlap and nowhere conflict, or 0. */
    private int lengthOf(Track head, Track tail) {
        Shape shape = head.shape;
        int known = shape.length > 0 ? shape.length : head.length;
        if (known > 0) {
            agreement.compare(tail.votes, head.votes, known - 1, -1);
            return agreement.conflicts == 0 && agreement.matches >= shape.overlap ? known : 0;
        }
        int found = 0;
        int longest = Math.min(Votes.MOST_SLOTS, head.votes.slots() + tail.votes.slots() - shape.overlap);
        for (int length = Math.max(head.votes.slots(), tail.votes.slots()) - 1; length <= longest; length++) {
            agreement.compare(tail.votes, head.votes, length - 1, -1);
            if (agreement.conflicts == 0 && agreement.distinctMatches >= shape.overlap) {
                if (found > 0) {
                    return 0;
                }
                found = length;
            }
        }
        return found;
    }

    private boolean accepts(Votes votes, int length, Piece piece, Reading reading, int sweeps) {
        pooledSweeps = sweeps;
        piece.place(reading, length);
        return (wand || sweeps >= piece.shape().sweeps) && verdict.accepts(piece.shape(), votes, reading);
    }
}

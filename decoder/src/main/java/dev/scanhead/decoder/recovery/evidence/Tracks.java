package dev.scanhead.decoder.recovery.evidence;

import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.symbol.Options;

/** All the evidence on labels that have not yet been read. A piece joins the track that it agrees with best. */
public final class Tracks {
    private static final int COUNT = 12;

    /** Evidence disputes nothing once no piece has come for so many sweeps. */
    private static final int RECENT = 8;

    private final Track[] tracks = new Track[COUNT];
    private final Agreement agreement = new Agreement();
    private final Stitch stitch = new Stitch();
    private final Verdict verdict;
    private long sweep;
    private long time;
    private int pooledSweeps;

    public Tracks(Options options) {
        verdict = new Verdict(options);
        for (int i = 0; i < COUNT; i++) {
            tracks[i] = new Track();
        }
    }

    /** Pools a piece. True if that completes a label, which is then in the reading. */
    public boolean add(Piece piece, long sweep, long time, Reading reading) {
        this.sweep = sweep;
        this.time = time;
        Track track = trackFor(piece);
        agreement.compare(piece.votes(), track.votes, 0, 1);
        track.add(piece, sweep, time, agreement.conflicts == 0);
        if (track.isDisputed()) {
            return false;
        }
        if (track.length > 0 && accepts(track.votes, track.length, piece, reading, track.witnesses())) {
            return true;
        }
        for (Track other : tracks) {
            if (other.isLive(sweep, time)
                    && other.shape == track.shape
                    && other.fromEnd != track.fromEnd
                    && (track.fromEnd ? stitch.join(other, track) : stitch.join(track, other))
                    && accepts(stitch.votes, stitch.length, piece, reading, stitch.sweeps)) {
                return true;
            }
        }
        return false;
    }

    /** Whether earlier sweeps have shown much the same symbol as this reading, but for some character. */
    public boolean dispute(Reading reading, long sweep, long time) {
        int count = reading.count();
        for (int i = 0; i < COUNT && sweep - this.sweep <= RECENT; i++) {
            Track track = tracks[i];
            if (track.sweeps > 1
                    && track.isLive(sweep, time)
                    && track.shape.includes(reading.data().symbology())) {
                agreement.compare(track.votes, reading.characters(), count, track.fromEnd);
                if (agreement.conflicts > 0 && 2 * agreement.matches >= count) {
                    return true;
                }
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

    /**
     * The track that the piece agrees with best, or a new one. Two valid messages differ in at least two characters, so
     * one conflict is taken for damage; but in a piece that stops short, it is as likely a slip in the counting.
     */
    private Track trackFor(Piece piece) {
        Track best = null;
        int most = 0;
        boolean metSibling = false;
        for (Track track : tracks) {
            if (track.sweeps > 0 && track.shape == piece.shape() && track.fromEnd == piece.isFromEnd()) {
                agreement.compare(piece.votes(), track.votes, 0, 1);
                boolean isOtherLabel = agreement.conflicts > (piece.isClosed() ? 1 : 0);
                metSibling |= isOtherLabel && agreement.matches > 1;
                int worth = agreement.matches - 2 * agreement.conflicts;
                if (!isOtherLabel && worth > most && track.isLive(sweep, time)) {
                    most = worth;
                    best = track;
                }
            }
        }
        if (best == null) {
            best = weakest();
            best.begin(piece, sweep, metSibling);
        }
        return best;
    }

    private Track weakest() {
        Track weakest = tracks[0];
        for (Track track : tracks) {
            if (track.sweeps == 0) {
                return track;
            }
            if (track.worth() < weakest.worth()) {
                weakest = track;
            }
        }
        return weakest;
    }

    /** A tilted sweep that cuts through the right two bars of a UPC-A leaves the bars of an EAN-8. */
    private boolean isMiddleOfEan13(Votes ean8) {
        for (Track track : tracks) {
            if (track.isLive(sweep, time) && track.shape == Shape.EAN_13) {
                int margin = (Shape.EAN_13.length - Shape.EAN_8.length) / 2;
                agreement.compare(
                        ean8,
                        track.votes,
                        track.fromEnd ? Shape.EAN_13.length - 1 - margin : margin,
                        track.fromEnd ? -1 : 1);
                if (agreement.conflicts == 0 && agreement.distinctMatches >= Shape.EAN_8.overlap) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean accepts(Votes votes, int length, Piece piece, Reading reading, int sweeps) {
        pooledSweeps = sweeps;
        piece.place(reading, length);
        return !(piece.shape() == Shape.EAN_8 && isMiddleOfEan13(votes))
                && verdict.accepts(piece.shape(), votes, sweeps, reading);
    }
}

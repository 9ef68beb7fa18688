package dev.scanhead.decoder.recovery.evidence;

/** The pooled votes of the pieces that seem to come from the same end of the same label. */
final class Track {
    /** Evidence is forgotten when nothing has joined it for this long, by either measure. */
    private static final long MEMORY_NANOS = 400_000_000L;

    private static final int MEMORY_SWEEPS = 40;

    private static final int DISPUTED_SWEEPS = 4;

    final Votes votes = new Votes();
    Shape shape = Shape.EAN_13;
    boolean fromEnd;

    /** The number of characters, once a piece has reached both ends, and until then 0. */
    int length;

    /** How many sweeps have added to it. 0 if the track is free. */
    int sweeps;

    private int latestSlots;
    private int closings;
    private boolean hasSibling;
    private long firstSweep;
    private long latestSweep;
    private long latestAgreement;
    private long latestTime;

    /** A sibling is a track that is partly the same and partly not, as the next serial number's would be. */
    void begin(Piece piece, long sweep, boolean hasSibling) {
        this.hasSibling = hasSibling;
        firstSweep = sweep;
        votes.clear();
        shape = piece.shape();
        fromEnd = piece.isFromEnd();
        length = 0;
        closings = 0;
        sweeps = 0;
    }

    void add(Piece piece, long sweep, long time, boolean agrees) {
        // A sweep that has been walked from both ends has one vote in each slot.
        int voted = sweeps > 0 && sweep == latestSweep ? latestSlots : 0;
        latestSlots = Math.max(voted, piece.votes().slots());
        for (int slot = voted; slot < piece.votes().slots(); slot++) {
            votes.pool(slot, piece.votes(), slot);
        }
        if (piece.isClosed()) {
            length = piece.votes().slots();
            closings++;
        }
        sweeps += sweeps == 0 || sweep != latestSweep ? 1 : 0;
        latestSweep = sweep;
        latestTime = time;
        latestAgreement = agrees ? sweep : latestAgreement;
    }

    boolean isLive(long sweep, long time) {
        return sweeps > 0 && sweep - latestSweep <= MEMORY_SWEEPS && Math.abs(time - latestTime) <= MEMORY_NANOS;
    }

    /** How many sweeps speak for it as a whole symbol. For a short shape, all but one must have seen both ends. */
    int witnesses() {
        return shape.isShort() ? Math.min(sweeps, closings + 1) : sweeps;
    }

    /** Whether it has a sibling, and too few sweeps to show that it is more than a flaw in that. */
    boolean isDisputed() {
        return hasSibling && sweeps < DISPUTED_SWEEPS;
    }

    /** Whether the other track could belong to a label that left as this one came. */
    boolean mayHaveReplaced(Track other) {
        return hasSibling && other.latestAgreement < firstSweep;
    }

    /** Of two tracks, the fresher and the better attested is worth keeping. */
    long worth() {
        return latestSweep + 4L * Math.min(sweeps, MEMORY_SWEEPS / 4);
    }

    void forget() {
        sweeps = 0;
    }
}

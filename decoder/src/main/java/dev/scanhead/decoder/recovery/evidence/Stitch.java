package dev.scanhead.decoder.recovery.evidence;

/** Joins the evidence from a symbol's two ends, where no sweep has crossed it all. */
final class Stitch {
    final Votes votes = new Votes();

    /** The symbol's number of characters. */
    int length;

    /** How many sweeps speak for it. */
    int sweeps;

    private final Agreement agreement = new Agreement();

    /** False unless the two can only be the same label's. */
    boolean join(Track head, Track tail) {
        length = lengthOf(head, tail);
        if (length == 0 || head.mayHaveReplaced(tail) || tail.mayHaveReplaced(head)) {
            return false;
        }
        votes.clear();
        for (int slot = 0; slot < Math.min(length, head.votes.slots()); slot++) {
            votes.pool(slot, head.votes, slot);
        }
        for (int slot = 0; slot < Math.min(length, tail.votes.slots()); slot++) {
            votes.pool(length - 1 - slot, tail.votes, slot);
        }
        // Each end of a short shape must have lasted, since either could be chance.
        sweeps = head.shape.isShort() ? Math.min(head.sweeps, tail.sweeps) : Math.max(head.sweeps, tail.sweeps);
        return true;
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
        for (int tried = Math.max(head.votes.slots(), tail.votes.slots()) - 1; tried <= longest; tried++) {
            agreement.compare(tail.votes, head.votes, tried - 1, -1);
            if (agreement.conflicts == 0 && agreement.distinctMatches >= shape.overlap) {
                if (found > 0) {
                    return 0;
                }
                found = tried;
            }
        }
        return found;
    }
}

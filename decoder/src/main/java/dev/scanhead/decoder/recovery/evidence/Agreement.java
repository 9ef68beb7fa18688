package dev.scanhead.decoder.recovery.evidence;

/** How well two sets of votes agree where they overlap. */
final class Agreement {
    /** A slot is heard if its best character scores this much. */
    private static final float HEARD = 4;

    /** Two slots conflict if each would give up this many nats to accept the other's character. */
    private static final float CONFLICT = 3.5f;

    int matches;
    int conflicts;

    /** The matches whose character differs from that of the match before. A run of one character fits anywhere. */
    int distinctMatches;

    private int latestMatch;

    /** Slot 0 of {@code votes} lies on {@code origin} of {@code other}, and the rest follow by {@code step}. */
    void compare(Votes votes, Votes other, int origin, int step) {
        clear();
        for (int slot = 0, at = origin; slot < votes.slots(); slot++, at += step) {
            if (at >= 0 && at < other.slots()) {
                int theirs = other.value(at, 0);
                weigh(
                        votes,
                        slot,
                        theirs,
                        other.score(at, 0),
                        other.score(at, 0) - other.scoreOf(at, votes.value(slot, 0)));
            }
        }
    }

    /** The same against so many characters that are certain, from their first or from their last. */
    void compare(Votes votes, int[] characters, int count, boolean fromEnd) {
        clear();
        int step = fromEnd ? -1 : 1;
        for (int slot = 0, at = fromEnd ? count - 1 : 0; slot < votes.slots(); slot++, at += step) {
            if (at >= 0 && at < count) {
                weigh(votes, slot, characters[at], HEARD, CONFLICT);
            } else if (votes.score(slot, 0) >= CONFLICT) {
                conflicts++;
            }
        }
    }

    private void clear() {
        matches = 0;
        conflicts = 0;
        distinctMatches = 0;
        latestMatch = -1;
    }

    private void weigh(Votes votes, int slot, int theirs, float theirScore, float theirLoss) {
        float score = votes.score(slot, 0);
        if (votes.value(slot, 0) != theirs) {
            conflicts += Math.min(theirLoss, score - votes.scoreOf(slot, theirs)) >= CONFLICT ? 1 : 0;
        } else if (Math.min(score, theirScore) >= HEARD) {
            matches++;
            distinctMatches += theirs == latestMatch ? 0 : 1;
            latestMatch = theirs;
        }
    }
}

package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.observation.CharacterScores.MOST_SLOTS;
import static dev.scanhead.decoder.track.Thresholds.LEAST_OVERLAP;
import static dev.scanhead.decoder.track.Thresholds.RECENT_SWEEPS;

import dev.scanhead.decoder.observation.CharacterScores;
import dev.scanhead.decoder.observation.Format;

/** A whole symbol's scores, put together from a pool and the best other pool of its track that agrees with it. */
final class Assembly {
    /** The scores of the message's slots, in their order. */
    final CharacterScores scores = new CharacterScores();

    /** After {@link #assemble} has failed: the first slot that is missing, or -1 if the length is not known. */
    int missingSlot;

    private final Pools pools;
    private final Pool joined = new Pool(-1);
    private final Agreement agreement = new Agreement();

    Assembly(Pools pools) {
        this.pools = pools;
    }

    /** True if they show every character of a symbol. */
    boolean assemble(Track track, Pool pool) {
        Pool partner = null;
        int length = pool.length;
        for (Pool other = pools.next(track, null); other != null; other = pools.next(track, other)) {
            if (other != pool && other.has(pool.format) && (partner == null || other.sweeps > partner.sweeps)) {
                int joint = pool.isTail ? jointLength(other, pool) : jointLength(pool, other);
                partner = joint > 0 ? other : partner;
                length = joint > 0 ? joint : length;
            }
        }
        if (partner == null) {
            return select(pool, length);
        }
        joined.begin(track, pool.format, false);
        joined.merge(pool, length);
        joined.merge(partner, length);
        return select(joined, length);
    }

    /** The one length at which two pools agree, or 0. Where lengths vary, they must be a head and a tail. */
    private int jointLength(Pool head, Pool tail) {
        boolean isFixed = head.format.length() != Format.VARIABLE;
        if (!isFixed && (head.isTail || !tail.isTail || !head.format.joinsParts())) {
            return 0;
        }
        // Parts that share no characters are joined only if the beam went straight from one to the other.
        boolean isRecent = Math.abs(head.latestSweep - tail.latestSweep) <= RECENT_SWEEPS;
        int leastMatches = !isRecent ? LEAST_OVERLAP : isFixed ? 0 : 1;
        agreement.compare(head.scores, tail.scores, tail.offsetOf(head.length));
        if (head.length > 0 && agreement.isSameSymbol() && agreement.matches >= leastMatches) {
            return head.length;
        }
        int last = Math.min(MOST_SLOTS - head.scores.slots(), tail.firstSlot) + 1;
        int offset = isFixed ? -1 : agreement.onlyOffset(head.scores, tail.scores, tail.firstSlot, last);
        return offset < 0 ? 0 : MOST_SLOTS - offset;
    }

    /** Takes the slots that a message uses. False unless each shows a character. */
    private boolean select(Pool pool, int length) {
        int first = pool.scores.score(0, 0) > 0 ? pool.scores.value(0, 0) : 0;
        int count = pool.format.length() == Format.VARIABLE ? length : pool.format.usedSlots(first);
        missingSlot = -1;
        scores.clear();
        for (int i = 0; i < count; i++) {
            int slot = pool.format.slotOf(first, i);
            if (slot >= pool.scores.slots() || pool.scores.score(slot, 0) <= 0) {
                missingSlot = i;
                return false;
            }
            scores.setScaled(scores.addSlot(), pool.scores, slot, 1, 0);
        }
        return count > 0;
    }
}

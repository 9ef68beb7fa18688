package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.observation.CharacterScores.MOST_SLOTS;
import static dev.scanhead.decoder.track.Thresholds.JOIN_SWEEPS;
import static dev.scanhead.decoder.track.Thresholds.LEAST_OVERLAP;
import static dev.scanhead.decoder.track.Thresholds.LEAST_POOLED;
import static dev.scanhead.decoder.track.Thresholds.TIE;

import dev.scanhead.decoder.observation.CharacterScores;
import dev.scanhead.decoder.observation.Format;

/** A whole symbol's scores, put together from a pool and, where the length varies, from the pool of its other end. */
final class Assembly {
    /** The odds for the message's slots, in their order. */
    final Calibration odds = new Calibration();

    /** How many sweeps speak for it, and how many of them saw the end that was seen less often. */
    int sweeps;

    int endSightings;

    /** The narrower of its two margins, in modules. */
    float margin;

    /** Whether it has a joint that no one sweep has seen both sides of. */
    boolean hasUnseenJoint;

    /** After {@link #assemble} has failed: the first slot that is missing, or -1 if the length is not known. */
    int missingSlot;

    private final Pools pools;
    private final PooledScores joined = new PooledScores();
    private final Agreement agreement = new Agreement();
    private final int[] slots = new int[MOST_SLOTS];

    private boolean wasSeenWhole;
    private boolean isOnlySweep;

    Assembly(Pools pools) {
        this.pools = pools;
    }

    /** True if the pool, with its track's other pools, shows every character of a symbol. */
    boolean assemble(Track track, Pool pool, Outlook outlook) {
        isOnlySweep = outlook == Outlook.ONLY_SWEEP;
        missingSlot = -1;
        if (pool.format.length() != Format.VARIABLE) {
            return assembleFixed(track, pool);
        }
        Pool partner = null;
        int length = pool.isTail ? 0 : pool.length();
        for (int rest = track.pools; rest != 0; rest &= rest - 1) {
            Pool other = pools.first(rest);
            if (other.isTail != pool.isTail
                    && pool.format.joinsParts()
                    && other.has(pool.format)
                    && (partner == null || other.sweeps > partner.sweeps)) {
                int joint = pool.isTail ? jointLength(other, pool) : jointLength(pool, other);
                if (joint > 0) {
                    partner = other;
                    length = joint;
                }
            }
        }
        for (int slot = 0; slot < length; slot++) {
            slots[slot] = slot;
        }
        if (partner == null) {
            describe(pool, pool);
            endSightings = pool.wholesOf(length) - pool.breaksAfter(length);
            return select(pool.pooled, length);
        }
        Pool head = pool.isTail ? partner : pool;
        Pool tail = pool.isTail ? pool : partner;
        joined.clear();
        joined.add(head.pooled, 0, length);
        joined.add(tail.pooled, length - MOST_SLOTS, length);
        describe(head, tail);
        endSightings = Math.min(head.starts, head.wholesOf(length) + tail.ends) - head.breaksAfter(length);
        return select(joined, length);
    }

    /** The length of its longest {@link Echo}, or 0 if one sweep has counted its characters from end to end. */
    int echo() {
        return wasSeenWhole ? 0 : Echo.longestIn(odds.scores);
    }

    /** Parts of one label can begin as tracks of their own, and so in pools of their own. */
    private boolean assembleFixed(Track track, Pool pool) {
        PooledScores pooled = pool.pooled;
        describe(pool, pool);
        for (int rest = track.pools; rest != 0; rest &= rest - 1) {
            Pool other = pools.first(rest);
            if (other != pool && other.has(pool.format) && agree(pool, other, 0)) {
                joined.clear();
                joined.add(pool.pooled, 0, pool.length());
                joined.add(other.pooled, 0, pool.length());
                pooled = joined;
                describe(pool.starts > other.starts ? pool : other, pool.starts > other.starts ? other : pool);
                break;
            }
        }
        int first = pooled.scores.score(0, 0) > 0 ? pooled.scores.value(0, 0) : 0;
        int count = pool.format.usedSlots(first);
        for (int i = 0; i < count; i++) {
            slots[i] = pool.format.slotOf(first, i);
        }
        return select(pooled, count);
    }

    /** Parts that share no characters are joined only if the beam went straight from one to the other. */
    private boolean agree(Pool pool, Pool other, int offset) {
        return agreement.compare(pool.scores(), other.scores(), offset).isSameSymbol()
                && (agreement.matches >= LEAST_OVERLAP
                        || Math.abs(pool.latestSweep - other.latestSweep) <= JOIN_SWEEPS);
    }

    private void describe(Pool head, Pool tail) {
        wasSeenWhole = head.hasWhole || tail.hasWhole;
        sweeps = Math.max(head.sweeps, tail.sweeps);
        endSightings = Math.min(head.starts, head == tail ? head.ends : head.ends + tail.ends);
        margin = Math.min(head.startMargin, Math.max(head.endMargin, tail.endMargin));
    }

    /** The one length at which a head and a tail agree, or 0. */
    private int jointLength(Pool head, Pool tail) {
        if (head.length() > 0 && agree(head, tail, MOST_SLOTS - head.length()) && agreement.matches > 0) {
            return head.length();
        }
        int headSlots = head.pooled.slots();
        int tailSlots = MOST_SLOTS - tail.firstSlot;
        int found = 0;
        // The overlap must reach far enough into the tail to hold different characters.
        int leastOverlap = Agreement.startOfRun(tail.scores(), tail.firstSlot, LEAST_OVERLAP) - tail.firstSlot + 1;
        int longest = Math.min(MOST_SLOTS, headSlots + tailSlots - leastOverlap);
        for (int length = Math.max(headSlots, tailSlots) - 1; length <= longest; length++) {
            if (agreement.fixesOffset(head.scores(), tail.scores(), MOST_SLOTS - length)) {
                if (found > 0) {
                    return 0;
                }
                found = length;
            }
        }
        return found;
    }

    /** Takes the first {@code count} of {@link #slots}. False unless each shows a character rather than damage. */
    private boolean select(PooledScores pooled, int count) {
        hasUnseenJoint = false;
        for (int i = 0; i < count; i++) {
            if (slots[i] >= pooled.slots() || pooled.scores.score(slots[i], 0) <= LEAST_POOLED) {
                missingSlot = i;
                return false;
            }
            hasUnseenJoint |= i > 0 && slots[i] == slots[i - 1] + 1 && !pooled.isLinked(slots[i]);
        }
        odds.apply(pooled, slots, count, sweeps, isOnlySweep);
        CharacterScores scores = odds.scores;
        for (int i = 0; i < count; i++) {
            // Sweeps that contradict each other may have seen two labels, so the check is not left to choose.
            boolean isUndecided = pooled.isContested(slots[i])
                    && scores.score(i, 0) - scores.score(i, 1) <= TIE
                    && scores.score(i, 1) > 0;
            if (isUndecided) {
                missingSlot = i;
                return false;
            }
        }
        return count > 0;
    }
}

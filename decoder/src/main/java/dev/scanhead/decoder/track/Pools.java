package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.observation.CharacterScores.MOST_SLOTS;
import static dev.scanhead.decoder.track.Thresholds.JOIN_SWEEPS;
import static dev.scanhead.decoder.track.Thresholds.LEAST_OVERLAP;
import static dev.scanhead.decoder.track.Thresholds.PROMISING_SLOTS;

import dev.scanhead.decoder.observation.CharacterScores;
import dev.scanhead.decoder.observation.Format;
import dev.scanhead.decoder.observation.Observation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** All pooled evidence. An observation joins the pool of its track that it agrees with best, or begins one. */
final class Pools {
    private static final int COUNT = 16;
    private static final int NO_OFFSET = Integer.MIN_VALUE;

    private final Pool[] all = new Pool[COUNT];
    private final Agreement agreement = new Agreement();

    Pools() {
        Arrays.setAll(all, Pool::new);
    }

    /** The first pool of a set that is not empty. */
    Pool first(int set) {
        return all[Integer.numberOfTrailingZeros(set)];
    }

    /** Returns the pool that took the observation, or null if it is a middle part that fits nowhere. */
    @Nullable
    Pool add(Track track, Observation observation, long sweep) {
        Pool best = null;
        int bestOffset = 0;
        int bestMerit = Integer.MIN_VALUE;
        for (int rest = track.pools; rest != 0; rest &= rest - 1) {
            Pool pool = first(rest);
            int offset = pool.has(observation.format()) ? offsetIn(pool, observation) : NO_OFFSET;
            if (offset != NO_OFFSET) {
                agreement.compare(observation.scores(), pool.scores(), offset);
                // Parts that share no characters are joined only if the beam went straight from one to the other.
                boolean isConnected = agreement.matches >= LEAST_OVERLAP || sweep - pool.latestSweep <= JOIN_SWEEPS;
                if (isConnected && agreement.isSameSymbol() && agreement.merit() > bestMerit) {
                    best = pool;
                    bestOffset = offset;
                    bestMerit = agreement.merit();
                }
            }
        }
        if (best == null) {
            if (isMiddle(observation)) {
                return null;
            }
            best = leastUseful();
            if (best.track != null) {
                best.track.pools &= ~best.bit;
            }
            track.pools |= best.bit;
            best.begin(track, observation);
            bestOffset = offsetIn(best, observation);
        }
        best.add(observation, bestOffset, sweep);
        return best;
    }

    private int offsetIn(Pool pool, Observation observation) {
        if (isMiddle(observation)) {
            return onlyOffsetIn(pool, observation.scores());
        }
        if (observation.firstSlot() == Observation.ANYWHERE) {
            return pool.isTail ? MOST_SLOTS - observation.scores().slots() : NO_OFFSET;
        }
        return pool.isTail ? NO_OFFSET : observation.firstSlot();
    }

    private static boolean isMiddle(Observation observation) {
        return observation.firstSlot() == Observation.ANYWHERE && !observation.hasEnd();
    }

    /** The offset at which a middle part overlaps what the pool has seen, if there is just one. */
    private int onlyOffsetIn(Pool pool, CharacterScores middle) {
        if (Agreement.startOfRun(middle, 0, LEAST_OVERLAP + 1) == middle.slots()) {
            return NO_OFFSET;
        }
        int found = NO_OFFSET;
        int last = Math.min(pool.pooled.slots(), MOST_SLOTS - middle.slots());
        for (int offset = Math.max(0, pool.firstSlot - middle.slots()); offset < last; offset++) {
            if (agreement.fixesOffset(middle, pool.scores(), offset) && agreement.distinctMatches > LEAST_OVERLAP) {
                if (found != NO_OFFSET) {
                    return NO_OFFSET;
                }
                found = offset;
            }
        }
        return found;
    }

    private Pool leastUseful() {
        Pool least = all[0];
        for (Pool pool : all) {
            if (pool.track == null) {
                return pool;
            }
            least = usefulness(pool) < usefulness(least) ? pool : least;
        }
        return least;
    }

    /** Of two pools, the fresher and the better attested is worth keeping. */
    private static long usefulness(Pool pool) {
        return pool.latestSweep + 4L * Math.min(pool.sweeps, 10) + 4L * pool.mostSeen;
    }

    /** Whether several sweeps have shown part of a symbol of this format on the track. */
    boolean has(Track track, Format format) {
        for (int rest = track.pools; rest != 0; rest &= rest - 1) {
            Pool pool = first(rest);
            if (pool.sweeps > 1 && pool.mostSeen >= PROMISING_SLOTS - 1 && pool.has(format)) {
                return true;
            }
        }
        return false;
    }

    void release(Track track) {
        for (int rest = track.pools; rest != 0; rest &= rest - 1) {
            first(rest).track = null;
        }
        track.pools = 0;
    }

    void transfer(Track from, Track to) {
        for (int rest = from.pools; rest != 0; rest &= rest - 1) {
            first(rest).track = to;
        }
        to.pools |= from.pools;
        from.pools = 0;
    }

    /** The track, not yet seen in this sweep, that has these very characters. It finds a label that has jumped. */
    @Nullable
    Track ownerOfLike(Observation observation, long sweep) {
        for (Pool pool : all) {
            Track track = pool.track;
            if (track != null && track.seenSweep != sweep && pool.has(observation.format())) {
                int offset = offsetIn(pool, observation);
                if (offset != NO_OFFSET
                        && agreement.compare(observation.scores(), pool.scores(), offset).conflicts == 0
                        && agreement.distinctMatches > LEAST_OVERLAP) {
                    return track;
                }
            }
        }
        return null;
    }
}

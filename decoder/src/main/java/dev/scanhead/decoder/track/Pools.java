package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.observation.CharacterScores.MOST_SLOTS;
import static dev.scanhead.decoder.track.Thresholds.LEAST_OVERLAP;
import static dev.scanhead.decoder.track.Thresholds.MOST_TRACKS;
import static dev.scanhead.decoder.track.Thresholds.PROMISING_SLOTS;
import static dev.scanhead.decoder.track.Thresholds.RECENT_SWEEPS;

import dev.scanhead.decoder.observation.CharacterScores;
import dev.scanhead.decoder.observation.Format;
import dev.scanhead.decoder.observation.Observation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** All pooled evidence. An observation joins the pool of its track that it agrees with best, or begins one. */
final class Pools {
    private static final int NOWHERE = MOST_SLOTS;

    private final Pool[] all = new Pool[MOST_TRACKS];
    private final Agreement agreement = new Agreement();

    /** All from this index on are free. */
    private int used;

    Pools() {
        Arrays.setAll(all, Pool::new);
    }

    /** The track's next pool after this one, or its first. */
    @Nullable
    Pool next(Track track, @Nullable Pool previous) {
        for (int index = previous == null ? 0 : previous.index + 1; index < used; index++) {
            if (all[index].track == track) {
                return all[index];
            }
        }
        return null;
    }

    /** Returns the pool that took the observation, or null if it is a middle part that fits nowhere. */
    @Nullable
    Pool add(Track track, Observation observation, long sweep) {
        CharacterScores seen = observation.scores();
        Pool best = null;
        int bestMerit = Integer.MIN_VALUE;
        for (Pool pool = next(track, null); pool != null; pool = next(track, pool)) {
            int offset = pool.has(observation.format()) ? offsetIn(pool, observation) : NOWHERE;
            boolean agrees = offset != NOWHERE
                    && agreement.compare(seen, pool.scores, offset).isSameSymbol();
            // Parts that share no characters are joined only if the beam went straight from one to the other.
            boolean isConnected = agreement.matches >= LEAST_OVERLAP || sweep - pool.latestSweep <= RECENT_SWEEPS;
            int merit = agreement.matches - 2 * agreement.conflicts;
            if (agrees && isConnected && merit > bestMerit) {
                best = pool;
                bestMerit = merit;
            }
        }
        if (best == null && !isMiddle(observation)) {
            best = spare();
            best.begin(track, observation.format(), observation.firstSlot() == Observation.ANYWHERE);
        }
        if (best != null) {
            best.add(observation, offsetIn(best, observation), sweep);
        }
        return best;
    }

    /** The slot of the pool that the observation's first score belongs to. */
    private int offsetIn(Pool pool, Observation observation) {
        if (isMiddle(observation)) {
            return onlyOffsetIn(pool, observation.scores());
        }
        if (observation.firstSlot() == Observation.ANYWHERE) {
            return pool.isTail ? MOST_SLOTS - observation.scores().slots() : NOWHERE;
        }
        return pool.isTail ? NOWHERE : observation.firstSlot();
    }

    private static boolean isMiddle(Observation observation) {
        return observation.firstSlot() == Observation.ANYWHERE && !observation.hasEnd();
    }

    /** The offset at which a middle part overlaps what the pool has seen, if there is just one. */
    private int onlyOffsetIn(Pool pool, CharacterScores middle) {
        int last = Math.min(pool.scores.slots() - 1, MOST_SLOTS - 1 - middle.slots());
        int offset = agreement.onlyOffset(middle, pool.scores, pool.firstSlot, last);
        boolean isSure = offset >= 0 && agreement.compare(middle, pool.scores, offset).distinctMatches > LEAST_OVERLAP;
        return isSure ? offset : NOWHERE;
    }

    /** A free pool, or else the stalest. */
    private Pool spare() {
        Pool spare = all[0];
        for (int index = 1; index < all.length && spare.track != null; index++) {
            spare = all[index].track == null || all[index].latestSweep < spare.latestSweep ? all[index] : spare;
        }
        used = Math.max(used, spare.index + 1);
        return spare;
    }

    /** Whether part of an unread symbol of this format has shown. */
    boolean hasPartOf(Format format) {
        for (int index = 0; index < used; index++) {
            Pool pool = all[index];
            if (pool.track != null && pool.mostSeen >= PROMISING_SLOTS && pool.has(format)) {
                return true;
            }
        }
        return false;
    }

    void release(Track track) {
        for (Pool pool = next(track, null); pool != null; pool = next(track, pool)) {
            pool.track = null;
        }
        while (used > 0 && all[used - 1].track == null) {
            used--;
        }
    }
}

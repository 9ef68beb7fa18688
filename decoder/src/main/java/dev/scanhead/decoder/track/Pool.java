package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.observation.CharacterScores.MOST_SLOTS;
import static dev.scanhead.decoder.track.Thresholds.CLEAR;

import dev.scanhead.decoder.observation.CharacterScores;
import dev.scanhead.decoder.observation.Format;
import dev.scanhead.decoder.observation.Observation;
import org.jspecify.annotations.Nullable;

/**
 * The observations of one track that agree on a format and on where their characters lie. Slots count from the
 * symbol's start. A pool that has only ever seen the end of a symbol of unknown length is a <em>tail</em>, and keeps
 * that end at the last slot that there is room for.
 */
final class Pool {
    /** Its index in {@link Pools}. */
    final int index;

    final PooledScores pooled = new PooledScores();
    final CharacterScores scores = pooled.scores;

    /** The track that it belongs to, or null if it is free. */
    @Nullable
    Track track;

    @SuppressWarnings("NullAway.Init") // A free pool's is never read.
    Format format;

    boolean isTail;

    /** The first slot that any sweep has crossed, and the number of slots in the symbol, or 0 until one shows that. */
    int firstSlot;

    int length;

    /** How many sweeps have added to it, and the latest. */
    int sweeps;

    long latestSweep;

    /** How many sweeps have seen the symbol's start and its end, and the widest margin that was seen at each. */
    int starts;

    int ends;
    float startMargin;
    float endMargin;

    /** The most slots that it has had characters in, and whether the latest observation raised that. */
    int mostSeen;

    boolean hasGrown;

    /** A bit for each look so far, by its hash. */
    private long looks;

    Pool(int index) {
        this.index = index;
    }

    void begin(Track track, Format format, boolean isTail) {
        this.track = track;
        this.format = format;
        this.isTail = isTail;
        pooled.clear();
        firstSlot = MOST_SLOTS;
        length = format.length();
        sweeps = 0;
        starts = 0;
        ends = 0;
        startMargin = 0;
        endMargin = 0;
        looks = 0;
        mostSeen = 0;
    }

    /** Adds an observation whose first score belongs to slot {@code offset}. */
    void add(Observation observation, int offset, long sweep) {
        CharacterScores seen = observation.scores();
        pooled.add(seen, offset, sweep, isNewLook(seen, offset));
        firstSlot = Math.max(0, Math.min(firstSlot, offset));
        int seenNow = 0;
        for (int slot = firstSlot; slot < scores.slots(); slot++) {
            seenNow += scores.score(slot, 0) >= CLEAR ? 1 : 0;
        }
        hasGrown = seenNow > mostSeen;
        mostSeen = Math.max(mostSeen, seenNow);
        sweeps += sweeps == 0 || sweep != latestSweep ? 1 : 0;
        latestSweep = sweep;
        if (observation.isWhole() && format.length() == Format.VARIABLE && seen.slots() != length) {
            length = seen.slots();
            ends = 0;
        }
        starts += observation.hasStart() ? 1 : 0;
        ends += observation.hasEnd() ? 1 : 0;
        startMargin = Math.max(startMargin, observation.startMargin());
        endMargin = Math.max(endMargin, observation.endMargin());
    }

    /** Adds what another pool shows of a symbol that has this many slots. */
    void merge(Pool other, int slots) {
        pooled.add(other.pooled, -other.offsetOf(slots), slots);
        sweeps = Math.max(sweeps, other.sweeps);
        starts += other.starts;
        ends += other.isTail || other.length == slots || format.length() != Format.VARIABLE ? other.ends : 0;
        startMargin = Math.max(startMargin, other.startMargin);
        endMargin = Math.max(endMargin, other.endMargin);
    }

    /** A beam that rests meets the same characters and the same damage again. One that has moved does not. */
    private boolean isNewLook(CharacterScores seen, int offset) {
        int look = offset;
        for (int slot = 0; slot < seen.slots(); slot++) {
            look = 31 * look + (seen.score(slot, 0) > 0 ? 1 + seen.value(slot, 0) : 0);
        }
        long earlier = looks;
        looks |= 1L << Math.floorMod(look, Long.SIZE - 3);
        return looks != earlier;
    }

    /** The slot on which a message of {@code length} characters would begin. */
    int offsetOf(int length) {
        return isTail ? MOST_SLOTS - length : 0;
    }

    boolean has(Format other) {
        return format.symbology() == other.symbology();
    }
}

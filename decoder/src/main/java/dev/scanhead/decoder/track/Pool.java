package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.observation.CharacterScores.MOST_SLOTS;
import static dev.scanhead.decoder.track.Thresholds.SEEN;

import dev.scanhead.decoder.observation.CharacterScores;
import dev.scanhead.decoder.observation.Format;
import dev.scanhead.decoder.observation.Observation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The observations of one track that agree on a format and on where their characters lie. Slots count from the
 * symbol's start. A pool that has only ever seen the end of a symbol of unknown length is a <em>tail</em>, and keeps
 * that end at the last slot that there is room for.
 */
final class Pool {
    /** The number of different looks that are remembered. */
    private static final int LOOKS = 8;

    /** Stands for it in a set of pools. */
    final int bit;

    final PooledScores pooled = new PooledScores();

    /** The track that it belongs to, or null if it is free. */
    @Nullable
    Track track;

    Format format = NoFormat.INSTANCE;
    boolean isTail;

    /** The first slot that any sweep has crossed. */
    int firstSlot;

    /** How many sweeps have added to it, and the latest. */
    int sweeps;

    long latestSweep;

    /** How many sweeps have seen the symbol's start and its end, and the widest margin that was seen at each. */
    int starts;

    int ends;
    float startMargin;
    float endMargin;

    /** Whether one sweep has seen both. */
    boolean hasWhole;

    /** The longest that any of its observations took, in nanoseconds. */
    long longest;

    /** The most slots that it has had characters in, and whether the latest observation raised that. */
    int mostSeen;

    boolean hasGrown;

    /** For each length, the sweeps that found the symbol's other end there. */
    private final int[] wholes = new int[MOST_SLOTS + 1];

    /** For each length, the sweeps that stopped there without finding the other end. */
    private final int[] breaks = new int[MOST_SLOTS + 1];

    private final int[] looks = new int[LOOKS];
    private int lookCount;
    private int length;

    Pool(int index) {
        bit = 1 << index;
    }

    void begin(Track owner, Observation first) {
        track = owner;
        format = first.format();
        isTail = first.firstSlot() == Observation.ANYWHERE;
        pooled.clear();
        firstSlot = MOST_SLOTS;
        sweeps = 0;
        starts = 0;
        hasWhole = false;
        ends = 0;
        startMargin = 0;
        endMargin = 0;
        lookCount = 0;
        mostSeen = 0;
        longest = 0;
        length = format.length();
        if (length == Format.VARIABLE) {
            Arrays.fill(wholes, 0);
            Arrays.fill(breaks, 0);
        }
    }

    /** Adds an observation whose first score belongs to slot {@code offset}. */
    void add(Observation observation, int offset, long sweep) {
        CharacterScores seen = observation.scores();
        pooled.add(seen, offset, sweep, isNewLook(seen, offset));
        firstSlot = Math.max(0, Math.min(firstSlot, offset));
        int seenNow = seenSlots(0, MOST_SLOTS);
        hasGrown = seenNow > mostSeen;
        mostSeen = Math.max(mostSeen, seenNow);
        sweeps += sweeps == 0 || sweep != latestSweep ? 1 : 0;
        latestSweep = sweep;
        longest = Math.max(longest, observation.endTime() - observation.startTime());
        hasWhole |= observation.isWhole();
        starts += observation.hasStart() ? 1 : 0;
        ends += observation.hasEnd() ? 1 : 0;
        startMargin = Math.max(startMargin, observation.startMargin());
        endMargin = Math.max(endMargin, observation.endMargin());
        if (observation.isWhole() && format.length() == Format.VARIABLE) {
            wholes[seen.slots()]++;
            // A false end is likelier than a missed one, so the longer of two lengths needs fewer sweeps.
            int found = seen.slots();
            length = (found > length ? 3 * wholes[found] >= wholes[length] : wholes[found] > 3 * wholes[length])
                    ? found
                    : length;
        } else if (observation.hasStart() != observation.hasEnd() && format.length() == Format.VARIABLE) {
            breaks[seen.slots()]++;
        }
    }

    /** A beam that rests meets the same characters and the same damage again. One that has moved does not. */
    private boolean isNewLook(CharacterScores seen, int offset) {
        int look = offset;
        for (int slot = 0; slot < seen.slots(); slot++) {
            look = 31 * look + (seen.score(slot, 0) > 0 ? 1 + seen.value(slot, 0) : 0);
        }
        for (int i = 0; i < Math.min(lookCount, LOOKS); i++) {
            if (looks[i] == look) {
                return false;
            }
        }
        looks[lookCount++ % LOOKS] = look;
        return true;
    }

    CharacterScores scores() {
        return pooled.scores;
    }

    /** The number of slots in the symbol, or 0 if no sweep has shown that yet. */
    int length() {
        return length;
    }

    /** The slot on which a message of {@code length} characters would begin. */
    int offsetOf(int length) {
        return isTail ? MOST_SLOTS - length : 0;
    }

    /** How many sweeps found both ends, with {@code slots} characters between them. */
    int wholesOf(int slots) {
        return wholes[slots];
    }

    /** How many sweeps from one end stopped after {@code slots} characters, without finding the other end there. */
    int breaksAfter(int slots) {
        return breaks[slots];
    }

    /** The number of slots, from {@code from} up to {@code to}, in which a character has been seen. */
    int seenSlots(int from, int to) {
        int seen = 0;
        for (int slot = Math.max(from, firstSlot); slot < Math.min(to, pooled.slots()); slot++) {
            seen += scores().score(slot, 0) >= SEEN ? 1 : 0;
        }
        return seen;
    }

    boolean has(Format other) {
        return format.symbology() == other.symbology();
    }
}

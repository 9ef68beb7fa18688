package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.observation.CharacterScores.MOST_SLOTS;
import static dev.scanhead.decoder.observation.Format.Protection.CHECK_DIGIT;
import static dev.scanhead.decoder.track.Thresholds.LOST_NANOS;
import static dev.scanhead.decoder.track.Thresholds.SEEN;
import static dev.scanhead.decoder.track.Thresholds.SOUND_SHARE;
import static dev.scanhead.decoder.track.Thresholds.STRICT_SCORE;

import dev.scanhead.decoder.observation.CharacterScores;
import dev.scanhead.decoder.observation.Format;
import dev.scanhead.decoder.sweep.Reading;

/** What other sweeps have shown at a track's place that speaks against a message. */
final class Objections {
    /** What {@link #sweepsSinceLookalike} returns if there is none. */
    static final int NO_LOOKALIKE = Integer.MAX_VALUE;

    private final Tracks tracks;
    private final Pools pools;
    private final Extent extent;
    private final Agreement agreement = new Agreement();
    private final float[] supports = new float[MOST_SLOTS];
    private final EndCount ends = new EndCount();
    private final CharacterScores ours = new CharacterScores();

    Objections(Tracks tracks, Pools pools, Extent extent) {
        this.tracks = tracks;
        this.pools = pools;
        this.extent = extent;
    }

    /** Whether the message's characters have been seen with more beyond them, in a pool or in a label just read. */
    boolean isPartOfLonger(Track track, Format format, Reading message) {
        if (!format.occursByChance(message) && !format.canLieIn(format, 0)) {
            return false;
        }
        for (int rest = track.pools; rest != 0; rest &= rest - 1) {
            Pool pool = pools.first(rest);
            if (liesIn(format, message, pool.format, pool.scores(), pool.firstSlot)) {
                return true;
            }
        }
        // A beam that slips off a label and back has not met a new one, so for these a short gap makes no difference.
        long known = format.occursByChance(message) ? tracks.read() : tracks.readInView();
        for (long rest = known; rest != 0; rest &= rest - 1) {
            Track other = tracks.first(rest);
            if (other.isRecent(track.seenSweep, track.startTime, LOST_NANOS)
                    && isAt(other, track)
                    && liesIn(format, message, other.format, other.characters(), 0)) {
                return true;
            }
        }
        return false;
    }

    private boolean isAt(Track read, Track track) {
        return read.fittedSweep != track.seenSweep && read.place.mayOverlap(track.place, extent.period);
    }

    private boolean liesIn(Format format, Reading message, Format longer, CharacterScores theirs, int firstSlot) {
        int length = message.count();
        if (format.symbology() == longer.symbology()
                && seenSpan(theirs, firstSlot) <= length
                && compare(format, message, theirs, firstSlot == 0 ? 0 : theirs.slots() - length).conflicts == 0) {
            // Data that repeats fits itself at other offsets too.
            return false;
        }
        for (int offset = Math.max(0, firstSlot - length); offset < theirs.slots(); offset++) {
            if (format.canLieIn(longer, offset)
                    && (isSeen(theirs, offset - 1) || isSeen(theirs, offset + length))
                    && compare(format, message, theirs, offset).fixesOffset()
                    && 2 * agreement.matches > length) {
                return true;
            }
        }
        return false;
    }

    /** The number of slots from the first that has been seen to the last. */
    private static int seenSpan(CharacterScores scores, int firstSlot) {
        int first = firstSlot;
        int end = scores.slots();
        while (first < end && !isSeen(scores, first)) {
            first++;
        }
        while (end > first && !isSeen(scores, end - 1)) {
            end--;
        }
        return end - first;
    }

    private static boolean isSeen(CharacterScores scores, int slot) {
        return slot >= 0 && slot < scores.slots() && scores.score(slot, 0) >= SEEN;
    }

    private Agreement compare(Format format, Reading message, CharacterScores theirs, int offset) {
        ours.setMessage(format, message, STRICT_SCORE);
        return agreement.compare(ours, theirs, offset);
    }

    private Agreement compare(Reading message, Pool pool) {
        return compare(pool.format, message, pool.scores(), pool.offsetOf(message.count()));
    }

    /** What the track's sweeps have found where the message ends. */
    EndCount countEnds(Track track, Format format, Reading message) {
        ends.begin(track);
        for (int rest = track.pools; rest != 0; rest &= rest - 1) {
            Pool pool = pools.first(rest);
            if (pool.has(format)) {
                ends.add(pool, Math.min(message.count(), MOST_SLOTS));
            }
        }
        return ends;
    }

    /**
     * Whether earlier sweeps met damage in a strict reading's unchecked characters, or in two under a check digit.
     * A scratch that slants across the bars spells other characters here and there on its way.
     */
    boolean liesInDamage(Track track, Format format, Reading reading) {
        if (track.pools == 0) {
            return false;
        }
        float best = 0;
        for (int i = 0; i < reading.count(); i++) {
            supports[i] = support(track, format, reading, i);
            best = Math.max(best, supports[i]);
        }
        boolean hasDamage = false;
        for (int i = 0; i < reading.count(); i++) {
            if (supports[i] < SOUND_SHARE * best) {
                if (!format.isChecked(reading, i) || (hasDamage && format.protection(reading) == CHECK_DIGIT)) {
                    return true;
                }
                hasDamage = true;
            }
        }
        return false;
    }

    /** The best score that any of the track's pools gives to one character of a reading. */
    private float support(Track track, Format format, Reading reading, int index) {
        int slot = format.slotOf(reading.characters()[0], index);
        float best = 0;
        for (int rest = track.pools; rest != 0; rest &= rest - 1) {
            Pool pool = pools.first(rest);
            int at = pool.offsetOf(reading.count()) + slot;
            if (pool.has(format) && at < pool.scores().slots()) {
                best = Math.max(best, pool.scores().scoreOf(at, reading.characters()[index]));
            }
        }
        return best;
    }

    /** Whether a reading has next to nothing in common with a pool. */
    boolean isUnlike(Pool pool, Format format, Reading reading) {
        return pool.has(format)
                ? compare(reading, pool).conflicts > agreement.matches
                : !pool.format.canLieIn(format, 0) && !format.canLieIn(pool.format, 0);
    }

    /** Whether earlier sweeps showed much the same symbol as this strict reading, but with another character. */
    boolean isContradicted(Track track, Format format, Reading reading, boolean steady) {
        for (int rest = track.pools; rest != 0; rest &= rest - 1) {
            Pool pool = pools.first(rest);
            if (pool.has(format)
                    && compare(reading, pool).conflicts > 0
                    && agreement.conflicts < agreement.matches
                    // A pool of the same symbol takes in these sweeps too, and so gives way by itself.
                    && (!steady || agreement.isSameSymbol())) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether another pool of the track explains the bars better: it has as many characters, over most of the length,
     * in a fair share of the sweeps, or it has all of its own and was seen from an end in more. A format with finders
     * yields only to another.
     */
    boolean hasBetterFormat(Track track, Format format, Reading message, int sweeps) {
        for (int rest = track.pools; rest != 0; rest &= rest - 1) {
            Pool pool = pools.first(rest);
            if (!pool.has(format) && (!format.hasFinders() || pool.format.hasFinders()) && 3 * pool.sweeps >= sweeps) {
                int seen = pool.seenSlots(0, MOST_SLOTS);
                boolean isComplete =
                        seen == pool.format.length() && pool.format.canLieIn(format, (format.length() - seen) / 2);
                // Characters differ in width from one symbology to another, so their number alone says little.
                boolean isAsLong = seen >= message.count() && 4 * pool.longest >= 3 * (track.endTime - track.startTime);
                if (isAsLong || (isComplete && pool.starts + pool.ends > sweeps)) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Looks for a label that was read at the track's place, with no gap since, and that damage could have turned into
     * this message. A pool that is much like the message counts too. Returns how many of the message's {@code sweeps}
     * came after the other last fitted.
     *
     * @param clean whether the message is a clean reading. Of a sound label, only the fewest flaws that pass the check
     *     could have made it.
     */
    int sweepsSinceLookalike(Track track, Format format, Reading message, int sweeps, boolean clean) {
        long since = NO_LOOKALIKE;
        for (long rest = tracks.readInView(); rest != 0; rest &= rest - 1) {
            Track other = tracks.first(rest);
            if (!other.isBarred && isLookalike(format, message, other, clean) && isAt(other, track)) {
                since = Math.min(since, track.seenSweep - other.fittedSweep);
            }
        }
        for (int rest = track.pools; rest != 0; rest &= rest - 1) {
            Pool pool = pools.first(rest);
            if (!clean
                    && pool.has(format)
                    && 3 * pool.sweeps >= sweeps
                    && compare(message, pool).conflicts > 1
                    && agreement.conflicts < agreement.matches) {
                since = Math.min(since, track.seenSweep - pool.latestSweep);
            }
        }
        return since == NO_LOOKALIKE ? NO_LOOKALIKE : (int) Math.min(since, sweeps);
    }

    private static boolean isLookalike(Format format, Reading message, Track other, boolean clean) {
        if (other.format.symbology() != format.symbology()) {
            return clean ? format.canLieIn(other.format, 0) : format.occursByChance(message);
        }
        int length = Math.min(message.count(), other.message.count());
        int fewestFlaws = format.protection(message) == Format.Protection.CHECK_CHARACTER ? 1 : 2;
        int mostDifferences = clean && !other.recovered ? fewestFlaws : length / 2;
        return (differences(message, other.message, length, false, mostDifferences) <= mostDifferences
                        || (message.count() != other.message.count()
                                && differences(message, other.message, length, true, mostDifferences)
                                        <= mostDifferences))
                && !message.data().isSameAs(other.message.data());
    }

    /** Counts the characters that differ in the first or last {@code length}, until there are more than {@code most}. */
    private static int differences(Reading ours, Reading theirs, int length, boolean atEnd, int most) {
        int ourFirst = atEnd ? ours.count() - length : 0;
        int theirFirst = atEnd ? theirs.count() - length : 0;
        int differences = 0;
        for (int i = 0; i < length && differences <= most; i++) {
            differences += ours.characters()[ourFirst + i] == theirs.characters()[theirFirst + i] ? 0 : 1;
        }
        return differences;
    }
}

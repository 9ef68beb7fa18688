package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.observation.CharacterScores.MOST_SLOTS;
import static dev.scanhead.decoder.track.Thresholds.CLEAR;
import static dev.scanhead.decoder.track.Track.State.READ;

import dev.scanhead.decoder.observation.CharacterScores;
import dev.scanhead.decoder.observation.Format;
import dev.scanhead.decoder.sweep.Reading;

/** Finds the rivals that other sweeps have shown at a track's place: in its pools, and as labels just read. */
final class Rivals {
    private final Evidence evidence;
    private final Tracks tracks;
    private final SweepClock clock;
    private final Agreement agreement = new Agreement();
    private final CharacterScores ours = new CharacterScores();

    Rivals(Evidence evidence, Tracks tracks, SweepClock clock) {
        this.evidence = evidence;
        this.tracks = tracks;
        this.clock = clock;
    }

    /** Raises a longer symbol in the pools. */
    void raiseFromPools(Track track, Format format, Reading message) {
        for (Pool pool = tracks.pools.next(track, null); pool != null; pool = tracks.pools.next(track, pool)) {
            if (canBePart(format, message) && liesIn(format, message, pool.format, pool.scores, pool.firstSlot)) {
                evidence.raise(Rival.LONGER);
            }
        }
    }

    /** Raises the labels that were just read there, against a message that has {@code sweeps}. */
    void raiseFromReadLabels(Track track, Format format, Reading message, int sweeps, boolean isClean) {
        for (Track read = tracks.first(READ); read != null; read = tracks.after(read, READ)) {
            // Two readings at two places in one sweep are two labels.
            if (read.fittedSweep == track.seenSweep || !read.place.overlaps(tracks.seen)) {
                continue;
            }
            float share = 1f / (1 + Math.max(0, Math.min(sweeps, track.seenSweep - read.fittedSweep)));
            // A beam that slips off a label and back has not met a new one, so here a short gap makes no difference.
            if (canBePart(format, message)
                    && liesIn(format, message, read.format, read.characters, 0)
                    && agreement.conflicts == 0) {
                evidence.raise(Rival.LONGER);
            } else if (clock.isInView(read.seenSweep)
                    && !read.isBarred
                    && read.format.symbology() == format.symbology()) {
                raisePrevious(read, format, message, share, isClean);
            }
        }
    }

    /** Of a sound label, only the fewest flaws that pass the check could have made a clean reading. */
    private void raisePrevious(Track read, Format format, Reading message, float share, boolean isClean) {
        int differences = 0;
        for (int i = 0; i < message.count(); i++) {
            differences += differs(message, i, read.message) ? 1 : 0;
        }
        int fewestFlaws = format.protection(message) == Format.Protection.CHECK_CHARACTER ? 1 : 2;
        int most = isClean && !read.recovered ? fewestFlaws : message.count() / 2;
        boolean isSame = differences == 0 && read.message.count() == message.count();
        if (!isSame && share > evidence.get(Term.RECENCY) && differences <= most) {
            evidence.set(Term.RECENCY, share);
            evidence.set(Term.MOVEMENT, Math.min(1, 10 * read.place.distanceTo(tracks.seen)));
            for (int i = Math.min(MOST_SLOTS, message.count()) - 1; i >= 0; i--) {
                evidence.setChanged(i, differs(message, i, read.message));
            }
        }
    }

    private static boolean differs(Reading message, int index, Reading other) {
        return index >= other.count() || message.characters()[index] != other.characters()[index];
    }

    private static boolean canBePart(Format format, Reading message) {
        return format.occursByChance(message) || format.canLieIn(format, 0);
    }

    /** Whether the message's characters are among these, with more beyond them. */
    private boolean liesIn(Format format, Reading message, Format longer, CharacterScores theirs, int firstSlot) {
        int length = message.count();
        ours.setMessage(format, message, CLEAR);
        int own = firstSlot == 0 ? 0 : theirs.slots() - length;
        // Data that repeats fits itself at other offsets too.
        boolean isOwn = format.symbology() == longer.symbology() && agreement.compare(ours, theirs, own).conflicts == 0;
        int last = isOwn ? own : theirs.slots() - 1;
        for (int offset = isOwn ? own : Math.max(0, firstSlot - length); offset <= last; offset++) {
            if (format.canLieIn(longer, offset)
                    && (isSeen(theirs, offset - 1) || isSeen(theirs, offset + length))
                    && agreement.compare(ours, theirs, offset).fixesOffset()
                    && 2 * agreement.matches > length) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSeen(CharacterScores scores, int slot) {
        return slot >= 0 && slot < scores.slots() && scores.score(slot, 0) >= CLEAR;
    }
}

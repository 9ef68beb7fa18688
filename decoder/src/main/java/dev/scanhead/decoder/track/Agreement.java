package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.track.Thresholds.CLEAR;
import static dev.scanhead.decoder.track.Thresholds.LEAST_OVERLAP;

import dev.scanhead.decoder.observation.CharacterScores;

/** How well two sets of scores agree where they overlap. */
final class Agreement {
    /** Slots in which both have seen the same character. */
    int matches;

    /** Slots in which each clearly prefers a character of its own. */
    int conflicts;

    /** Matches whose character differs from the match before. A run of one character would fit at any offset. */
    int distinctMatches;

    /** Slot 0 of {@code scores} lies on slot {@code offset} of {@code other}, which may be negative. */
    Agreement compare(CharacterScores scores, CharacterScores other, int offset) {
        return compare(scores, other, offset, Integer.MAX_VALUE);
    }

    /** The one offset up to {@code last} that is no accident, or -1. Of {@code other}, slots before {@code first} are empty. */
    int onlyOffset(CharacterScores scores, CharacterScores other, int first, int last) {
        int found = -1;
        for (int offset = Math.max(0, first + LEAST_OVERLAP - scores.slots()); offset <= last; offset++) {
            // Most offsets fail within a few slots.
            if (compare(scores, other, offset, 1).isSameSymbol() && fixesOffset()) {
                if (found >= 0) {
                    return -1;
                }
                found = offset;
            }
        }
        return found;
    }

    private Agreement compare(CharacterScores scores, CharacterScores other, int offset, int mostConflicts) {
        matches = 0;
        conflicts = 0;
        distinctMatches = 0;
        int latestMatch = -1;
        int end = Math.min(scores.slots(), other.slots() - offset);
        for (int slot = Math.max(0, -offset); slot < end && conflicts <= mostConflicts; slot++) {
            int at = slot + offset;
            int ours = scores.value(slot, 0);
            int theirs = other.value(at, 0);
            if (ours != theirs) {
                conflicts += conflict(scores, slot, other, at) ? 1 : 0;
            } else if (Math.min(scores.score(slot, 0), other.score(at, 0)) >= CLEAR) {
                matches++;
                distinctMatches += ours == latestMatch ? 0 : 1;
                latestMatch = ours;
            }
        }
        return this;
    }

    /** Whether two slots each clearly prefer a character of their own. */
    static boolean conflict(CharacterScores scores, int slot, CharacterScores other, int otherSlot) {
        if (scores.value(slot, 0) == other.value(otherSlot, 0)) {
            return false;
        }
        float ourLoss = scores.score(slot, 0) - scores.scoreOf(slot, other.value(otherSlot, 0));
        float theirLoss = other.score(otherSlot, 0) - other.scoreOf(otherSlot, scores.value(slot, 0));
        return ourLoss >= CLEAR && theirLoss >= CLEAR;
    }

    /** Whether the two could be one symbol. Two messages with a check differ in two characters, so one is damage. */
    boolean isSameSymbol() {
        return conflicts <= 1;
    }

    /** Whether the two agree so well that this offset is no accident. */
    boolean fixesOffset() {
        return distinctMatches >= LEAST_OVERLAP + 3 * conflicts;
    }
}

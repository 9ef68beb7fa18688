package dev.scanhead.decoder.track;

import dev.scanhead.decoder.observation.CharacterScores;

/**
 * Characters at an end of a symbol that recur further in. A tilted beam that enters at bars like a guard's counts from
 * the wrong place, and so puts a copy of them at the end.
 */
final class Echo {
    private Echo() {}

    /** The number of characters in the longest one. */
    static int longestIn(CharacterScores scores) {
        int last = scores.slots() - 1;
        int longest = 0;
        for (int distance = 1; distance <= last; distance++) {
            longest = Math.max(longest, Math.max(length(scores, 0, 1, distance), length(scores, last, -1, distance)));
        }
        return longest;
    }

    /** How many characters, from slot {@code end} inwards by {@code step}, recur {@code distance} slots further in. */
    private static int length(CharacterScores scores, int end, int step, int distance) {
        int alike = 0;
        while (alike + distance < scores.slots()
                && scores.value(end + step * alike, 0) == scores.value(end + step * (alike + distance), 0)) {
            alike++;
        }
        return alike;
    }
}

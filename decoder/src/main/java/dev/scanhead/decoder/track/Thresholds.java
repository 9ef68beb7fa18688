package dev.scanhead.decoder.track;

import dev.scanhead.decoder.observation.Format;

/**
 * Every number that the tracker decides by. Scores, odds and leads are in nats, which are natural logarithms: a lead of
 * 7 is odds of about 1,100 to 1. {@code docs/decoding.md} names the labels that each group was chosen on.
 */
final class Thresholds {
    // Pooling and calibration. They began as a logistic regression of whether a slot's best character was right, over
    // two million slots, and were then adjusted together for the most reads at the fewest wrong messages.

    /** What repetition adds to a slot's mean score, as a share, and what looks at other heights add. */
    static final float REPEAT_GAIN = 0.25f;

    static final float LOOK_GAIN = 0.4f;

    /** Nats lost for each factor of e by which the sweeps that crossed a slot outnumber those that fitted it. */
    static final float DAMAGE_PENALTY = 1.25f;

    /** The share of a pooled score that is real odds. */
    static final float SCORE_WEIGHT = 0.62f;

    /** Only noise that changes from sweep to sweep averages out. Its variance, times this, stretches the scores. */
    static final float NOISE_GAIN = 4.25f;

    /** A character with a lower pooled score than this has not been seen. */
    static final float LEAST_POOLED = 2;

    /** One flaw often reaches two neighbouring characters. That pair counts this many more times than another. */
    static final float NEIGHBOUR_FACTOR = 0.5f;

    /** Three or more wrong characters usually have one cause, so they cost only this share of their sum. */
    static final float SHARED_CAUSE = 0.45f;

    /** The check may settle a tie of up to this many nats. It never overrules the evidence. */
    static final float TIE = 3;

    // The odds that a flaw has spelled a slot's character, in nats. They were fitted to the judgements of two million
    // labels, for the most reads, and the earliest, at the fewest wrong messages.

    /** Before any of the terms below, and before the slot's score. */
    static final float FLAW_ODDS = 1.35f;

    /** More for each nat by which the characters' mean scores differ: one flaw makes another likely. */
    static final float PER_SPREAD = 3.1f;

    /** More for each factor of e beyond the usual number of sweeps: a beam that lingers gets many tries at a fluke. */
    static final float PER_LINGERING = 2.9f;

    /** It is counted between these numbers of sweeps. */
    static final int USUAL_SWEEPS = 10;

    static final int LONGEST_REST = 60;

    /** More for each nat, up to {@link #DEEPEST_DIP}, by which the slot's mean score lies below the best slot's. */
    static final float PER_DIP = 1.25f;

    static final float DEEPEST_DIP = 2;

    /** More if any sweep has clearly seen another character there. */
    static final float FOR_DISSENT = 1.6f;

    /** Less if many sweeps have fitted it, and less again for each unit of variance that they have averaged out. */
    static final float PER_REPEAT = 6.9f;

    static final float PER_NOISE = 7.8f;

    /** Less for each factor of e in the number of different looks at it. */
    static final float PER_LOOKS = 1.25f;

    /** No residual is taken to vary less than this from sweep to sweep. */
    static final float LEAST_NOISE_VARIANCE = 0.03f;

    /** The most that they can be, as plain odds. A character that the check chose over a better one has these. */
    static final float MOST_FLAW_ODDS = 50;

    /** They count for this share where one wrong character is enough to make a rival. */
    static final float LONE_SHARE = 0.11f;

    // Leads, in nats. They were fitted with those odds, and each is as high as the read rates in docs/decoding.md
    // allow.

    private static final float LEAD_UNCHECKED = 8.8f;
    private static final float LEAD_CHECK_DIGIT = 7.6f;
    private static final float LEAD_CHECK_CHARACTER = 5.6f;

    /** A repaired reading with this much more is sent without waiting. */
    static final float EXTRA_TO_SEND_AT_ONCE = 6;

    /** For a message much like one just read there, and for one with a joint that no sweep has seen both sides of. */
    static final float EXTRA_FOR_LOOKALIKE = 4;

    static final float EXTRA_WITHOUT_OVERLAP = 3;

    /** For each character of an {@link Echo} but the first. */
    static final float EXTRA_FOR_ECHO = 4;

    /** A label that only one sweep has crossed, as with a wand, cannot gain by repetition. It needs this much less. */
    static final float ONE_SWEEP_ALLOWANCE = 3;

    /** And only this share of the unevenness of its scores counts, since the noise of one sweep makes most of that. */
    static final float ONE_SWEEP_SHARE = 0.2f;

    /** No rule asks for more, so rivals that lie further behind are not searched for. */
    static final float CERTAIN_LEAD = 16;

    // Comparing scores, in nats. A sound character scores about 10 in one sweep.

    /** The least score of a character that counts as seen. */
    static final float SEEN = 3.5f;

    /** A character that scores less than this share of the best in its symbol lies in damage. */
    static final float SOUND_SHARE = 0.5f;

    /** Two slots conflict if each would give up this much to accept the other's character. */
    static final float CONFLICT = 4.5f;

    /** The score of a character that is known and was not fitted: enough to be seen and to conflict. */
    static final float STRICT_SCORE = 5;

    /** Characters that two parts must share, to show that they belong together. One is often chance. */
    static final int LEAST_OVERLAP = 2;

    /** The share of their edges that two sweeps of one label have in common. Unrelated bars stay below 0.5. */
    static final float SAME_PATTERN = 0.6f;

    // Counts of sweeps. They follow from how labels move under engines of 35 to 100 sweeps a second.

    /** How long a repaired or marginal reading waits for contradiction: about half a second at most. */
    static final int WAIT_SWEEPS = 20;

    /** The sweeps that must show both ends of a symbol that occurs by chance, and the most that are ever asked. */
    static final int CHANCE_SWEEPS = 3;

    static final int MOST_CHANCE_SWEEPS = 6;

    /** An end that nothing in the data vouches for must be found in this many sweeps for each that misses it. */
    static final int ENDS_PER_MISS = 3;

    /** Unless the strict pass has read it in every sweep, or its track has ended, it must be found in this many. */
    static final int SETTLING_SWEEPS = 16;

    /** The sweeps for which a new message must fit, and the old one not, before a label counts as changed. */
    static final int CHANGE_SWEEPS = 5;

    /** When this many sweeps contradict the others in a slot, it is no passing flaw. */
    static final int CONTESTING_SWEEPS = 3;

    /** A strict reading that this many sweeps repeat is a sound label. */
    static final int STEADY_SWEEPS = 8;

    /** This many sweeps without bars end every track. */
    static final int GAP_SWEEPS = 3;

    /** Parts that share no characters must lie within this many sweeps of each other. */
    static final int JOIN_SWEEPS = 16;

    /** A pool's sweeps are halved in weight when they reach this number. */
    static final int MOST_POOLED = 24;

    /** A track ends when it has not shown for this long, by either measure. */
    static final int LOST_SWEEPS = 40;

    static final long LOST_NANOS = 500_000_000L;

    /** A label that returns within this many sweeps is known again from one of them. */
    static final int RECENT_SWEEPS = 128;

    // Effort. Each is as sparing as it can be without losing a read of the real labels.

    /** Recovery examines this many sweeps in a row when a label comes into view, and after each sign of progress. */
    static final int ALERT_LOOKS = 14;

    /** It is progress if a pool grows to this many characters. Fewer are often chance. */
    static final int PROMISING_SLOTS = 6;

    /** So is a message, in a pool of fewer sweeps than this. */
    static final int PROMISING_SWEEPS = 6;

    /** It then skips {@link #IDLE_SKIP} sweeps between looks, and after this many such looks {@link #STALE_SKIP}. */
    static final int IDLE_LOOKS = 5;

    static final int IDLE_SKIP = 4;
    static final int STALE_SKIP = 8;

    /** After about this many looks in a row with no read, bars are stale whatever they yield. */
    static final int MOST_VAIN_LOOKS = 32;

    /** It skips this many while no label is in view, unless the strict pass meets characters. */
    static final int CLUTTER_SKIP = 4;

    /** It skips this many over a label that has been read. Each skip is even, so that looks alternate in direction. */
    static final int READ_SKIP = 16;

    /** However slow the sweeps, no more time than this is skipped. */
    static final long LONGEST_SKIP_NANOS = 200_000_000L;

    /** Margins narrower than this, in modules, are tried at one look in {@link #CROWDED_EVERY}. */
    static final int CROWDED_MARGIN = 6;

    static final int CROWDED_EVERY = 3;

    private Thresholds() {}

    static float lead(Format.Protection protection) {
        return switch (protection) {
            case NONE -> LEAD_UNCHECKED;
            case CHECK_DIGIT -> LEAD_CHECK_DIGIT;
            case CHECK_CHARACTER -> LEAD_CHECK_CHARACTER;
        };
    }
}

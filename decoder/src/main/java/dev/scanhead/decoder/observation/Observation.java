package dev.scanhead.decoder.observation;

import dev.scanhead.decoder.sweep.Sweep;

/**
 * What one sweep showed of one symbol: its format, where it lies, which of its ends were seen, and how well each
 * character fits. A reader fills one in and reuses it.
 */
public final class Observation {
    /** The margin of an end that the sweep did not show. */
    public static final float UNSEEN = 0;

    /** The margin of an end that has no bars beyond it. */
    public static final float CLEAR = Float.MAX_VALUE;

    /** The first slot of a part whose position in its symbol is not known. */
    public static final int ANYWHERE = -1;

    /** The edges of an observation that was not made from edges. */
    public static final int NO_EDGE = -1;

    private final CharacterScores scores = new CharacterScores();

    @SuppressWarnings("NullAway.Init") // Each use begins with identify().
    private Format format;

    private float startMargin;
    private float endMargin;
    private int firstSlot;
    private int firstEdge;
    private int lastEdge;
    private long startTime;
    private long endTime;
    private int modules;
    private boolean reversed;
    private boolean inverse;
    private int addOnLength;
    private int addOnValue;
    private boolean addOnClean;
    private boolean isStrict;

    /** One for the strict pass's readings, which name each character and do not score it. */
    public static Observation ofStrictPass() {
        Observation observation = new Observation();
        observation.isStrict = true;
        return observation;
    }

    public boolean isStrict() {
        return isStrict;
    }

    /** The scores of the characters that were seen, in the symbol's own order. */
    public CharacterScores scores() {
        return scores;
    }

    /**
     * Says which part of which symbol this is. Call it once the scores are complete.
     *
     * @param startMargin the blank in front of the symbol's start, in modules, or {@link #UNSEEN} or {@link #CLEAR}
     * @param endMargin the same behind its end
     */
    public void identify(Format format, float startMargin, float endMargin) {
        this.format = format;
        this.startMargin = startMargin;
        this.endMargin = endMargin;
        boolean countsFromEnd = hasEnd() && format.length() != Format.VARIABLE;
        firstSlot = hasStart() ? 0 : countsFromEnd ? format.length() - scores.slots() : ANYWHERE;
        addOnLength = 0;
    }

    /** Gives the position of a part that shows it by other means than an end, such as a centre guard or a finder. */
    public void setFirstSlot(int slot) {
        firstSlot = slot;
    }

    /**
     * Says where it lies, by the outer edges of its earliest and its latest bar.
     *
     * @param modules how many lie between those edges
     * @param reversed whether the sweep ran towards the symbol's start
     */
    public void locate(Sweep sweep, int firstEdge, int lastEdge, int modules, boolean reversed) {
        locate(sweep.time(firstEdge), sweep.time(lastEdge), modules, reversed, (firstEdge & 1) == 0);
        this.firstEdge = firstEdge;
        this.lastEdge = lastEdge;
    }

    /** The same by times in nanoseconds, for an observation that was not made from edges. */
    public void locate(long startTime, long endTime, int modules, boolean reversed, boolean inverse) {
        this.startTime = startTime;
        this.endTime = endTime;
        this.modules = modules;
        this.reversed = reversed;
        this.inverse = inverse;
        firstEdge = NO_EDGE;
        lastEdge = NO_EDGE;
    }

    /** Notes an add-on of {@code length} digits that spell {@code value}. A clean one needs no second sweep. */
    public void setAddOn(int length, int value, boolean clean) {
        addOnLength = length;
        addOnValue = value;
        addOnClean = clean;
    }

    public Format format() {
        return format;
    }

    public boolean hasStart() {
        return startMargin > UNSEEN;
    }

    public boolean hasEnd() {
        return endMargin > UNSEEN;
    }

    public boolean isWhole() {
        return hasStart() && hasEnd();
    }

    public float startMargin() {
        return startMargin;
    }

    public float endMargin() {
        return endMargin;
    }

    /** The slot of the symbol that the first score belongs to, or {@link #ANYWHERE}. */
    public int firstSlot() {
        return firstSlot;
    }

    public int firstEdge() {
        return firstEdge;
    }

    public int lastEdge() {
        return lastEdge;
    }

    public long startTime() {
        return startTime;
    }

    public long endTime() {
        return endTime;
    }

    public int modules() {
        return modules;
    }

    public boolean reversed() {
        return reversed;
    }

    /** Whether the bars are light. */
    public boolean inverse() {
        return inverse;
    }

    /** The number of add-on digits, or 0. */
    public int addOnLength() {
        return addOnLength;
    }

    public int addOnValue() {
        return addOnValue;
    }

    public boolean isAddOnClean() {
        return addOnClean;
    }
}

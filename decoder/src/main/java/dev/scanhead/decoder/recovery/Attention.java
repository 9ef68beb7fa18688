package dev.scanhead.decoder.recovery;

/**
 * Which sweeps recovery looks at, and how hard. It follows new bars in every sweep, only glances at print that has
 * yielded nothing for a while, and rests on a label that has been read. A wand's every stroke gets all of it.
 */
final class Attention {
    /** No sweep gets more tries than this, however long it is. */
    private static final int MOST_TRIES = 64;

    /** So many sweeps are looked at without a break when bars come into view, and after each unread piece. */
    private static final int ALERT = 8;

    /** After that, so many are skipped between glances. */
    private static final int IDLE = 2;

    /** So many are skipped after a sweep that showed a known label and nothing else. */
    private static final int REST = 8;

    /** However slow the sweeps, no more time is skipped, since a damaged label must be glimpsed to stay in view. */
    private static final long LONGEST_SKIP_NANOS = 100_000_000L;

    /** Narrow margins are everywhere in print, so until one yields a piece they are tried at one look in so many. */
    private static final int CROWDED_EVERY = 3;

    /** After so many sweeps without bars, whatever was in view has left. */
    private static final int EMPTY_SWEEPS = 3;

    private final boolean wand;
    private int triesLeft = MOST_TRIES;
    private int alertLeft = ALERT;
    private int skipsLeft;
    private int looksSinceCrowded;
    private long latestLook;
    private int sweepsWithoutBars;
    private boolean sawBars;
    private boolean sawUnreadPiece;
    private boolean sawCrowdedPiece;

    Attention(boolean wand) {
        this.wand = wand;
    }

    /** The present sweep has unread bars. True if they are to be looked at. */
    boolean attendToBars() {
        sawBars = true;
        return skipsLeft == 0 && triesLeft > 0;
    }

    boolean looksAtCrowdedMargins() {
        return looksSinceCrowded == 0;
    }

    boolean spendTry() {
        return triesLeft-- > 0;
    }

    void noteUnreadPiece(boolean crowded) {
        sawUnreadPiece = true;
        sawCrowdedPiece |= crowded;
    }

    /** True if the evidence gathered so far is now stale. */
    boolean endSweep(long time, boolean showedKnownLabel) {
        sweepsWithoutBars = sawBars ? 0 : Math.min(EMPTY_SWEEPS, sweepsWithoutBars) + 1;
        boolean stale = wand || sweepsWithoutBars == EMPTY_SWEEPS;
        if (stale) {
            alertLeft = ALERT;
            skipsLeft = 0;
            looksSinceCrowded = 0;
        } else if (skipsLeft > 0) {
            skipsLeft = time - latestLook < LONGEST_SKIP_NANOS ? skipsLeft - 1 : 0;
        } else if (sawBars) {
            latestLook = time;
            planAfterLook(showedKnownLabel);
        }
        triesLeft = MOST_TRIES;
        sawBars = false;
        sawUnreadPiece = false;
        sawCrowdedPiece = false;
        return stale;
    }

    private void planAfterLook(boolean showedKnownLabel) {
        looksSinceCrowded = sawCrowdedPiece ? 0 : (looksSinceCrowded + 1) % CROWDED_EVERY;
        if (sawUnreadPiece) {
            alertLeft = ALERT;
        } else if (showedKnownLabel) {
            alertLeft = ALERT;
            skipsLeft = REST;
        } else if (alertLeft > 0) {
            alertLeft--;
        } else {
            skipsLeft = IDLE;
        }
    }
}

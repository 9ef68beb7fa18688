package dev.scanhead.decoder;

import dev.scanhead.decoder.track.Tracker;
import dev.scanhead.decoder.track.Yield;

/**
 * Which sweeps are worth recovery's time. A sweep that it examines is a <em>look</em>. It looks at every sweep while an
 * unread label yields something new. It skips some over bars that do not, more when that has gone on for long,
 * and most over a label that has been read.
 */
final class Schedule {
    /** The fewest sweeps that are skipped. It is even, so that looks alternate in direction. */
    private static final int SKIP = 4;

    /** The looks in a row when a label comes into view, and after each sign of progress. */
    private static final int ALERT_LOOKS = 10;

    /** Bars are stale after this many looks without progress, or twice as many that did not end in a read. */
    private static final int FRESH_LOOKS = 25;

    /** However slow the sweeps, a label gets two looks before it counts as lost. */
    private static final long LONGEST_SKIP_NANOS = 250_000_000;

    private final Tracker tracker;
    private int looksSinceProgress;
    private int skipsLeft;
    private long latestLook;

    /** The looks at unread labels, less one for each longer skip. It bounds the work on print that promises in vain. */
    private float vainLooks;

    private boolean isAlert;

    Schedule(Tracker tracker) {
        this.tracker = tracker;
    }

    boolean wantsLook() {
        return skipsLeft == 0;
    }

    /** Whether an unread label is yielding, so that each sweep is examined as soon as it ends. */
    boolean isAlert() {
        return isAlert;
    }

    /** A kept sweep is about to be examined. What the strict pass has read since is no yield of it. */
    void beginKeptSweep(boolean hasCharacters) {
        if (tracker.takeYield() == Yield.READ_LABEL) {
            expectNextLabel();
        }
        if (hasCharacters) {
            noteCharacters();
        }
    }

    /** Makes the present sweep a look, if it was to be skipped. */
    void lookNow() {
        skipsLeft = 0;
    }

    /**
     * The strict pass has met characters that made no symbol. They may be a new label's,
     * unless the last look found only a read one, a moment ago.
     */
    void noteCharacters() {
        skipsLeft = isFresh() && skipsLeft <= 3 * SKIP ? 0 : skipsLeft;
    }

    /** The view is empty, so whatever comes next is new. */
    void restart() {
        looksSinceProgress = 0;
        skipsLeft = 0;
        vainLooks = 0;
        isAlert = false;
    }

    void endSweep(long time) {
        Yield shown = tracker.takeYield();
        shown = shown != Yield.PROMISE ? shown : isFresh() ? Yield.PROGRESS : Yield.UNREAD_LABEL;
        vainLooks = shown == Yield.DOUBT ? 0 : Math.max(0, vainLooks - 1f / (2 * SKIP + 1));
        shown = shown == Yield.DOUBT ? Yield.PROGRESS : shown;
        if (skipsLeft > 0) {
            skipsLeft = time - latestLook < LONGEST_SKIP_NANOS ? skipsLeft - 1 : 0;
        } else {
            latestLook = time;
            skipsLeft = shown == Yield.READ_LABEL ? afterRead() : afterLook(shown, tracker.hasUnread());
            isAlert = skipsLeft == 0 && (isAlert || shown == Yield.PROGRESS);
        }
    }

    private int afterRead() {
        expectNextLabel();
        return 4 * SKIP;
    }

    /** Where one label has been read, another may follow, however long the view has held nothing else. */
    private void expectNextLabel() {
        looksSinceProgress = Math.min(looksSinceProgress, ALERT_LOOKS - 1);
        vainLooks = 0;
    }

    private int afterLook(Yield shown, boolean hasUnread) {
        looksSinceProgress = shown == Yield.PROGRESS ? 0 : Math.min(FRESH_LOOKS, looksSinceProgress + 1);
        vainLooks = Math.min(2 * FRESH_LOOKS, vainLooks) + (shown == Yield.NOTHING ? 0 : 1);
        return !isFresh() ? 2 * SKIP : hasUnread && looksSinceProgress < ALERT_LOOKS ? 0 : SKIP;
    }

    /** Whether the bars in view are new, or have lately yielded something. If not, one odd fragment proves nothing. */
    private boolean isFresh() {
        return looksSinceProgress < FRESH_LOOKS && vainLooks < 2 * FRESH_LOOKS;
    }
}

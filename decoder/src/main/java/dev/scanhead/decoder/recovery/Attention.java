package dev.scanhead.decoder.recovery;

/** How much work recovery may do on each sweep. A wand's every stroke gets all of it. */
final class Attention {
    /** No sweep gets more tries than this, however long it is. */
    private static final int MOST_TRIES = 64;

    /** After a sweep that showed a known label and nothing else, so many are skipped. */
    private static final int REST = 4;

    /** Crowded margins are everywhere in print, so while nothing shows they are tried in one sweep of so many. */
    private static final int CROWDED_EVERY = 3;

    /** After so many sweeps without bars, whatever was in view has left. */
    private static final int EMPTY_SWEEPS = 3;

    private final boolean wand;
    private int triesLeft = MOST_TRIES;
    private int restLeft;
    private int sweepsWithoutPiece;
    private int sweepsWithoutBars;
    private boolean sawUnreadPiece;

    Attention(boolean wand) {
        this.wand = wand;
    }

    /** The present sweep has unread bars. True if they are to be looked at. */
    boolean attendToBars() {
        sweepsWithoutBars = 0;
        return restLeft == 0 && triesLeft > 0;
    }

    boolean looksAtCrowdedMargins() {
        return sweepsWithoutPiece == 0;
    }

    boolean spendTry() {
        return triesLeft-- > 0;
    }

    void noteUnreadPiece() {
        sawUnreadPiece = true;
    }

    /** True if the evidence gathered so far is now stale. */
    boolean endSweep(boolean showedKnownLabel) {
        if (restLeft > 0) {
            restLeft--;
        } else if (wand || sawUnreadPiece) {
            sweepsWithoutPiece = 0;
        } else if (showedKnownLabel) {
            restLeft = REST;
            sweepsWithoutPiece = 0;
        } else {
            sweepsWithoutPiece = (sweepsWithoutPiece + 1) % CROWDED_EVERY;
        }
        sawUnreadPiece = false;
        triesLeft = MOST_TRIES;
        boolean emptied = sweepsWithoutBars == EMPTY_SWEEPS;
        sweepsWithoutBars = Math.min(EMPTY_SWEEPS, sweepsWithoutBars) + 1;
        return wand || emptied;
    }
}

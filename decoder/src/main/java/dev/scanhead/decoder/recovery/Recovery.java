package dev.scanhead.decoder.recovery;

import static dev.scanhead.decoder.sweep.Sweep.LEAST_ELEMENTS;

import dev.scanhead.decoder.observation.Observation;
import dev.scanhead.decoder.observation.Observer;
import dev.scanhead.decoder.sweep.NotInlined;
import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.symbol.Options;
import java.util.List;

/** Looks for fragments of symbols in what the strict pass has left, and hands each to an observer. */
public final class Recovery {
    /** No sweep gets more tries than this, however long it is. */
    private static final int MOST_TRIES = 64;

    /** A long fragment counts as one more try for each run of this many cells. */
    private static final int CELLS_PER_TRY = 16;

    private final FragmentReader[] readers;
    private final Observer observer;
    private final EndFinder ends;
    private final NotInlined fragmentTry = new NotInlined(this::readFromEnd);
    private final int stride;
    private int triesLeft = MOST_TRIES;

    /** The edges that the latest fragment lay between. */
    private int fragmentStart;

    private int fragmentEnd;

    public Recovery(Options options, Sweep sweep, List<FragmentReader> readers, Observer observer) {
        this.readers = readers.toArray(new FragmentReader[0]);
        this.observer = observer;
        ends = new EndFinder(sweep);
        stride = Sweep.stride(options);
    }

    /** Works on the elements from one blank up to another edge. */
    public void examine(int from, int to) {
        int covered = from;
        int unexplained = -1;
        for (int blank = from + (from & (stride - 1)); blank < to && triesLeft > 0; blank += stride) {
            if (blank - covered >= LEAST_ELEMENTS && ends.isClear(blank, -1) && isWorthTrying(blank, -1)) {
                if (fragmentTry.run(blank, -1)) {
                    covered = blank;
                }
                unexplained = fragmentEnd == blank ? -1 : unexplained;
            }
            // From a crowded margin a fragment must reach the far end, so it need only be tried in one direction.
            if (to - blank > LEAST_ELEMENTS && ends.isFree(blank + 1, 1) && isWorthTrying(blank + 1, 1)) {
                if (fragmentTry.run(blank + 1, 1)) {
                    covered = fragmentEnd;
                    blank = covered - stride;
                    unexplained = -1;
                } else if (fragmentStart == blank + 1) {
                    unexplained = -1;
                } else if (ends.isClear(blank + 1, 1) && blank >= fragmentEnd) {
                    readMiddle(unexplained);
                    unexplained = blank + 1;
                }
            }
        }
        readMiddle(unexplained);
        fragmentStart = 0;
        fragmentEnd = 0;
    }

    /** A read label's place is known only roughly, so it is the middle of the first few characters that counts. */
    private boolean isWorthTrying(int outerEdge, int step) {
        int middle = outerEdge + step * (LEAST_ELEMENTS / 2);
        return ends.looksLikeBars(outerEdge, step) && !observer.isTaken(middle, middle);
    }

    /** True if there is a fragment that reaches both ends. */
    private boolean readFromEnd(int outerEdge, int step) {
        triesLeft--;
        for (FragmentReader reader : readers) {
            boolean isFound = reader.readFromEnd(outerEdge, step);
            triesLeft -= reader.takeCuts() / CELLS_PER_TRY;
            if (isFound) {
                Observation observation = reader.observation;
                fragmentStart = observation.firstEdge();
                fragmentEnd = observation.lastEdge();
                observer.observe(observation);
                if (observation.isWhole()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Bars behind a wide blank that gave no fragment from either end may be the middle of a tilted symbol. */
    private void readMiddle(int outerEdge) {
        if (outerEdge >= 0) {
            triesLeft--;
            for (FragmentReader reader : readers) {
                reader.readMiddle(outerEdge, observer);
                triesLeft -= reader.takeCuts() / CELLS_PER_TRY;
            }
        }
    }

    public void endSweep() {
        triesLeft = MOST_TRIES;
    }
}

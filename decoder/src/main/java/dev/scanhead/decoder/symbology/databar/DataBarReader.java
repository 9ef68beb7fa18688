package dev.scanhead.decoder.symbology.databar;

import dev.scanhead.decoder.observation.FinderReader;
import dev.scanhead.decoder.observation.Observation;
import dev.scanhead.decoder.observation.Observer;
import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.sweep.Sweep;

/** Hands the tracker a reading of each whole symbol that needs no repair, and an observation of every other row. */
final class DataBarReader implements FinderReader {
    /** Rounding gives the right distance up to this error, in modules. */
    static final float MOST_ERROR = 0.5f;

    /** One sweep is enough if no distance is further out than this. */
    private static final float CLEAN_ERROR = 0.25f;

    private final Sweep sweep;
    private final RowFinder finder;
    private final Observer observer;
    private final SegmentRow row = new SegmentRow();
    private final RowScorer scorer;
    private final Reading reading = new Reading();
    private final Observation observation = new Observation();

    DataBarReader(Sweep sweep, RowFinder finder, Observer observer) {
        this.sweep = sweep;
        this.finder = finder;
        this.observer = observer;
        scorer = new RowScorer(sweep, row);
    }

    @Override
    public void search(int from, int to, boolean repair) {
        // While a sweep is still coming in, a wide element of a symbol can be taken for the blank that ends a stretch.
        int edge = Math.max(0, from - finder.reach());
        row.allowsRepair = repair;
        while (finder.find(sweep, edge, to, row)) {
            edge = Math.max(row.to(), row.segments[SegmentRow.ANCHOR].to);
            boolean isRepeat = row.from() < from && observer.isSettled(sweep.time(row.from()), sweep.time(edge));
            if (!isRepeat && !readWhole() && (repair || row.isWithin(MOST_ERROR))) {
                observe();
            }
        }
    }

    /** True if the row has been reported. */
    private boolean readWhole() {
        if (!row.isWhole() || !row.isWithin(MOST_ERROR)) {
            return false;
        }
        row.begin(sweep, reading);
        return row.interpret(reading)
                && reading.succeed(row.isWithin(CLEAN_ERROR) ? 1 : 2)
                && observer.observeStrict(row.format, reading);
    }

    private void observe() {
        boolean hasStart = row.indexOf(0) >= 0;
        boolean hasEnd =
                row.isWhole() || (row.format == OmniFormat.INSTANCE && row.indexOf(OmniFormat.RIGHT_OUTER) >= 0);
        if (scorer.score(observation.scores())) {
            observation.identify(
                    row.format,
                    hasStart ? Observation.CLEAR : Observation.UNSEEN,
                    hasEnd ? Observation.CLEAR : Observation.UNSEEN);
            observation.setFirstSlot(0);
            observation.locate(sweep, row.firstEdge(), row.lastEdge(sweep), row.modules(sweep), row.reversed);
            observer.observe(observation);
        }
    }
}

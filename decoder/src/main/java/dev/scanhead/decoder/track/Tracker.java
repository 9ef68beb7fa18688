package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.track.Thresholds.CLEAR;
import static dev.scanhead.decoder.track.Thresholds.LOST_SWEEPS;
import static dev.scanhead.decoder.track.Thresholds.PROMISING_SLOTS;
import static dev.scanhead.decoder.track.Thresholds.RECENT_SWEEPS;
import static dev.scanhead.decoder.track.Track.State.READ;
import static dev.scanhead.decoder.track.Track.State.UNREAD;

import dev.scanhead.decoder.observation.Format;
import dev.scanhead.decoder.observation.Observation;
import dev.scanhead.decoder.observation.Observer;
import dev.scanhead.decoder.probe.Probe;
import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.SymbolListener;
import org.jspecify.annotations.Nullable;

/**
 * Follows each run of bars from sweep to sweep, and reports its message once the {@link Judge} accepts it. Strict
 * readings and recovery's observations all come here, and nothing else in the decoder remembers a sweep.
 */
public final class Tracker implements Observer {
    /** This many sweeps without bars end every track. */
    private static final int GAP_SWEEPS = 3;

    /** The bars at a read label's place are taken for its own for this many sweeps after it has shown. */
    private static final int TAKEN_SWEEPS = 5;

    private final Sweep edges;
    private final SymbolListener listener;
    private final Tracks tracks = new Tracks();
    private final Pools pools = tracks.pools;
    private final Assembly assembly = new Assembly(pools);
    private final MessageSearch search = new MessageSearch();
    private final Observation strict = Observation.ofStrictPass();
    private final SweepClock clock;
    private final Runnable catchUp;
    private final Labels labels;
    private final KnownLabels known;
    private final Judge judge;
    private final Reporter reporter;
    private Options options;
    private boolean sawBars;
    private int emptySweeps;

    public Tracker(Sweep edges, Options options, SymbolListener listener, @Nullable Probe probe, Runnable catchUp) {
        this.edges = edges;
        this.options = options;
        this.listener = listener;
        clock = new SweepClock(edges);
        this.catchUp = catchUp;
        Calibrator calibrator = listener instanceof Calibrator lender ? lender : null;
        judge = new Judge(options, tracks, clock, search, calibrator, probe != null);
        reporter = new Reporter(clock, options, listener, probe);
        labels = new Labels(clock, listener);
        known = new KnownLabels(edges, clock, tracks, labels, reporter);
        configure(options);
    }

    /** Drops the evidence on unread labels. The listener may call this. */
    public void configure(Options options) {
        this.options = options;
        clock.configure(options);
        judge.options = options;
        reporter.options = options;
        labels.forgetUnsent();
        tracks.freeAll(UNREAD);
    }

    public SweepClock clock() {
        return clock;
    }

    public Yield takeYield() {
        return tracks.takeYield();
    }

    public boolean hasUnread() {
        return tracks.first(UNREAD) != null;
    }

    @Override
    public boolean isIncomplete(Format format) {
        return pools.hasPartOf(format);
    }

    @Override
    public boolean isSettled(long from, long to) {
        return tracks.hasBetween(READ, clock, from, to, clock.sweep, Long.MIN_VALUE);
    }

    @Override
    public boolean isTaken(int first, int last) {
        long from = edges.time(first);
        long since = Math.max(clock.viewBegan, clock.sweep - TAKEN_SWEEPS);
        return tracks.hasBetween(READ, clock, from, edges.time(last), since, from - clock.mostDelay)
                && !tracks.hasBetween(UNREAD, clock, from, edges.time(last), 0, Long.MIN_VALUE);
    }

    @Override
    public boolean observeStrict(Format format, Reading reading) {
        long hash = reading.data().hash();
        Label label = labels.of(hash, edges.time(reading.first()));
        locateStrict(format, reading, Observation.CLEAR, Observation.CLEAR);
        if (!label.isSent
                && !(Judge.standsAlone(format, reading) && tracks.unreadThere() == null && options.redundancy() == 1)) {
            catchUp.run();
            label = labels.of(hash, edges.time(reading.first()));
            locateStrict(format, reading, Observation.CLEAR, Observation.CLEAR);
        }
        if (label.isSent) {
            if (clock.sweep == clock.present || label.agreedSweep < clock.sweep) {
                known.readAgain(label, reading, strict);
            }
            return true;
        }
        label.agree(clock.sweep, reading);
        Track track = trackOf(strict);
        if (!judge.isUnopposed(track, label.sweeps, format, reading)) {
            if (!options.recovery()) {
                strict.scores().setMessage(format, reading, CLEAR);
                pools.add(track, strict, clock.sweep);
            }
            judge.weigh(track, label, format, reading, true);
        }
        if (decide(track, label, reading, strict)) {
            return true;
        }
        catchUp.run();
        return false;
    }

    private void locateStrict(Format format, Reading reading, float startMargin, float endMargin) {
        strict.identify(format, startMargin, endMargin);
        strict.locate(edges, reading.first(), reading.last(), reading.modules(), reading.reversed());
        place(strict);
    }

    /** Takes the characters of a strict reading that broke off. They can speak against a reading, but make none. */
    public void observeBrokenOff(Format format, Reading reading) {
        strict.scores().setAll(reading.characters(), reading.count(), CLEAR);
        if (reading.reversed()) {
            strict.scores().reverse();
            locateStrict(format, reading, Observation.UNSEEN, Observation.CLEAR);
        } else {
            locateStrict(format, reading, Observation.CLEAR, Observation.UNSEEN);
        }
        pools.add(trackOf(strict), strict, clock.sweep);
    }

    @Override
    public void observe(Observation observation) {
        if (observation.format().hasFinders()) {
            catchUp.run();
        }
        place(observation);
        boolean isExplained = known.glimpse(observation);
        if (isExplained && tracks.unreadThere() == null) {
            return;
        }
        Track track = trackOf(observation);
        Pool pool = pools.add(track, observation, clock.sweep);
        if (pool == null) {
            return;
        }
        boolean isWhole = assembly.assemble(track, pool);
        boolean hasMessage = isWhole && search.findBest(pool.format, assembly.scores);
        if (!hasMessage) {
            reporter.explainLack(track, pool.format, isWhole, assembly.missingSlot);
        } else if (propose(track, search.best, observation)) {
            return;
        }
        if (!isExplained) {
            boolean hasGrown = pool.hasGrown && pool.mostSeen > PROMISING_SLOTS;
            boolean isProgress = (hasGrown && pool.sweeps > 1) || (hasMessage && pool.sweeps < RECENT_SWEEPS / 4);
            tracks.note(isProgress ? Yield.PROGRESS : hasGrown ? Yield.PROMISE : Yield.UNREAD_LABEL);
        }
    }

    /** The track's pools spell this message. True if it has been sent, now or before. */
    private boolean propose(Track track, Reading message, Observation observation) {
        Label label = labels.of(message.data().hash(), observation.startTime());
        if (label.isSent) {
            tracks.free(track);
            known.readAgain(label, message, observation);
            return true;
        }
        judge.weigh(track, label, observation.format(), message, false);
        return decide(track, label, message, observation);
    }

    /** Acts on the judge's verdict. True if the message is sent. */
    private boolean decide(Track track, Label label, Reading message, Observation observation) {
        reporter.explain(track, observation.format(), message, judge);
        label.seenSweep = clock.sweep;
        label.seenTime = observation.endTime();
        if (!judge.accepts()) {
            tracks.note(observation.format().clearance(message) > 0 ? Yield.DOUBT : Yield.NOTHING);
            if (judge.isEnoughAtEnd) {
                track.hold(label, observation.format(), message);
            }
            known.findAddOn(label, observation);
            return false;
        }
        track.setMessage(label, observation.format(), message);
        markRead(track, label, judge.sweeps);
        known.read(track, label, observation);
        return true;
    }

    private void markRead(Track track, Label label, int sweeps) {
        pools.release(track);
        track.state = READ;
        label.send(track.number, sweeps, track.seenSweep);
    }

    /** An unread track ends. Its message is sent if the strict pass gave it all along, or recovery did in all the view. */
    private void end(Track track) {
        Label label = track.heldSweeps == 0 ? null : labels.of(track.hash, track.seenTime);
        boolean isRegular = label != null && label.sweeps > 1 && track.seenSweep - track.fittedSweep <= 1;
        if (label != null && !label.isSent && (isRegular || track.heldSweeps >= clock.sweepsOfBars)) {
            track.recovered = !isRegular;
            markRead(track, label, track.heldSweeps);
            reporter.explainEnd(track);
            reporter.read(track, label);
        } else {
            tracks.free(track);
        }
    }

    private void place(Observation observation) {
        sawBars |= clock.sweep == clock.present;
        tracks.seen.set(observation, clock);
    }

    /** The unread track at an observation's place, or else a new one. */
    private Track trackOf(Observation observation) {
        Track track = tracks.unreadThere();
        track = track == null ? tracks.open() : track;
        track.place.follow(tracks.seen, false);
        track.see(observation, clock.sweep);
        return track;
    }

    /** All observations have been made from the edges at hand. Looks there for read labels that have not shown lately. */
    public void endEdges() {
        if (edges.count() >= Sweep.LEAST_ELEMENTS) {
            sawBars = true;
            known.findByPattern();
        }
    }

    /** Whether the present sweep, if it ended now, would leave the view empty. */
    public boolean isViewEmptying() {
        return !sawBars && emptySweeps + 1 >= GAP_SWEEPS;
    }

    /** Ends the present sweep. A wand's next stroke owes nothing to this one. */
    public void endSweep(long time) {
        emptySweeps = sawBars ? 0 : Math.min(GAP_SWEEPS, emptySweeps + 1);
        clock.sweepsOfBars += sawBars ? 1 : 0;
        sawBars = false;
        if (options.wand()) {
            finish();
        } else if (emptySweeps == GAP_SWEEPS) {
            endView();
        }
        advance(time);
        clock.endSweep(time);
        listener.onSweepEnd(clock.sweep - 1, time);
    }

    /** Time has passed, and the tracks that have not shown for long end. */
    public void advance(long time) {
        for (Track track = tracks.first(UNREAD); track != null; track = tracks.after(track, UNREAD)) {
            if (isLost(track, time)) {
                end(track);
            }
        }
        for (Track track = tracks.first(READ); track != null; track = tracks.after(track, READ)) {
            if (isLost(track, time)) {
                tracks.free(track);
            }
        }
    }

    private boolean isLost(Track track, long time) {
        return clock.sweep - track.seenSweep >= LOST_SWEEPS || clock.isLongAgo(track.seenTime, time);
    }

    private void endView() {
        for (Track track = tracks.first(UNREAD); track != null; track = tracks.after(track, UNREAD)) {
            end(track);
        }
        clock.sweepsOfBars = 0;
        clock.viewBegan = clock.sweep;
    }

    /** The input has ended. Reports what waited for that, and forgets every label. */
    public void finish() {
        endView();
        tracks.freeAll(READ);
        labels.forgetAll();
    }

    /** Forgets everything, without reporting it, and counts sweeps from 0 again. */
    public void reset() {
        tracks.freeAll(UNREAD);
        finish();
        clock.reset();
        sawBars = false;
    }
}

package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.track.Thresholds.GAP_SWEEPS;
import static dev.scanhead.decoder.track.Thresholds.LOST_SWEEPS;
import static dev.scanhead.decoder.track.Thresholds.PROMISING_SLOTS;
import static dev.scanhead.decoder.track.Thresholds.PROMISING_SWEEPS;
import static dev.scanhead.decoder.track.Thresholds.STRICT_SCORE;
import static dev.scanhead.decoder.track.Thresholds.WAIT_SWEEPS;

import dev.scanhead.decoder.observation.Format;
import dev.scanhead.decoder.observation.Observation;
import dev.scanhead.decoder.observation.Observer;
import dev.scanhead.decoder.probe.Decision;
import dev.scanhead.decoder.probe.Probe;
import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.SymbolListener;
import dev.scanhead.decoder.track.Schedule.Yield;
import org.jspecify.annotations.Nullable;

/**
 * Follows each run of bars from sweep to sweep, and reports its message once the {@link Judge} accepts it. Strict
 * readings and recovery's observations all come here, and nothing else in the decoder remembers a sweep.
 */
public final class Tracker implements Observer {
    /** A sweep with fewer elements than this holds no symbol. */
    private static final int LEAST_ELEMENTS = 19;

    private final Sweep edges;
    private final Tracks tracks = new Tracks();
    private final Pools pools = new Pools();
    private final Extent extent = new Extent();
    private final Schedule schedule = new Schedule();
    private final Observation strict = new Observation(NoFormat.INSTANCE);
    private final Objections objections = new Objections(tracks, pools, extent);
    private final SweepClock clock;
    private final KnownLabels known;
    private final Judge judge;
    private final Reporter reporter;
    private Options options;
    private boolean sawBars;
    private int emptySweeps;

    /** How many sweeps have held bars since the view was last empty. */
    private long sweepsOfBars;

    public Tracker(Sweep edges, Options options, SymbolListener listener, @Nullable Probe probe) {
        this.edges = edges;
        this.options = options;
        clock = new SweepClock(edges);
        judge = new Judge(options, pools, objections);
        reporter = new Reporter(options, listener, probe);
        known = new KnownLabels(edges, clock, extent, tracks, schedule, reporter);
        known.configure(options);
    }

    /** Drops the evidence on unread labels. The listener may call this. */
    public void configure(Options options) {
        this.options = options;
        known.configure(options);
        judge.configure(options);
        reporter.configure(options);
        for (long rest = tracks.unreadInView(); rest != 0; rest &= rest - 1) {
            drop(tracks.first(rest));
        }
    }

    /** The number of the present sweep. */
    public long sweep() {
        return clock.sweep;
    }

    /** The present sweep began at this time, after a pause in which nothing was seen. */
    public void beginSweep(long time) {
        clock.begin(time);
    }

    /** Whether the present sweep is worth recovery's time. */
    public boolean wantsRecovery() {
        return schedule.wantsRecovery();
    }

    /** The strict pass has met characters that made no symbol. If no label is in view, they may be the first of one. */
    public void noteCharacters() {
        if (tracks.inView() == 0 ? schedule.isFresh() : awaitsEnds()) {
            schedule.lookNow();
        }
    }

    /** Whether a message waits to see if it is whole. The sweeps that break off are the ones that can show it is not. */
    private boolean awaitsEnds() {
        for (long rest = tracks.unreadInView(); rest != 0; rest &= rest - 1) {
            Track track = tracks.first(rest);
            if (track.agreeingSweeps > 0 && Judge.mayBeCutShort(track.format, track.message)) {
                return true;
            }
        }
        return false;
    }

    /** Whether recovery should try behind narrow margins too in the present sweep. */
    public boolean wantsCrowdedMargins() {
        return schedule.wantsCrowdedMargins();
    }

    @Override
    public boolean isIncomplete(Format format) {
        for (long rest = tracks.unreadInView(); rest != 0; rest &= rest - 1) {
            if (pools.has(tracks.first(rest), format)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean isSettled(long from, long to) {
        for (long rest = tracks.readInView(); rest != 0; rest &= rest - 1) {
            Track track = tracks.first(rest);
            if (track.seenSweep == clock.sweep
                    && track.place.isBetween(clock.sweep, from - clock.start(), to - clock.start())) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean observeStrict(Format format, Reading reading) {
        strict.identify(format, Observation.CLEAR, Observation.CLEAR);
        strict.locate(edges, reading.first(), reading.last(), reading.modules(), reading.reversed());
        place(strict);
        Track earlier = tracks.withData(tracks.read(), reading.data());
        if (earlier != null && earlier.isRecent(clock.sweep, strict.startTime(), known.patience())) {
            known.readAgain(earlier, strict, false);
            return true;
        }
        Track track = trackFor(format, reading);
        track.see(strict, clock.sweep, false);
        Reason reason = Reason.PART_OF_LONGER;
        if (!objections.isPartOfLonger(track, format, reading)) {
            if (track.agreeingSweeps == 0 || !track.message.data().isSameAs(reading.data())) {
                tracks.setMessage(track, format, reading);
            } else if (track.message.isMarginal() && !reading.isMarginal()) {
                track.message.copyMessage(reading);
            }
            track.agree(clock.sweep);
            reason = judge.judgeStrict(track, Outlook.OPEN);
            track.isContested |= reason == Reason.LABEL_CHANGE;
        }
        reporter.explain(track, format, reading, reason, judge);
        if (reason.outcome == Decision.Outcome.READ) {
            read(track, strict);
            return true;
        }
        // A message that only waits for contradiction gains nothing by a look at a sweep that agrees with it.
        if (track.pending == null) {
            schedule.note(Yield.PROGRESS);
            schedule.lookNow();
        }
        known.findAddOn(track, strict);
        if (!options.recovery()) {
            strict.scores().setMessage(format, reading, STRICT_SCORE);
            pools.add(track, strict, clock.sweep);
        }
        return false;
    }

    /** Takes the characters of a strict reading that broke off. They can speak against a reading, but make none. */
    public void observeBrokenOff(Format format, Reading reading) {
        boolean reversed = reading.reversed();
        strict.scores().setAll(reading.characters(), reading.count(), STRICT_SCORE);
        if (reversed) {
            strict.scores().reverse();
        }
        strict.identify(
                format,
                reversed ? Observation.UNSEEN : Observation.CLEAR,
                reversed ? Observation.CLEAR : Observation.UNSEEN);
        strict.locate(edges, reading.first(), reading.last(), reading.modules(), reversed);
        place(strict);
        Track track = trackAt(null);
        track.see(strict, clock.sweep, false);
        pools.add(track, strict, clock.sweep);
    }

    @Override
    public void observe(Observation observation) {
        place(observation);
        schedule.noteMargins(observation);
        boolean isExplained = known.glimpse(observation);
        Track track = unreadAtExtent();
        if (track == null && isExplained) {
            return;
        }
        track = trackAt(track != null ? track : pools.ownerOfLike(observation, clock.sweep));
        track.see(observation, clock.sweep, true);
        Pool pool = pools.add(track, observation, clock.sweep);
        if (pool == null) {
            return;
        }
        boolean isRead = decide(track, pool, observation, outlookFor(track, pool));
        if (!isRead && !isExplained) {
            schedule.note(yieldOf(track, pool));
        }
    }

    private Outlook outlookFor(Track track, Pool pool) {
        return track.pending == pool && clock.sweep - track.pendingSince >= WAIT_SWEEPS
                ? Outlook.OVERDUE
                : Outlook.OPEN;
    }

    /** What an observation has yielded, now that its pool has been judged. */
    private Yield yieldOf(Track track, Pool pool) {
        if (track.pending != null) {
            return Yield.PENDING_MESSAGE;
        }
        boolean hasGrown = pool.hasGrown && pool.mostSeen >= PROMISING_SLOTS && (pool.sweeps > 1 || schedule.isFresh());
        boolean mayGainLead = judge.message() != null && pool.sweeps < PROMISING_SWEEPS;
        return hasGrown || mayGainLead ? Yield.PROGRESS : Yield.UNREAD_LABEL;
    }

    private void place(Observation observation) {
        sawBars = true;
        extent.set(observation, clock.sweep, clock.start());
    }

    /** The unread track that a strict reading belongs to. */
    private Track trackFor(Format format, Reading reading) {
        Track track = unreadAtExtent();
        if (track != null && track.pending != null && objections.isUnlike(track.pending, format, reading)) {
            conclude(track);
            return trackAt(null);
        }
        return trackAt(track != null ? track : tracks.withData(tracks.unreadInView(), reading.data()));
    }

    /** The unread track at {@link #extent}. If there are several, they are parts of one label, and become one. */
    private @Nullable Track unreadAtExtent() {
        Track found = null;
        for (long rest = tracks.unreadInView(); rest != 0; rest &= rest - 1) {
            Track track = tracks.first(rest);
            if (!track.place.overlaps(extent)) {
                continue;
            }
            if (found == null) {
                found = track;
            } else {
                found.place.extend(track.place);
                pools.transfer(track, found);
                tracks.forget(track);
            }
        }
        return found;
    }

    /** Puts a track at {@link #extent}: the given one, or else the unread one that is there, or else a new one. */
    private Track trackAt(@Nullable Track given) {
        Track track = given != null ? given : unreadAtExtent();
        if (track == null) {
            if (tracks.isInView(tracks.spare())) {
                pools.release(tracks.spare());
            }
            track = tracks.open();
            track.place.set(extent);
        } else if (track.place.overlaps(extent)) {
            track.place.extend(extent);
        } else {
            track.place.clear();
            track.place.set(extent);
        }
        return track;
    }

    /** Judges a pool, with the observation that has just joined it, if any. True if it reads. */
    private boolean decide(Track track, Pool pool, @Nullable Observation observation, Outlook outlook) {
        Reason reason = judge.judgePooled(track, pool, outlook);
        Reading message = judge.message();
        reporter.explain(track, pool.format, message, reason, judge);
        if (message != null && reason.outcome == Decision.Outcome.READ) {
            tracks.setMessage(track, pool.format, message);
            track.agreeingSweeps = judge.pooledSweeps();
            track.fittedSweep = track.seenSweep;
            track.recovered = true;
            read(track, observation);
            return true;
        }
        if (reason.isPending() && track.pending == null) {
            track.pendingSince = clock.sweep;
        }
        if (reason.isPending() || track.pending == pool) {
            track.pending = reason.isPending() ? pool : null;
        }
        if (observation != null) {
            known.keepPattern(track, observation);
            if (message != null) {
                known.findAddOn(track, observation);
            }
        }
        return false;
    }

    /** No more sweeps will add to this track, so a reading that only waited for them is judged as it stands. */
    private void conclude(Track track) {
        judgePending(track, Outlook.ENDED);
        boolean isOnlySweep = sweepsOfBars == 1 && !sawBars && options.recovery();
        for (int rest = track.pools; isOnlySweep && rest != 0 && !track.isRead; rest &= rest - 1) {
            decide(track, pools.first(rest), null, Outlook.ONLY_SWEEP);
        }
        if (!track.isRead
                && !track.isContested
                && track.hasStood()
                && !objections.isPartOfLonger(track, track.format, track.message)) {
            Reason reason = judge.judgeStrict(track, Outlook.ENDED);
            if (reason.outcome == Decision.Outcome.READ) {
                track.recovered = false;
                reporter.explain(track, track.format, track.message, reason, judge);
                read(track, null);
            }
        }
    }

    private void judgePending(Track track, Outlook outlook) {
        Pool pending = track.pending;
        if (pending != null && pending.track == track) {
            decide(track, pending, null, outlook);
        } else {
            track.pending = null;
        }
    }

    /** Reports a track's message for the first time. If the label was read before, it keeps that track's number. */
    private void read(Track track, @Nullable Observation observation) {
        known.inheritNumber(track);
        for (long rest = tracks.readInView(); rest != 0; rest &= rest - 1) {
            Track replaced = tracks.first(rest);
            if (observation != null && replaced.seenSweep != clock.sweep && replaced.place.overlaps(extent)) {
                tracks.leaveView(replaced);
            }
        }
        pools.release(track);
        tracks.markRead(track);
        track.pending = null;
        if (observation != null) {
            known.keepPattern(track, observation);
            known.findAddOn(track, observation);
        }
        schedule.note(Yield.READ_LABEL);
        reporter.read(track);
    }

    /** All observations have been made from the edges at hand. Looks there for read labels that have not shown lately. */
    public void endEdges() {
        if (edges.count() < LEAST_ELEMENTS) {
            return;
        }
        sawBars = true;
        known.findByPattern();
    }

    /** Ends the present sweep. A wand's next stroke owes nothing to this one. */
    public void endSweep(long time) {
        emptySweeps = sawBars ? 0 : Math.min(GAP_SWEEPS, emptySweeps + 1);
        sweepsOfBars += sawBars ? 1 : 0;
        sawBars = false;
        if (options.wand()) {
            finish();
        } else if (emptySweeps == GAP_SWEEPS) {
            endAllTracks();
        } else {
            endLostTracks(time);
            schedule.endSweep(time, tracks.unreadInView() != 0);
        }
        extent.period = clock.endSweep(time);
        reporter.endSweep(clock.sweep - 1, time);
    }

    private void endLostTracks(long time) {
        for (long rest = tracks.inView(); rest != 0; rest &= rest - 1) {
            Track track = tracks.first(rest);
            if (track.pending != null && clock.sweep - track.pendingSince == WAIT_SWEEPS) {
                judgePending(track, Outlook.OVERDUE);
            }
            if (clock.sweep - track.seenSweep > LOST_SWEEPS || Math.abs(time - track.seenTime) > known.patience()) {
                end(track);
            }
        }
    }

    /** Time has passed without sweeps. Labels that were waiting for more of them are judged as they stand. */
    public void advance(long time) {
        for (long rest = tracks.unreadInView(); rest != 0; rest &= rest - 1) {
            Track track = tracks.first(rest);
            if (time - track.seenTime > known.patience()) {
                end(track);
            }
        }
    }

    private void endAllTracks() {
        // Unread ones first, since those that have been read may speak against them.
        for (long rest = tracks.unreadInView(); rest != 0; rest &= rest - 1) {
            end(tracks.first(rest));
        }
        for (long rest = tracks.inView(); rest != 0; rest &= rest - 1) {
            end(tracks.first(rest));
        }
        sweepsOfBars = 0;
        schedule.restart();
    }

    private void end(Track track) {
        conclude(track);
        if (track.isRead) {
            tracks.leaveView(track);
        } else {
            drop(track);
        }
    }

    private void drop(Track track) {
        track.pending = null;
        pools.release(track);
        tracks.forget(track);
    }

    /** The input has ended. Reports what waited for further sweeps, and forgets every label. */
    public void finish() {
        endAllTracks();
        forgetAll();
    }

    /** Forgets everything, without reporting it, and counts sweeps from 0 again. */
    public void reset() {
        forgetAll();
        schedule.restart();
        clock.reset();
        sweepsOfBars = 0;
        sawBars = false;
    }

    private void forgetAll() {
        for (long rest = tracks.inView() | tracks.read(); rest != 0; rest &= rest - 1) {
            drop(tracks.first(rest));
        }
    }
}

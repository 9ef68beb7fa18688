package dev.scanhead.decoder;

import dev.scanhead.decoder.observation.FinderReader;
import dev.scanhead.decoder.recovery.FragmentReader;
import dev.scanhead.decoder.recovery.Recovery;
import dev.scanhead.decoder.sweep.NotInlined;
import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.track.SweepClock;
import dev.scanhead.decoder.track.Tracker;
import java.util.List;
import java.util.Objects;

/**
 * Works on the bars that the strict pass leaves. It puts that off until the strict pass has had its chance at the next
 * few sweeps, since many labels have been sent by then. A kept sweep then stands in for the present one, with the clock
 * set back, so the readers and the judge see the sweeps in their order.
 */
final class RecoveryPass {
    /** A sweep waits for this many more at most. */
    static final int MOST_WAIT = 6;

    private final Sweep sweep;
    private final Tracker tracker;
    private final SweepClock clock;
    private final SweepClock presentClock;
    private final Schedule schedule;
    private final Backlog backlog = new Backlog();
    private final NotInlined examineKept = new NotInlined(this::examineKept);
    private Recovery recovery;

    /** Those for the present sweep may be in the middle of a row when the kept sweeps are called for. */
    private FinderReader[] presentFinders;

    private FinderReader[] keptFinders;
    private boolean recovers;
    private boolean isWand;
    private boolean canPutOff;

    /** Whether the present sweep is to be kept. */
    private boolean putsOff;

    private boolean isCatchingUp;

    RecoveryPass(Sweep sweep, Tracker tracker, Options options) {
        this.sweep = sweep;
        this.tracker = tracker;
        clock = tracker.clock();
        presentClock = new SweepClock(sweep);
        schedule = new Schedule(tracker);
        configure(options);
    }

    void configure(Options options) {
        recovers = options.recovery();
        List<FragmentReader> readers = Families.on(options).stream()
                .filter(family -> recovers)
                .map(family -> family.fragmentReader(options, sweep))
                .filter(Objects::nonNull)
                .toList();
        recovery = new Recovery(options, sweep, readers, tracker);
        presentFinders = finderReaders(options);
        keptFinders = finderReaders(options);
        isWand = options.wand();
        // A wand's next stroke owes nothing to this one, so there is nothing to wait for.
        canPutOff = recovers && !isWand;
    }

    private FinderReader[] finderReaders(Options options) {
        return Families.on(options).stream()
                .flatMap(family -> family.finderReaders(options, sweep, tracker).stream())
                .toArray(FinderReader[]::new);
    }

    /** Whether the present sweep is being examined as it comes. */
    boolean isLooking() {
        return !putsOff && recovers && schedule.wantsLook();
    }

    /** Takes the bars from one blank up to another edge, in which the strict pass did or did not meet characters. */
    void take(int from, int to, boolean hasCharacters) {
        if (!Backlog.canKeep(sweep)) {
            stopPuttingOff();
        }
        if (hasCharacters && !putsOff) {
            schedule.noteCharacters();
        }
        for (FinderReader finder : presentFinders) {
            finder.search(from, to, isLooking());
        }
        if (putsOff && to - from >= Sweep.LEAST_ELEMENTS) {
            backlog.present().addStretch(from, to);
            backlog.present().hasCharacters |= hasCharacters;
        } else if (isLooking()) {
            recovery.examine(from, to);
        }
    }

    /** Examines all that was put off, and the rest of the present sweep as it comes. */
    void stopPuttingOff() {
        if (putsOff && !isCatchingUp) {
            catchUp();
            putsOff = false;
            examine(backlog.present());
            backlog.present().clear();
        }
    }

    /** The strict pass has a reading that must be weighed against the sweeps before it, and this one's own scores. */
    void prepareJudgement() {
        if (!isCatchingUp) {
            stopPuttingOff();
            schedule.lookNow();
        }
    }

    /** The strict pass is done with the edges at hand. */
    void endEdges() {
        backlog.keep(sweep, clock);
        advance(sweep.latest());
    }

    /** Examines the kept sweeps that are due at this time. */
    void advance(long time) {
        while (backlog.count() > 0 && (schedule.isAlert() || isDue(backlog.oldest().clock, time))) {
            examineOldest();
        }
    }

    private boolean isDue(SweepClock kept, long time) {
        return backlog.count() > MOST_WAIT || clock.sweepsSince(kept) >= MOST_WAIT || clock.isOverdue(kept, time);
    }

    /** Examines all the kept sweeps. */
    void catchUp() {
        while (backlog.count() > 0) {
            examineOldest();
        }
    }

    private void examineOldest() {
        Backlog.Entry entry = backlog.removeOldest();
        schedule.beginKeptSweep(entry.hasCharacters);
        if (schedule.wantsLook()) {
            presentClock.copy(clock);
            clock.copy(entry.clock);
            sweep.exchange(entry.edges);
            examine(entry);
            sweep.exchange(entry.edges);
            clock.copy(presentClock);
            recovery.endSweep();
        }
        schedule.endSweep(entry.clock.start());
    }

    private void examine(Backlog.Entry entry) {
        isCatchingUp = true;
        for (int i = 0; i < entry.boundCount; i += 2) {
            examineKept.run(entry.bounds[i], entry.bounds[i + 1]);
        }
        isCatchingUp = false;
    }

    /** False if the sweep is one to skip. */
    private boolean examineKept(int from, int to) {
        if (!recovers || !schedule.wantsLook()) {
            return false;
        }
        for (FinderReader finder : keptFinders) {
            finder.search(from, to, true);
        }
        recovery.examine(from, to);
        return true;
    }

    /** Call it before the tracker ends the sweep. */
    void endSweep(long time) {
        boolean isViewEmptying = tracker.isViewEmptying();
        if (isViewEmptying) {
            catchUp();
        }
        if (!putsOff) {
            recovery.endSweep();
            schedule.endSweep(time);
        }
        if (isViewEmptying || isWand) {
            restart();
        }
        putsOff = canPutOff && !schedule.isAlert();
        if (!putsOff) {
            catchUp();
        }
    }

    /** Whatever comes next is new. */
    void restart() {
        backlog.clear();
        recovery.endSweep();
        schedule.restart();
        putsOff = canPutOff;
    }
}

package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.track.Thresholds.LEAST_OVERLAP;
import static dev.scanhead.decoder.track.Thresholds.LOST_NANOS;
import static dev.scanhead.decoder.track.Thresholds.LOST_SWEEPS;

import dev.scanhead.decoder.observation.CharacterScores;
import dev.scanhead.decoder.observation.Observation;
import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.symbol.Options;

/** Keeps the tracks that have been read in view, and gives one a new number when it returns after too long. */
final class KnownLabels {
    /** A label that does not decode is looked for by its pattern in one sweep of this many. */
    private static final int SEARCH_EVERY = 4;

    private final Sweep edges;
    private final SweepClock clock;
    private final Extent extent;
    private final Tracks tracks;
    private final Schedule schedule;
    private final Reporter reporter;
    private final Agreement agreement = new Agreement();
    private boolean readsAddOns;

    /** The same-symbol time, in nanoseconds. */
    private long memory;

    private long patience;

    KnownLabels(Sweep edges, SweepClock clock, Extent extent, Tracks tracks, Schedule schedule, Reporter reporter) {
        this.edges = edges;
        this.clock = clock;
        this.extent = extent;
        this.tracks = tracks;
        this.schedule = schedule;
        this.reporter = reporter;
    }

    void configure(Options options) {
        readsAddOns = options.addOns();
        memory = options.sameSymbolTime().toNanos();
        patience = Math.max(LOST_NANOS, memory);
    }

    /** How long a track outlives its last sighting. A slow sensor needs a long same-symbol time, and so this too. */
    long patience() {
        return patience;
    }

    /** If a track's message was read before and has not lapsed, the track takes over the earlier one's number. */
    void inheritNumber(Track track) {
        Track earlier = tracks.withData(tracks.read(), track.message.data());
        if (earlier != null) {
            if (!hasLapsed(earlier, track.startTime)) {
                track.number = earlier.number;
                track.addOn.inherit(earlier.addOn);
            }
            tracks.forget(earlier);
        }
    }

    /** Looks in the sweep's edges for the labels that have not shown lately. */
    void findByPattern() {
        long time = edges.latest();
        for (long rest = tracks.readInView(); rest != 0; rest &= rest - 1) {
            Track track = tracks.first(rest);
            boolean isDue = time - track.seenTime > Math.min(memory, LOST_NANOS) / 2
                    || clock.sweep - track.seenSweep > LOST_SWEEPS / 2;
            if (isDue
                    && clock.sweep % SEARCH_EVERY == 0
                    && track.seenSweep != clock.sweep
                    && track.pattern.isIn(edges, clock.start(), extent.period)) {
                noteSeen(track, edges.time(0), time);
            }
        }
    }

    void readAgain(Track track, Observation observation, boolean byRecovery) {
        keepInView(track, observation, byRecovery);
        track.agree(clock.sweep);
        findAddOn(track, observation);
        reporter.read(track);
    }

    private void keepInView(Track track, Observation observation, boolean byRecovery) {
        renewIfLapsed(track, observation.startTime());
        tracks.enterView(track);
        track.see(observation, clock.sweep, byRecovery);
        if (observation.isWhole()) {
            track.place.set(extent);
        } else {
            track.place.extend(extent);
        }
        keepPattern(track, observation);
        schedule.note(Schedule.Yield.READ_LABEL);
    }

    void keepPattern(Track track, Observation observation) {
        if (observation.firstEdge() != Observation.NO_EDGE) {
            track.pattern.set(edges, observation.firstEdge(), observation.lastEdge(), clock.start());
        }
    }

    void findAddOn(Track track, Observation observation) {
        if (readsAddOns) {
            observation.format().findAddOn(edges, observation);
            if (track.addOn.take(observation, clock.sweep)) {
                track.number = tracks.nextNumber();
            }
        }
    }

    /** Keeps the read label that the observation fits best in view. True if it fits so well that it holds nothing new. */
    boolean glimpse(Observation observation) {
        Track best = null;
        int bestMerit = 0;
        for (long rest = tracks.read(); rest != 0; rest &= rest - 1) {
            Track track = tracks.first(rest);
            if (track.isRecent(clock.sweep, observation.startTime(), patience) && compare(observation, track)) {
                int merit = agreement.matches - agreement.conflicts + (tracks.isInView(track) ? 1 : 0);
                if (agreement.matches >= Math.max(LEAST_OVERLAP, agreement.conflicts + 1) && merit > bestMerit) {
                    best = track;
                    bestMerit = merit;
                }
            }
        }
        if (best == null || !compare(observation, best)) {
            return false;
        }
        boolean isThere = tracks.isInView(best) && best.place.overlaps(extent);
        if (agreement.conflicts == 0 && agreement.matches == best.message.count() && observation.isWhole()) {
            readAgain(best, observation, true);
            return true;
        }
        if (!isThere) {
            // It may be the next label of a series, so the observation is evidence too.
            noteSeen(best, observation.startTime(), observation.endTime());
            return false;
        }
        boolean fits = agreement.conflicts == 0 && agreement.matches > LEAST_OVERLAP;
        keepInView(best, observation, true);
        best.addOn.hide();
        if (fits && 2 * agreement.matches >= best.message.count()) {
            findAddOn(best, observation);
        }
        if (best.addOn.length() > 0) {
            reporter.read(best);
        } else {
            reporter.glimpse(best);
        }
        return fits;
    }

    /** Compares an observation with a track's message, if their formats and the observation's position allow that. */
    private boolean compare(Observation observation, Track track) {
        CharacterScores seen = observation.scores();
        int offset = observation.firstSlot() != Observation.ANYWHERE
                ? observation.firstSlot()
                : track.message.count() - seen.slots();
        if (track.format.symbology() != observation.format().symbology()
                || (observation.firstSlot() == Observation.ANYWHERE && !observation.hasEnd())) {
            return false;
        }
        agreement.compare(seen, track.characters(), offset);
        int slots = Math.max(track.message.count(), track.format.length());
        agreement.conflicts += offset < 0 || offset + seen.slots() > slots ? 1 : 0;
        return true;
    }

    /** A label has shown between these times, though nothing of it was decoded for certain. */
    private void noteSeen(Track track, long from, long to) {
        renewIfLapsed(track, from);
        track.seenSweep = clock.sweep;
        track.seenTime = to;
        track.addOn.hide();
        reporter.glimpse(track);
    }

    private void renewIfLapsed(Track track, long time) {
        if (hasLapsed(track, time)) {
            track.number = tracks.nextNumber();
            track.addOn.clear();
        }
    }

    /** Whether the label has been out of view for so long that it counts as a new one. */
    private boolean hasLapsed(Track track, long time) {
        return Math.abs(time - track.seenTime) >= memory && track.seenSweep != clock.sweep;
    }
}

package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.track.Thresholds.LEAST_OVERLAP;
import static dev.scanhead.decoder.track.Thresholds.LOST_NANOS;
import static dev.scanhead.decoder.track.Thresholds.LOST_SWEEPS;
import static dev.scanhead.decoder.track.Track.State.READ;

import dev.scanhead.decoder.observation.CharacterScores;
import dev.scanhead.decoder.observation.Observation;
import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.sweep.Sweep;

/** Keeps the labels that have been sent in view, and gives one a new number when it returns after too long. */
final class KnownLabels {
    /** A label that has not shown lately is searched for in one sweep of this many. */
    private static final int SEARCH_INTERVAL = 4;

    private final Sweep edges;
    private final SweepClock clock;
    private final Tracks tracks;
    private final Labels labels;
    private final Reporter reporter;
    private final Agreement agreement = new Agreement();

    KnownLabels(Sweep edges, SweepClock clock, Tracks tracks, Labels labels, Reporter reporter) {
        this.edges = edges;
        this.clock = clock;
        this.tracks = tracks;
        this.labels = labels;
        this.reporter = reporter;
    }

    /** Looks in the sweep's edges for the labels that have not shown lately. */
    void findByPattern() {
        long time = edges.latest();
        for (Track track = tracks.first(READ); track != null; track = tracks.after(track, READ)) {
            boolean isDue = time - track.seenTime > Math.min(clock.sameSymbolTime, LOST_NANOS) / 2
                    || clock.sweep - track.seenSweep > LOST_SWEEPS / 2;
            if (isDue
                    && clock.sweep % SEARCH_INTERVAL == 0
                    && track.seenSweep != clock.sweep
                    && clock.isInView(track.seenSweep)
                    && track.pattern.isIn(edges, clock.start(), clock.period)) {
                Label label = labels.of(track.hash, edges.time(0));
                if (label.isSent) {
                    see(track, label, edges.time(0), time);
                    reporter.glimpse(track, label);
                }
            }
        }
    }

    /** An observation has spelled the message of a label that has been sent. */
    void readAgain(Label label, Reading message, Observation observation) {
        Track track = tracks.first(READ);
        while (track != null && track.hash != label.hash) {
            track = tracks.after(track, READ);
        }
        if (track == null) {
            track = tracks.open();
            track.setMessage(label, observation.format(), message);
            track.state = READ;
        }
        read(track, label, observation);
    }

    /** Reports a track's message. A label that was at its place, and is not in this sweep, has gone. */
    void read(Track track, Label label, Observation observation) {
        // A kept sweep has no news of a label that a later one has shown.
        if (track.seenSweep > clock.sweep) {
            return;
        }
        for (Track other = tracks.first(READ); other != null; other = tracks.after(other, READ)) {
            if (other != track && other.seenSweep < clock.sweep && other.place.overlaps(tracks.seen)) {
                tracks.free(other);
            }
        }
        follow(track, label, observation);
        label.agree(clock.sweep);
        track.fittedSweep = clock.sweep;
        findAddOn(label, observation);
        reporter.read(track, label);
    }

    private void follow(Track track, Label label, Observation observation) {
        track.see(observation, clock.sweep);
        see(track, label, observation.startTime(), observation.endTime());
        track.place.follow(tracks.seen, observation.isWhole());
        if (observation.firstEdge() != Observation.NO_EDGE) {
            track.pattern.set(edges, observation.firstEdge(), observation.lastEdge(), clock.start());
        }
        tracks.note(Yield.READ_LABEL);
    }

    void findAddOn(Label label, Observation observation) {
        if (reporter.options.addOns()) {
            observation.format().findAddOn(edges, observation);
            if (label.addOn.take(observation, clock.sweep)) {
                label.setNumber(tracks.nextNumber());
            }
        }
    }

    /** Keeps the read label that the observation fits best in view. True if it fits so well that it holds nothing new. */
    boolean glimpse(Observation observation) {
        Track best = null;
        int bestMerit = 0;
        for (Track track = tracks.first(READ); track != null; track = tracks.after(track, READ)) {
            if (compare(observation, track) && agreement.isSameSymbol() && agreement.matches >= LEAST_OVERLAP) {
                // Serial numbers share most of their characters, so the place settles a tie.
                int merit = 2 * (agreement.matches - agreement.conflicts) + (isThere(track) ? 1 : 0);
                best = merit > bestMerit ? track : best;
                bestMerit = Math.max(merit, bestMerit);
            }
        }
        if (best == null || !compare(observation, best)) {
            return false;
        }
        if (best.seenSweep > clock.sweep) {
            return agreement.conflicts == 0 && isThere(best);
        }
        Label label = labels.of(best.hash, observation.startTime());
        if (!label.isSent) {
            tracks.free(best);
            return false;
        }
        if (agreement.conflicts == 0 && agreement.matches == best.message.count() && observation.isWhole()) {
            read(best, label, observation);
            return true;
        }
        if (!isThere(best)) {
            // It may be the next label of a series, so the observation is evidence too.
            see(best, label, observation.startTime(), observation.endTime());
            reporter.glimpse(best, label);
            return false;
        }
        boolean fits = agreement.conflicts == 0 && agreement.matches > LEAST_OVERLAP;
        follow(best, label, observation);
        if (fits && 2 * agreement.matches >= best.message.count()) {
            findAddOn(label, observation);
        }
        if (label.addOn.length() > 0) {
            reporter.read(best, label);
        } else {
            reporter.glimpse(best, label);
        }
        return fits;
    }

    private boolean isThere(Track track) {
        return clock.isInView(track.seenSweep) && track.place.overlaps(tracks.seen);
    }

    /** Compares an observation with a track's message, if their formats and the observation's position allow that. */
    private boolean compare(Observation observation, Track track) {
        CharacterScores scores = observation.scores();
        int offset = observation.firstSlot() != Observation.ANYWHERE
                ? observation.firstSlot()
                : track.message.count() - scores.slots();
        if (track.format.symbology() != observation.format().symbology()
                || (observation.firstSlot() == Observation.ANYWHERE && !observation.hasEnd())) {
            return false;
        }
        agreement.compare(scores, track.characters, offset);
        int slots = Math.max(track.message.count(), track.format.length());
        agreement.conflicts += offset < 0 || offset + scores.slots() > slots ? 1 : 0;
        return true;
    }

    /** A label has shown between these times. If it had been out of view for too long, it counts as a new one. */
    private void see(Track track, Label label, long from, long to) {
        if (from - label.seenTime >= clock.sameSymbolTime && label.seenSweep != clock.present) {
            label.setNumber(tracks.nextNumber());
            label.addOn.clear();
        }
        label.seenSweep = clock.present;
        label.seenTime = to;
        label.addOn.hide();
        // A label that has left the view does not return to it by a part that the next one may share.
        if (clock.isInView(track.seenSweep)) {
            track.seenSweep = clock.sweep;
        }
        track.seenTime = to;
    }
}

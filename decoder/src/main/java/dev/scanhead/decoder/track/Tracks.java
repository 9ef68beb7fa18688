package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.track.Thresholds.MOST_TRACKS;

import dev.scanhead.decoder.track.Track.State;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The table of tracks. A track may end, and others may begin, while a caller goes through them. */
final class Tracks {
    final Pools pools = new Pools();

    /** Where the latest observation lies. */
    final Place seen = new Place();

    private final Track[] tracks = new Track[MOST_TRACKS];

    /** All from this index on are free. */
    private int used;

    private long numbers;
    private Yield shown = Yield.NOTHING;

    Tracks() {
        Arrays.setAll(tracks, Track::new);
    }

    @Nullable
    Track first(State state) {
        return from(0, state);
    }

    @Nullable
    Track after(Track track, State state) {
        return from(track.index + 1, state);
    }

    private @Nullable Track from(int first, State state) {
        for (int index = first; index < used; index++) {
            if (tracks[index].state == state) {
                return tracks[index];
            }
        }
        return null;
    }

    /** The unread track where the latest observation lies. */
    @Nullable
    Track unreadThere() {
        Track track = first(State.UNREAD);
        while (track != null && !track.place.overlaps(seen)) {
            track = after(track, State.UNREAD);
        }
        return track;
    }

    /** Takes a free track, or else the oldest. A read one goes first, since its label is remembered without it. */
    Track open() {
        Track spare = tracks[0];
        for (int index = 1; index < tracks.length && spare.state != State.FREE; index++) {
            int order = tracks[index].state.compareTo(spare.state);
            spare = order < 0 || (order == 0 && tracks[index].seenTime < spare.seenTime) ? tracks[index] : spare;
        }
        pools.release(spare);
        spare.begin(nextNumber());
        used = Math.max(used, spare.index + 1);
        return spare;
    }

    /** Whether one has been seen between two times of the clock's sweep, since an earlier sweep and time. */
    boolean hasBetween(State state, SweepClock clock, long from, long to, long sinceSweep, long sinceTime) {
        for (Track track = first(state); track != null; track = after(track, state)) {
            if (track.seenSweep >= sinceSweep
                    && track.seenTime > sinceTime
                    && track.place.isBetween(clock.sweep, from - clock.start(), to - clock.start())) {
                return true;
            }
        }
        return false;
    }

    void note(Yield more) {
        shown = more.compareTo(shown) > 0 ? more : shown;
    }

    Yield takeYield() {
        Yield taken = shown;
        shown = Yield.NOTHING;
        return taken;
    }

    long nextNumber() {
        return numbers++;
    }

    void freeAll(State state) {
        for (Track track = first(state); track != null; track = after(track, state)) {
            free(track);
        }
    }

    void free(Track track) {
        pools.release(track);
        track.state = State.FREE;
        while (used > 0 && tracks[used - 1].state == State.FREE) {
            used--;
        }
    }
}

package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.track.Thresholds.CLEAR;

import dev.scanhead.decoder.observation.CharacterScores;
import dev.scanhead.decoder.observation.Format;
import dev.scanhead.decoder.observation.Observation;
import dev.scanhead.decoder.sweep.Reading;

/** A run of bars that stays at about one place from sweep to sweep. It owns pools of evidence until it is read. */
final class Track {
    /** In the order in which tracks are given up for a new one. */
    enum State {
        FREE,
        READ,
        UNREAD
    }

    /** Its index in {@link Tracks}. */
    final int index;

    final Reading message = new Reading();

    /** The message's characters as scores, to compare observations with. */
    final CharacterScores characters = new CharacterScores();

    final Place place = new Place();
    final EdgePattern pattern = new EdgePattern();

    State state = State.FREE;

    /** The number that its message is first sent under. */
    long number;

    @SuppressWarnings("NullAway.Init") // It is set with the message.
    Format format;

    /** The hash of its message, by which {@link Labels} knows it. */
    long hash;

    /** Until it is read: the sweeps that have given the message that it holds, well enough to send it when it ends. */
    int heldSweeps;

    /** Whether the options keep its message from the listener. */
    boolean isBarred;

    /** How many sweeps have shown anything of it, the latest, and the latest in which all of the message fitted. */
    int sweeps;

    long seenSweep;
    long fittedSweep;

    /** The latest time at which it showed, even if only by its pattern. */
    long seenTime;

    /** The latest observation. */
    long startTime;

    long endTime;
    int modules;
    boolean reversed;
    boolean inverse;
    boolean recovered;

    Track(int index) {
        this.index = index;
    }

    void begin(long number) {
        this.number = number;
        state = State.UNREAD;
        sweeps = 0;
        seenSweep = -1;
        heldSweeps = 0;
        fittedSweep = -1;
        place.clear();
        pattern.clear();
    }

    void hold(Label label, Format format, Reading reading) {
        heldSweeps = (hash == label.hash ? heldSweeps : 0) + (hash == label.hash && fittedSweep == seenSweep ? 0 : 1);
        fittedSweep = seenSweep;
        setMessage(label, format, reading);
    }

    void setMessage(Label label, Format format, Reading reading) {
        hash = label.hash;
        this.format = format;
        message.copyMessage(reading);
        characters.setMessage(format, message, CLEAR);
    }

    void see(Observation observation, long sweep) {
        sweeps += sweep == seenSweep ? 0 : 1;
        seenSweep = sweep;
        seenTime = observation.endTime();
        startTime = observation.startTime();
        endTime = observation.endTime();
        modules = observation.modules();
        reversed = observation.reversed();
        inverse = observation.inverse();
        recovered = !observation.isStrict();
    }
}

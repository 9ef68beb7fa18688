package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.track.Thresholds.GAP_SWEEPS;
import static dev.scanhead.decoder.track.Thresholds.RECENT_SWEEPS;
import static dev.scanhead.decoder.track.Thresholds.STEADY_SWEEPS;
import static dev.scanhead.decoder.track.Thresholds.STRICT_SCORE;

import dev.scanhead.decoder.observation.CharacterScores;
import dev.scanhead.decoder.observation.Format;
import dev.scanhead.decoder.observation.Observation;
import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.symbol.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A run of bars that stays at about one place from sweep to sweep. Until it is read, it owns pools of evidence, and
 * its message is the latest strict reading. Once it is read, the message is final.
 */
final class Track {
    /** Its index in {@link Tracks}. */
    final int slot;

    final Reading message = new Reading();
    final Place place = new Place();
    final EdgePattern pattern = new EdgePattern();
    final AddOnHistory addOn = new AddOnHistory();
    final Symbol symbol = new TrackSymbol(this);

    /** What the listener knows it by. It changes when the label returns after too long out of view. */
    long number;

    Format format = NoFormat.INSTANCE;
    boolean isRead;

    /** The latest sweep that showed anything of it, and the latest in which the whole message fitted. */
    long seenSweep;

    long fittedSweep;

    /** How many sweeps have agreed on the message, and how many of them since the last gap. */
    int agreeingSweeps;

    int steadySweeps;

    /** The pool whose message is good enough unless further sweeps contradict it, and since which sweep. */
    @Nullable
    Pool pending;

    long pendingSince;

    /** The latest observation. */
    long startTime;

    long endTime;
    int modules;
    boolean reversed;
    boolean inverse;
    boolean recovered;

    /** The latest time at which it showed, even if only by its pattern. */
    long seenTime;

    private final CharacterScores characters = new CharacterScores();
    private boolean hasCharacters;
    private long firstSweep;

    private boolean isNew;

    Track(int slot) {
        this.slot = slot;
    }

    /** Whether a label that was read at its place has spoken against its strict reading. */
    boolean isContested;

    /** Its pools, as a set with a bit for each in {@link Pools}. */
    int pools;

    /** Whether the options keep its message from the listener. */
    boolean isBarred;

    void begin(long number) {
        isNew = true;
        isContested = false;
        this.number = number;
        isRead = false;
        agreeingSweeps = 0;
        steadySweeps = 0;
        pending = null;
        place.clear();
        pattern.clear();
        addOn.clear();
    }

    void setMessage(Format format, Reading reading) {
        this.format = format;
        message.copyMessage(reading);
        hasCharacters = false;
        agreeingSweeps = 0;
        steadySweeps = 0;
    }

    /** The message's characters as scores, to compare observations with. */
    CharacterScores characters() {
        if (!hasCharacters) {
            characters.setMessage(format, message, STRICT_SCORE);
            hasCharacters = true;
        }
        return characters;
    }

    void see(Observation observation, long sweep, boolean byRecovery) {
        firstSweep = isNew ? sweep : firstSweep;
        isNew = false;
        seenSweep = sweep;
        seenTime = observation.endTime();
        startTime = observation.startTime();
        endTime = observation.endTime();
        modules = observation.modules();
        reversed = observation.reversed();
        inverse = observation.inverse();
        recovered = byRecovery;
    }

    /** Counts a sweep that agrees with the message, once. */
    void agree(long sweep) {
        if (agreeingSweeps == 0 || sweep != fittedSweep) {
            steadySweeps = agreeingSweeps > 0 && sweep <= fittedSweep + GAP_SWEEPS ? steadySweeps + 1 : 1;
            agreeingSweeps += agreeingSweeps < Integer.MAX_VALUE ? 1 : 0;
        }
        fittedSweep = sweep;
    }

    /**
     * Whether every sweep since it came into view has given the message. Of a fair reading that lasts to the end, it is
     * enough that it is steady, or that every sweep in one direction gave it.
     */
    boolean hasStood() {
        long sweeps = age();
        boolean isSteady = steadySweeps >= STEADY_SWEEPS || (steadySweeps > 1 && 2L * steadySweeps >= sweeps);
        return agreeingSweeps > sweeps
                || (isSteady && seenSweep - fittedSweep <= GAP_SWEEPS && !message.isBorderline());
    }

    /** Whether the strict pass has read the message in every sweep since it came into view, and cleanly in one. */
    boolean isUnbroken() {
        return agreeingSweeps > age() && !message.isMarginal();
    }

    /** The sweeps from the first that showed it to the latest. */
    private long age() {
        return seenSweep - firstSweep;
    }

    /** Whether it was seen so lately that one sweep is enough to know it again. */
    boolean isRecent(long sweep, long time, long patience) {
        return sweep - seenSweep <= RECENT_SWEEPS && Math.abs(time - seenTime) <= patience;
    }
}

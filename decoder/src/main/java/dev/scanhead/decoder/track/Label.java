package dev.scanhead.decoder.track;

import dev.scanhead.decoder.sweep.Reading;

/** What is remembered of one message, wherever it shows: the sweeps that gave it, and whether it has been sent. */
final class Label {
    final AddOnHistory addOn = new AddOnHistory();

    /** The hash of its data. */
    long hash;

    boolean isSent;

    /** What the listener knows it by, once it is sent, and whether the listener has claimed that number. */
    long number;

    boolean isClaimed;

    /** When anything of it last showed. */
    long seenSweep;

    long seenTime;

    /** The sweeps that agree on it, and the latest. Until it is sent, only those of the strict pass count. */
    int sweeps;

    long agreedSweep;

    /** Those strict readings again, where a marginal one counts for a half, and a borderline one for a third. */
    float credit;

    /** The same for those since the latest gap of more than one sweep, which a mirror's other direction leaves. */
    float run;

    /** How many sweeps its track had had when it first came up. */
    int trackSweepsBefore;

    void begin(long hash, long sweep, long time) {
        this.hash = hash;
        isSent = false;
        seenSweep = sweep;
        seenTime = time;
        sweeps = 0;
        agreedSweep = -1;
        credit = 0;
        run = 0;
        trackSweepsBefore = Integer.MAX_VALUE;
        addOn.clear();
    }

    /** Counts a sweep that agrees, once. */
    void agree(long sweep) {
        sweeps += sweep != agreedSweep && sweeps < Integer.MAX_VALUE ? 1 : 0;
        agreedSweep = sweep;
    }

    void agree(long sweep, Reading strict) {
        float worth = sweep == agreedSweep ? 0 : 1f / strict.sweepsForWidths();
        credit += worth;
        run = worth + (sweep - agreedSweep <= 2 ? run : 0);
        agree(sweep);
    }

    void send(long number, int sweeps, long sweep) {
        isSent = true;
        this.sweeps = sweeps;
        agreedSweep = sweep;
        setNumber(number);
    }

    void setNumber(long number) {
        this.number = number;
        isClaimed = false;
    }
}

package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.observation.CharacterScores.MOST_SLOTS;
import static dev.scanhead.decoder.track.Thresholds.RECENT_SWEEPS;

import dev.scanhead.decoder.observation.Format;
import dev.scanhead.decoder.probe.Decision.Outcome;
import dev.scanhead.decoder.sweep.Admission;
import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.symbol.Options;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Weighs a message against its rivals, and says whether it may be sent. */
final class Judge {
    Options options;

    /** How many sweeps speak for the message of the latest judgement. */
    int sweeps;

    /** Whether that message would do, if the label left now and no sweep had failed to give it. */
    boolean isEnoughAtEnd;

    private final Evidence evidence = new Evidence(MOST_SLOTS);
    private final Support support;
    private final Rivals rivals;
    private final @Nullable Calibrator calibrator;
    private final SweepClock clock;

    /** Whether every rival must be weighed, even where the verdict is already certain. */
    private final boolean isWatched;

    private final float[] weights;
    private final float leastLead;

    /** Of the latest judgement, the rival that no lead makes up for. */
    private @Nullable Rival veto;

    private boolean hasLead;
    private boolean isUnopposed;

    Judge(
            Options options,
            Tracks tracks,
            SweepClock clock,
            MessageSearch search,
            @Nullable Calibrator calibrator,
            boolean explains) {
        this.clock = clock;
        isWatched = explains || calibrator != null;
        this.options = options;
        this.calibrator = calibrator;
        weights = calibrator == null ? Term.weights() : calibrator.weights();
        leastLead = calibrator == null ? Calibrator.LEAST_LEAD : calibrator.leastLead();
        support = new Support(evidence, search, tracks.pools);
        rivals = new Rivals(evidence, tracks, clock);
    }

    /** Whether a strict reading may be sent unweighed, since every sweep that showed anything there gave it. */
    boolean isUnopposed(Track track, int sweeps, Format format, Reading reading) {
        this.sweeps = sweeps;
        isUnopposed = false;
        if (sweeps >= track.sweeps && isEnough(sweeps, reading) && !(reading.isMarginal() && options.recovery())) {
            evidence.begin(Math.min(MOST_SLOTS, reading.count()), 1);
            rivals.raiseFromReadLabels(track, format, reading, sweeps, !reading.isMarginal());
            isUnopposed = !hasShownRival();
            tellCalibrator(track, reading, false);
        }
        return isUnopposed;
    }

    /** Whether a strict reading is so sure that the sweeps before it need not be examined. */
    static boolean standsAlone(Format format, Reading reading) {
        return format.protection(reading) == Format.Protection.CHECK_CHARACTER
                && !reading.isMarginal()
                && !format.occursByChance(reading)
                && !format.hasFinders()
                && !reading.data().programs();
    }

    private boolean isEnough(int strictSweeps, Reading reading) {
        return strictSweeps >= Math.max(reading.sweepsNeeded(), redundancy());
    }

    private boolean hasShownRival() {
        return evidence.has(Rival.LONGER) || evidence.has(Rival.PREVIOUS);
    }

    /** Weighs a message that the track's evidence has just spelled, and that the strict pass gave or did not. */
    void weigh(Track track, Label label, Format format, Reading message, boolean isStrict) {
        evidence.begin(Math.min(MOST_SLOTS, message.count()), format.passRate(message));
        support.gather(track, label, format, message, options);
        sweeps = support.sweeps;
        rivals.raiseFromPools(track, format, message);
        rivals.raiseFromReadLabels(track, format, message, sweeps, isStrict && !message.isMarginal());
        evidence.set(Term.WAND, options.wand() ? 1 : 0);
        veto = findVeto();
        boolean mayBeSent = veto == null;
        boolean isClean = isStrict && !message.isMarginal() && format.clearance(message) == 0;
        isUnopposed = isClean && mayBeSent && isEnough(label.sweeps, message) && support.isSound && !hasShownRival();
        boolean mayWaitForEnd = !isStrict && track.heldSweeps >= clock.sweepsOfBars;
        double allowance =
                !mayWaitForEnd || options.wand() || message.data().programs() ? 0 : -weights[Term.WAND.index] / sweeps;
        // A wrong setting outlasts the scan.
        double needed = message.data().programs() ? 2 * leastLead : leastLead;
        double surplus = mayBeSent && !isUnopposed ? evidence.lead(weights) - needed : Double.NEGATIVE_INFINITY;
        // One more rival can only lessen a lead, so a message that already lacks it is spared the search.
        if (surplus + allowance >= 0 || isWatched) {
            support.raiseNearest(format, message);
            surplus = evidence.lead(weights) - needed;
        }
        hasLead = mayBeSent && (surplus >= 0 || (isStrict && isSteady(label, format, message)));
        isEnoughAtEnd = isStrict
                ? isRegular(track, label, format, message) && !hasShownRival()
                : mayWaitForEnd && mayBeSent && sweeps >= redundancy() && surplus + allowance >= 0;
        tellCalibrator(track, message, mayBeSent);
    }

    /** One sweep alone neither proves an end, nor replaces a similar label at the very same place. */
    private @Nullable Rival findVeto() {
        if (evidence.has(Rival.LONGER)) {
            return Rival.LONGER;
        }
        if (2 * evidence.get(Term.RECENCY) >= 1 && 2 * evidence.get(Term.MOVEMENT) < 1) {
            return Rival.PREVIOUS;
        }
        return evidence.get(Term.FEW_ENDS) == 1 ? Rival.PART : null;
    }

    private void tellCalibrator(Track track, Reading message, boolean isWeighed) {
        if (calibrator != null && Admission.admits(options, message, track.inverse)) {
            if (isUnopposed) {
                calibrator.onUnopposed(message.data());
            } else if (isWeighed) {
                calibrator.onJudgement(message.data(), evidence);
            }
        }
    }

    /** Whether every sweep gave a reading, or every sweep in one direction did. */
    private boolean isRegular(Track track, Label label, Format format, Reading reading) {
        // Marginal bars that occur by chance may lie in a read label, whose sweeps their own track does not count.
        long all = reading.isMarginal() && format.occursByChance(reading) ? clock.sweepsOfBars + 1 : track.sweeps;
        boolean isOneWay = label.run == label.credit && 2L * label.sweeps >= all;
        return isEnough(label.sweeps, reading) && (label.sweeps >= all || isOneWay);
    }

    /** A resting beam repeats a flaw too, so a long run of clean readings needs a check, or recovery's silence. */
    private boolean isSteady(Label label, Format format, Reading reading) {
        boolean isVouchedFor = format.protection(reading) != Format.Protection.NONE && format.clearance(reading) == 0;
        boolean isUnscored = 2 * support.joined.sweeps <= label.sweeps || !options.recovery();
        return 2 * label.run >= RECENT_SWEEPS && label.credit == label.sweeps && (isVouchedFor || isUnscored);
    }

    /** Whether the message of the latest judgement may be sent. */
    boolean accepts() {
        return isUnopposed || (hasLead && sweeps >= redundancy());
    }

    Outcome outcome() {
        return accepts() ? Outcome.READ : evidence.has(Rival.LONGER) ? Outcome.REFUSE : Outcome.WAIT;
    }

    /** The latest judgement in plain words. This allocates. */
    String reason() {
        if (isUnopposed) {
            return sweeps == 1 ? "a clean sweep, with nothing against it" : sweeps + " sweeps agree";
        }
        if (sweeps < redundancy()) {
            return sweeps + " of the " + redundancy() + " sweeps that must agree";
        }
        Rival rival = veto != null ? veto : evidence.strongest();
        return accepts()
                ? "it leads every rival, after " + sweeps + (sweeps == 1 ? " sweep" : " sweeps")
                : String.format(Locale.ROOT, rival.wording, evidence.disputedBy(rival) + 1);
    }

    private int redundancy() {
        return options.wand() ? 1 : options.redundancy();
    }
}

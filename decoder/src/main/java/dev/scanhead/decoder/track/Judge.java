package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.observation.CharacterScores.MOST_SLOTS;
import static dev.scanhead.decoder.track.Thresholds.CERTAIN_LEAD;
import static dev.scanhead.decoder.track.Thresholds.CHANCE_SWEEPS;
import static dev.scanhead.decoder.track.Thresholds.CHANGE_SWEEPS;
import static dev.scanhead.decoder.track.Thresholds.EXTRA_FOR_ECHO;
import static dev.scanhead.decoder.track.Thresholds.EXTRA_FOR_LOOKALIKE;
import static dev.scanhead.decoder.track.Thresholds.EXTRA_TO_SEND_AT_ONCE;
import static dev.scanhead.decoder.track.Thresholds.EXTRA_WITHOUT_OVERLAP;
import static dev.scanhead.decoder.track.Thresholds.MOST_CHANCE_SWEEPS;
import static dev.scanhead.decoder.track.Thresholds.ONE_SWEEP_ALLOWANCE;
import static dev.scanhead.decoder.track.Thresholds.STEADY_SWEEPS;
import static dev.scanhead.decoder.track.Thresholds.WAIT_SWEEPS;

import dev.scanhead.decoder.observation.Format;
import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.symbol.Options;
import org.jspecify.annotations.Nullable;

/** The rules of evidence: whether an unread track's strict reading, or its pooled scores, may be reported. */
final class Judge {
    /** The two numbers in the wording of the latest reason. */
    int found;

    int needed;

    private final Assembly assembly;
    private final MessageSearch search = new MessageSearch();
    private final Objections objections;
    private Options options;
    private boolean hasMessage;

    Judge(Options options, Pools pools, Objections objections) {
        this.options = options;
        this.objections = objections;
        assembly = new Assembly(pools);
    }

    void configure(Options options) {
        this.options = options;
    }

    /** Judges the strict reading that is the track's message. */
    Reason judgeStrict(Track track, Outlook outlook) {
        boolean mayWait = outlook.hasMoreSweeps();
        Format format = track.format;
        Reading reading = track.message;
        int agreeing = track.agreeingSweeps;
        int sweepsNeeded = Math.max(reading.sweepsNeeded(), redundancy());
        if (agreeing < sweepsNeeded) {
            return because(Reason.TOO_FEW_SWEEPS, agreeing, sweepsNeeded);
        }
        boolean isRecoverable = options.recovery() && reading.count() <= MOST_SLOTS;
        if (isRecoverable && reading.isMarginal() && mayWait && !isProvenByRepeats(track)) {
            return Reason.MARGINAL;
        }
        // Doubts about its characters give way to a reading that sweep after sweep repeats.
        boolean isSteady = track.steadySweeps >= STEADY_SWEEPS || !mayWait;
        if (objections.isContradicted(track, format, reading, isSteady)) {
            return Reason.CONTRADICTED;
        }
        EndCount ends = endsInDoubt(track, format, reading);
        if (isRecoverable && mayWait && areUnsettled(ends)) {
            return Reason.ENDS_UNSETTLED;
        }
        if (isRecoverable && !isSteady && objections.liesInDamage(track, format, reading)) {
            return Reason.IN_DAMAGE;
        }
        if (ends != null && ends.wavers()) {
            return Reason.END_WAVERS;
        }
        // Part of a sound symbol often fits another format too, which says nothing against it.
        if (!isSteady
                && !track.isUnbroken()
                && format.occursByChance(reading)
                && objections.hasBetterFormat(track, format, reading, agreeing)) {
            return Reason.OTHER_FORMAT;
        }
        int sinceChange = objections.sweepsSinceLookalike(track, format, reading, agreeing, !reading.isMarginal());
        if (sinceChange < CHANGE_SWEEPS) {
            return because(Reason.LABEL_CHANGE, sinceChange, CHANGE_SWEEPS);
        }
        return agreeing == 1 ? Reason.CLEAN : because(Reason.AGREED, agreeing, 0);
    }

    /** A resting beam repeats a flaw too, so where no check would catch that, a marginal reading waits to the last. */
    private static boolean isProvenByRepeats(Track track) {
        Reading reading = track.message;
        return track.steadySweeps >= WAIT_SWEEPS
                && !reading.isBorderline()
                && track.format.protection(reading) != Format.Protection.NONE
                && !mayBeCutShort(track.format, reading);
    }

    /** Judges a pool. If its scores spell a valid message, that is then in {@link #message()}. */
    Reason judgePooled(Track track, Pool pool, Outlook outlook) {
        hasMessage = false;
        if (!assembly.assemble(track, pool, outlook)) {
            int missing = assembly.missingSlot;
            return missing < 0 ? Reason.LENGTH_UNKNOWN : because(Reason.CHARACTER_MISSING, missing + 1, 0);
        }
        float lead = search.leadOfBest(pool.format, assembly.odds);
        hasMessage = lead != MessageSearch.NO_MESSAGE;
        return hasMessage ? judgeMessage(track, pool.format, lead, outlook) : Reason.NO_VALID_MESSAGE;
    }

    private Reason judgeMessage(Track track, Format format, float lead, Outlook outlook) {
        Reading message = search.message;
        if (objections.isPartOfLonger(track, format, message)) {
            return Reason.PART_OF_LONGER;
        }
        if (assembly.margin < format.clearance(message)) {
            return because(Reason.BARS_GO_ON, (int) assembly.margin, format.clearance(message));
        }
        if (assembly.sweeps < redundancy()) {
            return because(Reason.TOO_FEW_SWEEPS, assembly.sweeps, redundancy());
        }
        int endsNeeded = endsNeeded(format, message);
        if (endsNeeded > 0 && assembly.endSightings < endsNeeded) {
            return because(Reason.ENDS_TOO_RARE, Math.max(0, assembly.endSightings), endsNeeded);
        }
        EndCount ends = endsInDoubt(track, format, message);
        if (ends != null && ends.wavers()) {
            return Reason.END_WAVERS;
        }
        if (objections.hasBetterFormat(track, format, message, assembly.sweeps)) {
            return Reason.OTHER_FORMAT;
        }
        int sinceChange = objections.sweepsSinceLookalike(track, format, message, assembly.sweeps, false);
        if (sinceChange < CHANGE_SWEEPS) {
            return because(Reason.LABEL_CHANGE, sinceChange, CHANGE_SWEEPS);
        }
        float required = requiredLead(format, message, sinceChange != Objections.NO_LOOKALIKE, outlook);
        if (lead < required) {
            return because(Reason.LEAD_TOO_SMALL, (int) lead, (int) Math.ceil(required));
        }
        if (outlook.hasMoreSweeps() && areUnsettled(ends)) {
            return Reason.ENDS_UNSETTLED;
        }
        boolean isCertain = lead >= Math.min(CERTAIN_LEAD, required + EXTRA_TO_SEND_AT_ONCE);
        Reason reason = isCertain || outlook != Outlook.OPEN ? Reason.RECOVERED : Reason.AWAITING_MORE;
        return because(reason, (int) lead, (int) required);
    }

    /** What sweeps have found at the message's ends, or null if its data shows that it is whole. */
    private @Nullable EndCount endsInDoubt(Track track, Format format, Reading message) {
        return mayBeCutShort(format, message) ? objections.countEnds(track, format, message) : null;
    }

    private boolean areUnsettled(@Nullable EndCount ends) {
        return ends != null && !options.wand() && !ends.isSettled();
    }

    /** A false end comes and goes as the beam moves, while a true one shows in most sweeps. */
    private int endsNeeded(Format format, Reading message) {
        if (options.wand() || !format.occursByChance(message)) {
            return 0;
        }
        int most = mayBeCutShort(format, message)
                ? Math.min(MOST_CHANCE_SWEEPS, 2 * assembly.sweeps / 3)
                : assembly.sweeps / 4;
        return Math.max(CHANCE_SWEEPS, most);
    }

    /** A message that asks for clearance has nothing in its data to show that it is whole. */
    static boolean mayBeCutShort(Format format, Reading message) {
        return format.clearance(message) > 0;
    }

    private float requiredLead(Format format, Reading message, boolean hasLookalike, Outlook outlook) {
        float required = Thresholds.lead(format.protection(message))
                - (outlook == Outlook.ONLY_SWEEP ? ONE_SWEEP_ALLOWANCE : 0)
                + EXTRA_FOR_ECHO * Math.max(0, assembly.echo() - 1)
                + (assembly.hasUnseenJoint ? EXTRA_WITHOUT_OVERLAP : 0)
                + (hasLookalike ? EXTRA_FOR_LOOKALIKE : 0);
        // A wrong setting outlasts the scan.
        return message.data().programs() ? CERTAIN_LEAD : Math.min(CERTAIN_LEAD, required);
    }

    /** The message that the latest pool spelled, if any. */
    @Nullable
    Reading message() {
        return hasMessage ? search.message : null;
    }

    /** How many sweeps spoke for that message. */
    int pooledSweeps() {
        return assembly.sweeps;
    }

    private int redundancy() {
        return options.wand() ? 1 : options.redundancy();
    }

    private Reason because(Reason reason, int found, int needed) {
        this.found = found;
        this.needed = needed;
        return reason;
    }
}

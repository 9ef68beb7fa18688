package dev.scanhead.decoder.track;

import dev.scanhead.decoder.probe.Decision.Outcome;
import java.util.Locale;

/** Why the tracker read a symbol, waits, or refuses it. The wording may use two numbers, each as {@code %s}. */
enum Reason {
    CLEAN(Outcome.READ, "a clean sweep, with nothing against it"),
    AGREED(Outcome.READ, "%s sweeps agree"),
    RECOVERED(Outcome.READ, "the pooled sweeps lead every other message by %s nats, and need %s"),

    TOO_FEW_SWEEPS(Outcome.WAIT, "%s of the %s sweeps that must agree"),
    MARGINAL(Outcome.WAIT, "a marginal reading, which is left to recovery"),
    IN_DAMAGE(Outcome.WAIT, "earlier sweeps did not see these characters clearly, so it is left to recovery"),
    LENGTH_UNKNOWN(Outcome.WAIT, "only part of the symbol has been seen"),
    CHARACTER_MISSING(Outcome.WAIT, "symbol character %s has not been seen clearly"),
    NO_VALID_MESSAGE(Outcome.WAIT, "the characters that fit best fail the symbol's check"),
    LEAD_TOO_SMALL(Outcome.WAIT, "another message fits nearly as well: the lead is %s nats, and needs %s"),
    AWAITING_MORE(Outcome.WAIT, "a repaired reading with a lead of %s nats, which further sweeps may contradict"),
    ENDS_TOO_RARE(Outcome.WAIT, "both ends must be seen in %2$s sweeps, and have been in %1$s"),
    ENDS_UNSETTLED(Outcome.WAIT, "it could be part of a longer symbol, which further sweeps may show"),
    END_WAVERS(Outcome.WAIT, "an end of the symbol comes and goes, so the beam may be leaving a longer one"),
    CONTRADICTED(Outcome.WAIT, "earlier sweeps saw other characters there"),
    OTHER_FORMAT(Outcome.WAIT, "other sweeps show more of another symbol there"),
    LABEL_CHANGE(Outcome.WAIT, "another label was just read there: %s of the %s sweeps that a change needs"),

    PART_OF_LONGER(Outcome.REFUSE, "other sweeps show it to be part of a longer symbol"),
    BARS_GO_ON(Outcome.REFUSE, "more bars follow a gap of %sX, and it needs %sX there");

    final Outcome outcome;
    private final String wording;

    Reason(Outcome outcome, String wording) {
        this.outcome = outcome;
        this.wording = wording;
    }

    /** Whether the message is good enough unless further sweeps speak against it. */
    boolean isPending() {
        return this == AWAITING_MORE || this == ENDS_UNSETTLED;
    }

    /** This allocates. */
    String explain(int found, int needed) {
        return String.format(Locale.ROOT, wording, found, needed);
    }
}

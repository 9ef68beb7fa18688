package dev.scanhead.decoder.track;

import dev.scanhead.decoder.observation.Format;
import dev.scanhead.decoder.probe.Decision;
import dev.scanhead.decoder.probe.Decision.Outcome;
import dev.scanhead.decoder.probe.Probe;
import dev.scanhead.decoder.sweep.Admission;
import dev.scanhead.decoder.sweep.Data;
import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.SymbolListener;
import org.jspecify.annotations.Nullable;

/** Tells the listener what the tracker has read, as far as the options allow, and a probe why. */
final class Reporter {
    Options options;

    private final TrackSymbol symbol = new TrackSymbol();
    private final SweepClock clock;
    private final SymbolListener listener;
    private final @Nullable Probe probe;

    Reporter(SweepClock clock, Options options, SymbolListener listener, @Nullable Probe probe) {
        this.options = options;
        this.clock = clock;
        this.listener = listener;
        this.probe = probe;
    }

    void read(Track track, Label label) {
        track.isBarred = !admits(track);
        if (!track.isBarred) {
            listener.onRead(symbol.of(track, label));
        }
    }

    void glimpse(Track track, Label label) {
        if (admits(track)) {
            listener.onGlimpse(symbol.of(track, label));
        }
    }

    private boolean admits(Track track) {
        return Admission.admits(options, track.message, track.inverse);
    }

    /** Tells the probe of the latest judgement, which was of this message. */
    void explain(Track track, Format format, Reading message, Judge judge) {
        if (probe != null) {
            probe.onDecision(
                    Admission.admits(options, message, track.inverse)
                            ? decision(track, format, message.data(), judge.outcome(), judge.reason())
                            : decision(track, format, message.data(), Outcome.REFUSE, message.explainFault()));
        }
    }

    void explainEnd(Track track) {
        if (probe != null && admits(track)) {
            String reason = "every sweep gave it, until it left the view";
            probe.onDecision(decision(track, track.format, track.message.data(), Outcome.READ, reason));
        }
    }

    /** Tells the probe why the pooled scores spell no message. The missing slot is -1 if the length is not known. */
    void explainLack(Track track, Format format, boolean isWhole, int missingSlot) {
        if (probe == null) {
            return;
        }
        String lack = missingSlot < 0
                ? "only part of the symbol has been seen"
                : "symbol character " + (missingSlot + 1) + " has not been seen clearly";
        String reason = isWhole ? "the characters that fit best fail the symbol's check" : lack;
        probe.onDecision(decision(track, format, null, Outcome.WAIT, reason));
    }

    private Decision decision(Track track, Format format, @Nullable Data data, Outcome outcome, String reason) {
        return new Decision(
                outcome == Outcome.READ ? clock.present : track.seenSweep,
                track.number,
                data == null ? format.symbology() : data.symbology(),
                outcome,
                reason,
                data == null ? null : data.toString(),
                track.recovered,
                track.startTime,
                track.endTime);
    }
}

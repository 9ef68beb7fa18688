package dev.scanhead.decoder;

import dev.scanhead.decoder.probe.Probe;
import dev.scanhead.decoder.recovery.Recovery;
import dev.scanhead.decoder.strict.StrictPass;
import dev.scanhead.decoder.strict.Survey;
import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.SymbolListener;
import dev.scanhead.decoder.view.View;
import org.jspecify.annotations.Nullable;

/** Works through a sweep once: the strict pass first, and recovery on whatever that leaves unread. */
final class Passes {
    private final Sweep sweep;
    private final View view;
    private final @Nullable Survey survey;
    private Options options;
    private StrictPass strict;
    private @Nullable Recovery recovery;

    /** Everything in front of this element has been dealt with. */
    private int done;

    Passes(Sweep sweep, Options options, SymbolListener listener, @Nullable Probe probe) {
        this.sweep = sweep;
        this.options = options;
        view = new View(options, listener);
        survey = probe == null ? null : new Survey(probe);
        strict = new StrictPass(options, view, this::isLeftToRecovery);
        recovery = options.recovery() ? new Recovery(options, sweep, view) : null;
    }

    void configure(Options options) {
        this.options = options;
        view.configure(options);
        strict = new StrictPass(options, view, this::isLeftToRecovery);
        recovery = options.recovery() ? new Recovery(options, sweep, view) : null;
    }

    private boolean isLeftToRecovery(Reading reading) {
        return recovery != null && recovery.claims(reading);
    }

    Options options() {
        return options;
    }

    long sweeps() {
        return view.sweep();
    }

    int done() {
        return done;
    }

    /** Reads the symbols that begin in front of this element. */
    void readUpTo(int element) {
        while (done < element) {
            StrictPass pass = strict;
            int last = pass.readNext(sweep, done, element);
            if (recovery != null) {
                recovery.examine(done, last == StrictPass.NONE ? Math.min(element + 1, sweep.count()) : pass.first());
            }
            done = last == StrictPass.NONE ? element : last;
        }
    }

    /** Reads the symbols that begin in so many elements, which the sweep is about to forget. */
    void finish(int elements) {
        if (survey != null) {
            survey.examine(options, view.sweep(), sweep, elements);
        }
        readUpTo(elements);
        done -= elements;
    }

    void endSweep(long time) {
        if (recovery != null) {
            recovery.endSweep(time);
        }
        view.endSweep(time);
    }
}

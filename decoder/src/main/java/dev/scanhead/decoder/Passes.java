package dev.scanhead.decoder;

import dev.scanhead.decoder.probe.Probe;
import dev.scanhead.decoder.strict.StrictPass;
import dev.scanhead.decoder.strict.Survey;
import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.SymbolListener;
import dev.scanhead.decoder.view.View;
import org.jspecify.annotations.Nullable;

/** Works through a sweep once: the strict pass first, and recovery on whatever that leaves unread. */
final class Passes {
    private final View view;
    private final @Nullable Survey survey;
    private Options options;
    private StrictPass strict;

    /** Everything in front of this element has been dealt with. */
    private int done;

    Passes(Options options, SymbolListener listener, @Nullable Probe probe) {
        this.options = options;
        view = new View(options, listener);
        survey = probe == null ? null : new Survey(probe);
        strict = new StrictPass(options, view);
    }

    void configure(Options options) {
        this.options = options;
        view.configure(options);
        strict = new StrictPass(options, view);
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
    void readUpTo(Sweep sweep, int element) {
        while (done < element) {
            StrictPass pass = strict;
            int last = pass.readNext(sweep, done, element);
            done = last == StrictPass.NONE ? element : last;
        }
    }

    /** Reads the symbols that begin in so many elements, which the sweep is about to forget. */
    void finish(Sweep sweep, int elements) {
        if (survey != null) {
            survey.examine(options, view.sweep(), sweep, elements);
        }
        readUpTo(sweep, elements);
        done -= elements;
    }

    void endSweep(long time) {
        view.endSweep(time);
    }
}

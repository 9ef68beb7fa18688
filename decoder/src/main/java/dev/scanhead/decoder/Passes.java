package dev.scanhead.decoder;

import dev.scanhead.decoder.observation.SymbolReader;
import dev.scanhead.decoder.probe.Probe;
import dev.scanhead.decoder.strict.StrictPass;
import dev.scanhead.decoder.strict.Survey;
import dev.scanhead.decoder.sweep.Bounce;
import dev.scanhead.decoder.sweep.NotInlined;
import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.Symbol;
import dev.scanhead.decoder.symbol.SymbolListener;
import dev.scanhead.decoder.track.Tracker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works through a sweep: the strict pass at once, and recovery on what that leaves, when it is due. Both feed the tracker. */
final class Passes {
    private final Sweep sweep;
    private final Tracker tracker;
    private final RecoveryPass recovery;
    private final @Nullable Survey survey;
    private final NotInlined readNext = new NotInlined(this::readNext);
    private Options options;
    private StrictPass strict;

    /** Everything in front of this element has been dealt with. */
    private int done;

    Passes(Sweep sweep, Options options, SymbolListener listener, @Nullable Probe probe) {
        this.sweep = sweep;
        this.options = options;
        tracker = new Tracker(sweep, options, listener, probe, this::prepareJudgement);
        recovery = new RecoveryPass(sweep, tracker, options);
        recovery.restart();
        survey = probe == null ? null : new Survey(probe);
        strict = strictPass(options, tracker);
    }

    private void prepareJudgement() {
        recovery.prepareJudgement();
    }

    void configure(Options options) {
        this.options = options;
        tracker.configure(options);
        recovery.configure(options);
        strict = strictPass(options, tracker);
    }

    private static StrictPass strictPass(Options options, Tracker tracker) {
        List<SymbolReader> readers = Families.on(options).stream()
                .map(family -> family.strictReader(options))
                .filter(Objects::nonNull)
                .toList();
        return new StrictPass(options, readers, tracker);
    }

    Options options() {
        return options;
    }

    long sweeps() {
        return tracker.clock().present();
    }

    int done() {
        return done;
    }

    /** Reads the symbols that begin in front of this element. */
    void readUpTo(int element) {
        while (done < element) {
            readNext.run(done, element);
        }
    }

    /** Deals with the elements up to the end of the next symbol. False if there is none. */
    private boolean readNext(int from, int to) {
        StrictPass pass = strict;
        int last = pass.readNext(sweep, from, to);
        boolean isFound = last != StrictPass.NONE;
        recovery.take(from, isFound ? pass.first() : Math.min(to + 1, sweep.count()), pass.hasMetCharacters());
        done = isFound ? last : to;
        return isFound;
    }

    /** Reads the symbols that begin in the first {@code elements} elements, which the sweep is about to forget. */
    void finish(int elements) {
        if (survey != null) {
            survey.examine(options, Families.on(options), tracker.clock().present(), sweep, elements);
        }
        readUpTo(elements);
        tracker.endEdges();
        recovery.endEdges();
        done -= elements;
    }

    void endSweep(long time) {
        recovery.endSweep(time);
        tracker.endSweep(time);
    }

    /** Reads one sweep by itself. */
    static List<Symbol> readAlone(Options options, int[] widths) {
        List<Symbol> symbols = new ArrayList<>();
        Sweep sweep = new Sweep();
        sweep.fillMerging(widths, new Bounce(options));
        // As with a wand's stroke, no other sweep will come to confirm a reading.
        Passes passes = new Passes(sweep, options.withWand(true), symbol -> symbols.add(symbol.copy()), null);
        passes.finish(sweep.count());
        passes.endSweep(sweep.latest());
        symbols.sort(Comparator.comparingLong(Symbol::startTime));
        return List.copyOf(symbols);
    }

    void reset() {
        done = 0;
        recovery.restart();
        tracker.reset();
    }

    /** There has been no edge up to this time. */
    void advance(long time) {
        recovery.advance(time);
        tracker.advance(time);
    }

    /** The input has ended. */
    void endInput() {
        recovery.catchUp();
        tracker.finish();
        recovery.restart();
    }

    RecoveryPass recovery() {
        return recovery;
    }

    Tracker tracker() {
        return tracker;
    }
}

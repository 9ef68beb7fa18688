package dev.scanhead.firmware.inspect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an inspection found, and the conclusions that the terminal and the page share. */
public final class Report {
    /** Fewer edges in a sweep than the shortest symbol has. */
    private static final int TOO_FEW_EDGES = 20;

    final String name;
    final boolean wand;
    final List<Finding> findings;

    /** The first messages that the reader sent. */
    final List<String> log;

    final SweepPicture picture;
    final @Nullable Trace busiest;

    private final long sweeps;
    private final Signal signal;
    private final long reads;
    private final boolean symbolsLeftOut;
    private final List<String> hints;

    Report(
            String name,
            boolean wand,
            long sweeps,
            Signal signal,
            long reads,
            Findings findings,
            List<String> hints,
            List<String> log,
            SweepPicture picture,
            @Nullable Trace busiest) {
        this.name = name;
        this.wand = wand;
        this.sweeps = sweeps;
        this.signal = signal;
        this.reads = reads;
        this.findings = findings.mostTelling(picture.alternates());
        this.symbolsLeftOut = findings.symbolsLeftOut();
        this.hints = hints;
        this.log = log;
        this.picture = picture;
        this.busiest = busiest;
    }

    /** How many labels the reader acted on. */
    public long reads() {
        return reads;
    }

    /** "sweep", or for a wand "stroke". */
    String pass() {
        return wand ? "stroke" : "sweep";
    }

    List<Fact> measures() {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(pass() + "s", Words.number(sweeps)));
        facts.add(new Fact("edges", Words.number(signal.edges())));
        facts.add(new Fact("duration", Words.duration(signal.duration())));
        if (signal.narrowestPulse() != Long.MAX_VALUE) {
            facts.add(new Fact("narrowest pulse", Words.duration(signal.narrowestPulse())));
        }
        if (signal.losses() > 0) {
            facts.add(new Fact("edges lost", Words.count(signal.losses(), "time")));
        }
        return facts;
    }

    String verdict() {
        return reads > 0 ? "Read " + Words.count(reads, "label") + "." : "Not read: " + cause() + ".";
    }

    /** What else the user should know, or try. */
    List<String> advice() {
        List<String> advice = new ArrayList<>(hints);
        if (reads == 0 && signal.losses() > 0) {
            advice.add("No symbol is read across lost edges.");
        }
        if (symbolsLeftOut) {
            advice.add("Only the first symbols are shown.");
        }
        return advice;
    }

    private String cause() {
        if (busiest == null) {
            return "no edges; check the wiring, or name the channel with --data";
        }
        Finding best =
                findings.stream().min(Comparator.comparing(Finding::outcome)).orElse(null);
        if (best == null) {
            return busiest.edges() < TOO_FEW_EDGES
                    ? "no " + pass() + " has enough edges to hold a symbol"
                    : "bars, but no symbol of a kind that is on";
        }
        String title = best.symbology().title();
        return switch (best.outcome()) {
            case READ, RECOVERED ->
                title + " decodes, but the reader holds it back; see the settings redundancy and addon";
            case UNCONFIRMED -> title + " decodes, but too marginally to trust without another " + pass();
            case MISSED -> title + ", " + best.statement();
        };
    }
}

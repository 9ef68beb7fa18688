package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.observation.Observation.CLEAR;
import static dev.scanhead.decoder.observation.Observation.UNSEEN;

import dev.scanhead.decoder.observation.CharacterScores;
import dev.scanhead.decoder.observation.Format;
import dev.scanhead.decoder.observation.Observation;
import dev.scanhead.decoder.probe.Attempt;
import dev.scanhead.decoder.probe.Decision;
import dev.scanhead.decoder.probe.Probe;
import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Stands in for the readers: hands a tracker sweeps of 25 ms, and keeps what it reports. */
final class TrackerDriver implements Probe {
    static final int SWEEPS_PER_SECOND = 40;

    /** Two places in a sweep, as the numbers of their first edges. Each is the other's mirror image. */
    static final int LEFT = 11;

    static final int RIGHT = 111;

    private static final int EDGES = 170;
    private static final int EDGES_PER_CHARACTER = 6;
    private static final long PERIOD = 1_000_000_000L / SWEEPS_PER_SECOND;

    final List<Symbol> reads = new ArrayList<>();
    final List<Decision> decisions = new ArrayList<>();
    final Tracker tracker;

    private final Sweep edges = new Sweep();
    private long time;
    private int print;

    TrackerDriver(Options options) {
        tracker = new Tracker(edges, options, symbol -> reads.add(symbol.copy()), this, () -> {});
    }

    @Override
    public void onAttempt(Attempt attempt) {
        throw new AssertionError("only the strict pass makes attempts");
    }

    @Override
    public void onDecision(Decision decision) {
        decisions.add(decision);
    }

    /** Makes {@code count} sweeps across bars, in each of which the readers do {@code readers}. */
    void sweeps(int count, Runnable readers) {
        for (int i = 0; i < count; i++) {
            Random random = new Random(print);
            tracker.clock().begin(time);
            edges.begin(time, false);
            for (int edge = 1; edge <= EDGES; edge++) {
                edges.add(time + (long) ((edge - 0.9 * random.nextDouble()) * PERIOD / EDGES));
            }
            readers.run();
            tracker.endEdges();
            endSweep();
        }
    }

    /** Makes sweeps across bars in which the readers find nothing. */
    void unreadable(int count) {
        sweeps(count, () -> {});
    }

    void blank(int count) {
        for (int i = 0; i < count; i++) {
            edges.begin(time, false);
            edges.add(time + PERIOD);
            tracker.endEdges();
            endSweep();
        }
    }

    private void endSweep() {
        time += PERIOD;
        tracker.endSweep(time);
    }

    /** Later sweeps have other edges. */
    void changePrint() {
        print++;
    }

    /** A strict reading on which {@code sweepsNeeded} sweeps must agree. With 1, it is a clean one. */
    void strict(Format format, int place, String digits, int sweepsNeeded) {
        Reading reading = new Reading();
        reading.begin(format.symbology(), place, false);
        for (int i = 0; i < digits.length(); i++) {
            reading.characters()[i] = digits.charAt(i) - '0';
        }
        reading.reach(place + EDGES_PER_CHARACTER * digits.length(), digits.length(), 10 * digits.length());
        if (!format.interpret(reading)) {
            throw new IllegalArgumentException(digits + " fails its check");
        }
        reading.succeed(sweepsNeeded);
        tracker.observeStrict(format, reading);
    }

    /** An observation by recovery. A dot is a slot that the sweep did not reach, and a question mark is damage. */
    Observation fitted(Format format, int place, String slots, float score) {
        Observation observation = new Observation();
        CharacterScores scores = observation.scores();
        String seen = slots.replace(".", "");
        for (int i = 0; i < seen.length(); i++) {
            scores.addSlot();
            if (seen.charAt(i) != '?') {
                scores.offer(i, seen.charAt(i) - '0', score);
            }
        }
        observation.identify(format, slots.startsWith(".") ? UNSEEN : CLEAR, slots.endsWith(".") ? UNSEEN : CLEAR);
        int first = place + EDGES_PER_CHARACTER * slots.indexOf(seen);
        observation.locate(edges, first, first + EDGES_PER_CHARACTER * seen.length(), 10 * seen.length(), false);
        return observation;
    }

    /** The message of each track number, as a host would get them. */
    List<String> sent() {
        return reads.stream()
                .map(symbol -> symbol.track() + ":" + symbol.text())
                .distinct()
                .map(read -> read.substring(read.indexOf(':') + 1))
                .toList();
    }

    Decision latestDecision() {
        return decisions.get(decisions.size() - 1);
    }
}

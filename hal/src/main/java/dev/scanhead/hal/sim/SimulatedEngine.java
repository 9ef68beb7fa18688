package dev.scanhead.hal.sim;

import dev.scanhead.hal.EdgeBatch;
import dev.scanhead.hal.EdgeSource;
import java.util.Iterator;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Runs a simulation. No batch holds more than one sweep, and only a new target allocates. */
final class SimulatedEngine implements EdgeSource {
    /** Modules that the field of view reaches past the paper on each side, besides a share of the target's width. */
    private static final double OVERSCAN = 5;

    private static final double OVERSCAN_SHARE = 0.05;

    /** A wand at rest reports its silence this often. */
    private static final long REST_NANOS = 50_000_000;

    private final Simulation simulation;
    private final Iterator<Target> targets;
    private final boolean endIsKnown;
    private final SplittableRandom random;
    private final Motion motion;
    private final ScanLine line = new ScanLine();
    private final double jitter;
    private @Nullable WornLabel label;
    private @Nullable Sensor sensor;
    private double left;
    private double field;
    private int sweepsDone;
    private long gapLeft;
    private long sweepStart;
    private long sweepEnd;
    private int edgesSent;
    private boolean begun;

    SimulatedEngine(Simulation simulation, Iterator<Target> targets, boolean endIsKnown) {
        this.simulation = simulation;
        this.targets = targets;
        this.endIsKnown = endIsKnown;
        random = new SplittableRandom(simulation.seed());
        motion = new Motion(simulation.engine());
        jitter = simulation.amount(Wear.JITTER);
    }

    @Override
    public boolean read(EdgeBatch batch) {
        batch.clear();
        if (sweepStart == sweepEnd && !beginSweep()) {
            return false;
        }
        if (!begun) {
            begun = true;
            batch.add(EdgeBatch.IDLE, 0);
        }
        for (; edgesSent < line.size() && batch.room() > 1; edgesSent++) {
            double x = line.edge(motion.isReversed() ? line.size() - 1 - edgesSent : edgesSent);
            batch.add(
                    edgesSent % 2 == 0 ? EdgeBatch.BAR : EdgeBatch.SPACE,
                    sweepStart + motion.timeTo((x - left) / field));
        }
        if (edgesSent == line.size()) {
            batch.add(isWand() ? EdgeBatch.IDLE : EdgeBatch.SWEEP, sweepEnd);
            sweepStart = sweepEnd;
        }
        return true;
    }

    @Override
    public boolean isWand() {
        return simulation.engine() == Engine.WAND;
    }

    @Override
    public void close() {}

    private boolean beginSweep() {
        edgesSent = 0;
        line.clear();
        boolean over = endIsKnown && sweepsDone == simulation.sweeps() && !targets.hasNext();
        if (gapLeft > 0 && !over) {
            rest();
            return true;
        }
        if (label == null || sweepsDone == simulation.sweeps()) {
            if (!targets.hasNext()) {
                return false;
            }
            label = present(targets.next());
        }
        scan(label);
        return true;
    }

    private WornLabel present(Target target) {
        double beside = WornLabel.PAPER + OVERSCAN + OVERSCAN_SHARE * target.width();
        left = -beside;
        field = target.width() + 2 * beside;
        boolean ccd = simulation.engine() == Engine.CCD;
        double blur = simulation.amount(Wear.BLUR);
        sensor = ccd || blur > 0 ? new Sensor(ccd, left, field, blur) : null;
        sweepsDone = 0;
        return new WornLabel(target, simulation, random);
    }

    private void scan(WornLabel worn) {
        worn.scan((sweepsDone++ + 0.5) / simulation.sweeps(), line);
        if (sensor != null) {
            sensor.see(line, random);
        }
        for (int i = 0; jitter > 0 && i < line.size(); i++) {
            line.move(i, line.edge(i) + jitter * random.nextGaussian());
        }
        line.mergeCrossed();
        motion.begin(field, random);
        sweepEnd += motion.duration();
        // A hand lifts the wand after each stroke.
        boolean pauses = sweepsDone < simulation.sweeps() ? isWand() : !endIsKnown || targets.hasNext();
        gapLeft = pauses ? simulation.gap().toNanos() : 0;
    }

    private void rest() {
        if (!isWand()) {
            motion.begin(field, random);
        }
        long duration = isWand() ? Math.min(gapLeft, REST_NANOS) : motion.duration();
        sweepEnd += duration;
        gapLeft -= duration;
    }
}

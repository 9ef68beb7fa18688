package dev.scanhead.firmware.doctor;

import dev.scanhead.firmware.live.EngineSetup.Kind;
import java.io.IOException;
import java.util.Locale;

/**
 * Says what a signal's figures mean for its kind of engine.
 *
 * @param seconds how long it was measured for
 * @param lost how many edges or frames were lost meanwhile
 */
record Diagnosis(Kind kind, boolean wand, Signal signal, double seconds, long lost) {
    /** About the closest edges that Linux on a Raspberry Pi keeps up with. */
    private static final double GPIO_MICROS = 50;

    private static final double TIMESTAMPER_MICROS = 8;

    void report(Findings findings) throws IOException {
        if (signal.edges() == 0) {
            findings.fail("signal", silence());
            return;
        }
        findings.ok(
                "signal",
                String.format(
                        Locale.ROOT,
                        "%.0f edges and %.1f sweeps a second",
                        signal.edges() / seconds,
                        signal.sweeps() / seconds));
        if (!wand && signal.sweeps() == 0) {
            findings.fail(
                    "sweeps",
                    "start-of-scan never changes; check its wire, or for a wand "
                            + (kind == Kind.GPIO
                                    ? "take start-of-scan out of [engine]"
                                    : "set wand = true in [engine]"));
        }
        pulses(findings);
        if (lost > 0) {
            findings.warn("losses", "edges were lost (" + lost + " or more); " + remedyForLoss());
        }
        polarity(findings);
    }

    private String silence() {
        if (signal.sweeps() > 0) {
            return "sweeps but no bars; aim at a label, then check the data wire"
                    + (kind == Kind.TCD1304 ? ", the focus and exposure-us" : "");
        }
        return switch (kind) {
            case GPIO ->
                "no edges; scan a label while doctor listens, then check power, ground, the BCM pin number,"
                        + " and pull = \"up\" for an open collector";
            case SERIAL ->
                "no edges; scan a label while doctor listens, then check the engine's power and enable, and"
                        + " that the timestamper is flashed and runs at the profile's baud";
            default -> "no sweeps; check that the microcontroller runs, and the profile's link and baud";
        };
    }

    private void pulses(Findings findings) throws IOException {
        double micros = signal.narrowestNanos() / 1000.0;
        String narrowest = String.format(Locale.ROOT, "the narrowest is %.1f us", micros);
        if (kind == Kind.GPIO && micros < GPIO_MICROS) {
            findings.warn("pulses", narrowest + ", too fast for GPIO; slow the engine, or use the timestamper");
        } else if (kind == Kind.SERIAL && micros < TIMESTAMPER_MICROS) {
            findings.warn("pulses", narrowest + ", at the timestamper's limit; if labels do not read, come closer");
        } else {
            findings.ok("pulses", narrowest);
        }
    }

    private String remedyForLoss() {
        return kind == Kind.GPIO
                ? "the signal is too fast or it rings: shorten the wire, or use the timestamper"
                : "check the cable and the baud rate, and that nothing else reads the port";
    }

    private void polarity(Findings findings) throws IOException {
        String swap = kind == Kind.GPIO || kind == Kind.SERIAL
                ? "swap bar between \"high\" and \"low\" in [engine]"
                : "each sweep must begin with a light width, and light bars need inverse=auto";
        if (signal.read() != null) {
            findings.ok("polarity", "right: read " + signal.read());
        } else if (signal.readInverted() != null) {
            findings.fail("polarity", "wrong: " + signal.readInverted() + " reads only when inverted; " + swap);
        } else if (signal.isMostlyDark()) {
            findings.warn("polarity", "likely wrong: nothing read, and the signal is mostly dark; " + swap);
        } else {
            findings.warn("polarity", "likely right, but nothing read; see why with `run --record` and `inspect`");
        }
    }
}

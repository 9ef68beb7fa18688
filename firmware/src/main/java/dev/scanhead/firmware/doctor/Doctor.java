package dev.scanhead.firmware.doctor;

import dev.scanhead.firmware.live.Rig;
import dev.scanhead.firmware.settings.SettingsStore;
import dev.scanhead.firmware.text.Console;
import dev.scanhead.firmware.text.Failures;
import dev.scanhead.hal.EdgeBatch;
import dev.scanhead.hal.Indicator;
import dev.scanhead.hal.LiveSource;
import dev.scanhead.hal.panel.Panel;
import dev.scanhead.hal.panel.PanelWiring;
import dev.scanhead.hal.panel.Trigger;
import dev.scanhead.hal.panel.Trigger.Mode;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Opens each device as {@code run} would, but goes on after a fault, and then listens to the engine. */
public final class Doctor {
    private final Rig rig;
    private final SettingsStore store;
    private final Console console;
    private final Findings findings;

    public Doctor(Rig rig, SettingsStore store, Console console) {
        this.rig = rig;
        this.store = store;
        this.console = console;
        findings = new Findings(console);
    }

    /** Prints the findings, and returns whether none of them is a fault. */
    public boolean examine(Duration listening, BooleanSupplier stop) throws IOException {
        checkHost();
        try (Panel panel = openPanel();
                LiveSource source = openEngine()) {
            if (source != null) {
                listen(source, panel, listening, stop);
            }
        }
        return findings.healthy();
    }

    private void checkHost() throws IOException {
        try {
            rig.host().openPaced(store, console).close();
        } catch (IOException e) {
            findings.fail("host", Failures.describe(e));
            return;
        }
        findings.ok("host", rig.host().isStdout() ? "standard output" : "its port opens");
    }

    /** A button is obeyed, but neither a read nor the want of a host's command may cut the listening short. */
    private @Nullable Panel openPanel() throws IOException {
        Map<PanelWiring.Part, PanelWiring.Pin> pins = rig.panel().pins();
        if (pins.isEmpty()) {
            return null;
        }
        Panel panel;
        try {
            panel = Panel.open(new PanelWiring(rig.panel().mode().hasButton() ? Mode.HELD : Mode.ALWAYS, pins));
        } catch (IOException e) {
            findings.fail("panel", Failures.describe(e));
            return null;
        }
        panel.show(Indicator.Signal.SETTING_ACCEPTED);
        console.note("a beeper should sound three times now, and an LED light");
        return panel;
    }

    private @Nullable LiveSource openEngine() throws IOException {
        try {
            return rig.engine().open(console::note);
        } catch (IOException e) {
            findings.fail("engine", Failures.describe(e));
            return null;
        }
    }

    private void listen(LiveSource source, @Nullable Panel panel, Duration listening, BooleanSupplier stop)
            throws IOException {
        findings.ok("engine", rig.engine().name() + " is open");
        Signal signal = new Signal(store.current().decoderOptions(source.isWand()));
        boolean hasButton = panel != null && rig.panel().mode().hasButton();
        console.note("listening for " + listening.toSeconds() + " s: " + (hasButton ? "hold the trigger and " : "")
                + "scan a label");

        EdgeBatch batch = new EdgeBatch();
        boolean scanned = false;
        long start = System.nanoTime();
        while (System.nanoTime() - start < listening.toNanos() && !stop.getAsBoolean()) {
            source.read(batch);
            signal.accept(batch);
            scanned |= panel != null && panel.trigger().scan() != Trigger.RESTING;
        }
        double seconds = (System.nanoTime() - start) / 1e9;

        if (hasButton && !scanned) {
            findings.fail("panel", "the trigger was not pressed; if it was, check its pin and its active level");
        } else if (panel != null) {
            findings.ok("panel", hasButton ? "its pins are free, and the trigger works" : "its pins are free");
        }
        new Diagnosis(rig.engine().kind(), source.isWand(), signal, seconds, source.lostEdges()).report(findings);
    }
}

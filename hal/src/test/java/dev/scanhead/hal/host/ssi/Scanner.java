package dev.scanhead.hal.host.ssi;

import dev.scanhead.hal.Indicator;
import dev.scanhead.hal.ScanControl;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Notes what a host asks of the trigger and the beeper. */
final class Scanner implements ScanControl, Indicator {
    final List<String> calls = new CopyOnWriteArrayList<>();
    private volatile boolean enabled = true;

    @Override
    public boolean startDecoding() {
        calls.add("start");
        return enabled;
    }

    @Override
    public boolean stopDecoding() {
        calls.add("stop");
        return true;
    }

    @Override
    public void setEnabled(boolean enabled) {
        calls.add(enabled ? "enable" : "disable");
        this.enabled = enabled;
    }

    @Override
    public void show(Signal signal) {
        calls.add(signal.name());
    }
}

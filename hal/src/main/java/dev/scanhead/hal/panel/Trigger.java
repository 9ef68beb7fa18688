package dev.scanhead.hal.panel;

import dev.scanhead.hal.ScanControl;

/** Decides when the engine scans, from the button, the host and the reads. Any thread may call it. */
public final class Trigger implements ScanControl {
    /** What starts and ends a scan. */
    public enum Mode {
        /** It never ends. */
        ALWAYS,
        /** It lasts while the button is down. */
        HELD,
        /** It lasts from a press to the first read, or to the release. */
        PRESS,
        /** It lasts from the host's command to the first read, or to the host's command to stop. */
        HOST;

        /** Whether it takes a button. */
        public boolean hasButton() {
            return this == HELD || this == PRESS;
        }
    }

    /** What {@link #scan()} gives between scans. */
    public static final long RESTING = 0;

    private final Mode mode;
    private final Runnable onChange;
    private boolean enabled = true;
    private long scans;
    private volatile long scan = RESTING;

    Trigger(Mode mode, Runnable onChange) {
        this.mode = mode;
        this.onChange = onChange;
        if (mode == Mode.ALWAYS) {
            scan = ++scans;
        }
    }

    /** The number of the scan in progress, or {@link #RESTING}. It tells one pull from the next, however quick. */
    public long scan() {
        return scan;
    }

    synchronized void button(boolean down) {
        setScanning(down);
    }

    /** Ends this scan, if it was for one read. A quick host may have begun the next already, and that one goes on. */
    public synchronized void symbolRead(long inScan) {
        if (inScan == scan && (mode == Mode.PRESS || mode == Mode.HOST)) {
            setScanning(false);
        }
    }

    @Override
    public synchronized boolean startDecoding() {
        if (mode == Mode.HOST) {
            setScanning(true);
        }
        return mode == Mode.HOST && enabled;
    }

    @Override
    public synchronized boolean stopDecoding() {
        if (mode == Mode.HOST) {
            setScanning(false);
        }
        return mode == Mode.HOST;
    }

    @Override
    public synchronized void setEnabled(boolean enabled) {
        if (enabled != this.enabled) {
            this.enabled = enabled;
            setScanning(mode == Mode.ALWAYS);
        }
    }

    private void setScanning(boolean wanted) {
        scan = wanted && enabled ? ++scans : RESTING;
        onChange.run();
    }
}

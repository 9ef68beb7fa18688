package dev.scanhead.hal.capture;

/**
 * How a recording's channels are to be read.
 *
 * @param data the number of the data channel
 * @param barLevel its level on a bar
 * @param sos the number of the start-of-scan channel, or {@link #NO_CHANNEL}
 * @param pulseLevel the level to which start-of-scan pulses, or {@link #TOGGLES}
 */
record Wiring(int data, int barLevel, int sos, int pulseLevel) {
    static final int NO_CHANNEL = -2;
    static final int TOGGLES = -1;
}

package dev.scanhead.hal.panel;

import java.util.Map;

/**
 * The parts of the panel that a rig has, and how it is triggered.
 *
 * @param mode what starts and ends a scan
 * @param pins the pin of each part that is fitted
 */
public record PanelWiring(Trigger.Mode mode, Map<Part, Pin> pins) {
    /** Something on a pin. */
    public enum Part {
        TRIGGER,
        BEEPER,
        LED,
        LASER
    }

    /**
     * One pin.
     *
     * @param line its BCM number
     * @param activeHigh whether it is high when the part is on, or pressed
     */
    public record Pin(int line, boolean activeHigh) {}
}

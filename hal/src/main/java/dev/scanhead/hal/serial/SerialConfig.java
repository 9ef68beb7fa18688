package dev.scanhead.hal.serial;

/** Which serial port to open, and how. */
public record SerialConfig(String port, int baud, Framing framing, FlowControl flowControl) {
    /** 8N1 without flow control. */
    public SerialConfig(String port, int baud) {
        this(port, baud, Framing.PLAIN, FlowControl.NONE);
    }
}

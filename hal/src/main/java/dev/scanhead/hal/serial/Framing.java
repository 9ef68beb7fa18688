package dev.scanhead.hal.serial;

import com.fazecast.jSerialComm.SerialPort;
import java.util.Locale;

/** The data bits, parity and stop bits of a serial line, written as in {@code 8N1}. */
public record Framing(String text) {
    /** Eight data bits, no parity and one stop bit. */
    public static final Framing PLAIN = new Framing("8N1");

    /**
     * Checks the notation.
     *
     * @throws IllegalArgumentException with a message fit to show
     */
    public Framing {
        text = text.toUpperCase(Locale.ROOT);
        if (!text.matches("[78][NOEMS][12]")) {
            throw new IllegalArgumentException(
                    "expected 7 or 8 data bits, parity N, O, E, M or S, and 1 or 2 stop bits, as in 8N1");
        }
    }

    public int dataBits() {
        return text.charAt(0) - '0';
    }

    int parity() {
        return switch (text.charAt(1)) {
            case 'O' -> SerialPort.ODD_PARITY;
            case 'E' -> SerialPort.EVEN_PARITY;
            case 'M' -> SerialPort.MARK_PARITY;
            case 'S' -> SerialPort.SPACE_PARITY;
            default -> SerialPort.NO_PARITY;
        };
    }

    int stopBits() {
        return text.charAt(2) == '2' ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT;
    }
}

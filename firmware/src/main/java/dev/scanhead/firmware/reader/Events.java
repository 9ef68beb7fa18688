package dev.scanhead.firmware.reader;

/** Hears what the reader does, on the reader's thread. */
@FunctionalInterface
public interface Events {
    /** The detail holds only during the call, and never has a PIN in it. */
    void on(Event event, CharSequence detail);
}

package dev.scanhead.hal;

/** A level on a wire, as profiles and options name it. */
public enum Level {
    HIGH,
    LOW
}

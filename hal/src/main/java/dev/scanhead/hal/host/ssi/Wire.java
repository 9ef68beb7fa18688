package dev.scanhead.hal.host.ssi;

/** Where packets go. Any thread may call it. */
@FunctionalInterface
interface Wire {
    /** False if the host is not there. */
    boolean write(byte[] packet, int length);
}

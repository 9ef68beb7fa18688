package dev.scanhead.firmware.reader;

/** The trigger, as the reader sees it. It is called on the reader's thread, and must not allocate. */
@FunctionalInterface
public interface Gate {
    /** No trigger: always on. */
    Gate OPEN = () -> true;

    /** Asked for each new symbol. One that is read while the gate is shut is ignored. */
    boolean isOpen();

    /** A message was sent, a part stored or a programming symbol answered. Shut the gate here for one read a press. */
    default void onRead() {}
}

package dev.scanhead.hal;

/** Every limit on the size of input. Each lies well above real use, and is reached quickly in a 64 MB heap. */
public final class Limits {
    /** Bytes in one line of a text capture. */
    public static final int LINE_BYTES = 8 << 20;

    /** Widths in one width line. */
    public static final int LINE_WIDTHS = 1 << 21;

    /** Bytes of a text capture that may come before its samples. */
    public static final int HEADER_BYTES = 16 << 20;

    /** Channels in one capture. */
    public static final int CHANNELS = 1 << 14;

    /** Characters in a channel's name. */
    public static final int CHANNEL_NAME = 256;

    /** The furthest that a timestamp may lie from zero: 126 years, so that no difference overflows. */
    public static final long NANOSECONDS = 4_000_000_000_000_000_000L;

    /** Bytes in one width line on a serial link. */
    public static final int LINK_LINE_BYTES = 32 << 10;

    /** Widths in one width line on a serial link. */
    public static final int LINK_LINE_WIDTHS = 3000;

    /** Dots in a PNG that is printed, at one bit each. */
    public static final int PRINTED_DOTS = 100_000_000;

    /** The most messages that a profile can let wait for a host. */
    public static final int HOST_QUEUE_MESSAGES = 100_000;

    /** Bytes that can wait for a host. A keyboard takes four for each key. */
    public static final int HOST_QUEUE_BYTES = 1 << 20;

    /** Bytes in a message that is typed on a keyboard. */
    public static final int TYPED_BYTES = 8192;

    private Limits() {}
}

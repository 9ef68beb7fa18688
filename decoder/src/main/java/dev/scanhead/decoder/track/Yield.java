package dev.scanhead.decoder.track;

/** What a sweep has shown. Of several things, the last in this order counts. */
public enum Yield {
    NOTHING,
    READ_LABEL,
    UNREAD_LABEL,
    /** A first fragment that is too long to be likely by chance. */
    PROMISE,
    /** A new character, or a message that may yet gain its lead. */
    PROGRESS,
    /** A message that any further sweep may show to be only the start of a longer one. */
    DOUBT
}

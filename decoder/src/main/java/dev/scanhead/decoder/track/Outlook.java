package dev.scanhead.decoder.track;

/** What further sweeps can do for the evidence that is being judged. */
enum Outlook {
    /** They may add to it, or contradict it. */
    OPEN,
    /** They still may, but its message has waited long enough. */
    OVERDUE,
    /** Its track has ended. */
    ENDED,
    /** There is only this one: a wand's stroke, or a sweep that had the view to itself. */
    ONLY_SWEEP;

    boolean hasMoreSweeps() {
        return this == OPEN || this == OVERDUE;
    }
}

package dev.scanhead.hal;

/** A scan engine that is running now. A read returns within about {@link #TICK_MILLIS}, though maybe with nothing. */
public interface LiveSource extends EdgeSource {
    /** The longest that a read blocks: short enough for timeouts and a prompt stop, long enough to cost no CPU. */
    int TICK_MILLIS = 100;

    /** How many edges went missing. A gap or a damaged frame that hides an unknown number counts as one. */
    long lostEdges();
}

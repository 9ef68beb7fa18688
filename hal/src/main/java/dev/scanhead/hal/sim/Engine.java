package dev.scanhead.hal.sim;

/** The kinds of scan engine that can be simulated. */
public enum Engine {
    /** An oscillating mirror: 40 sweeps a second, to and fro, fastest in the middle. */
    LASER,
    /** A spinning mirror: 100 sweeps a second, all one way, fastest at the ends. */
    POLYGON,
    /** A pen in a shaky hand: either way, at a speed that drifts, with no start-of-scan. */
    WAND,
    /** A line of 3648 noisy pixels that is dim at the ends, read 50 times a second. */
    CCD
}

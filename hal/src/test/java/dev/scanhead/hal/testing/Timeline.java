package dev.scanhead.hal.testing;

import dev.scanhead.hal.EdgeBatch;

/** Holds a source to its promise that time never goes back, and keeps a digest of all but its silences. */
public final class Timeline {
    private long now = Long.MIN_VALUE;
    private long digest;

    public void add(EdgeBatch batch) {
        for (int i = 0; i < batch.size(); i++) {
            if (batch.time(i) < now) {
                throw new AssertionError("time went back from " + now + " to " + batch.time(i));
            }
            now = batch.time(i);
            if (batch.kind(i) != EdgeBatch.IDLE) {
                digest = (digest * 31 + now) * 31 + batch.kind(i);
            }
        }
    }

    public long digest() {
        return digest;
    }
}

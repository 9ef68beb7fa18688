package dev.scanhead.decoder.sweep;

/**
 * Work that the optimising compiler compiles by itself. Left alone, it may inline the whole decoder into the loop that
 * feeds it, run out of room, and then make a call of every accessor, which can halve the speed. It does not inline a call
 * that has three or more usual targets, and all such work goes through the one call here.
 */
public final class NotInlined {
    /** A step of decoding that takes two numbers, such as edges. */
    @FunctionalInterface
    public interface Work {
        boolean run(int first, int second);
    }

    private final Work work;

    public NotInlined(Work work) {
        this.work = work;
    }

    public boolean run(int first, int second) {
        return work.run(first, second);
    }
}

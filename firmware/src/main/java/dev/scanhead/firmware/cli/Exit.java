package dev.scanhead.firmware.cli;

/** The exit statuses. A command gets the last by throwing {@code BadInputException} or {@code IOException}. */
final class Exit {
    static final int DONE = 0;
    static final int NOTHING_READ = 1;
    static final int UNUSABLE = 2;

    private Exit() {}

    static int afterReading(long reads) {
        return reads > 0 ? DONE : NOTHING_READ;
    }
}

package dev.scanhead.bench.speed;

/** How the JVM compiles a benchmark. The flags are those of the launcher, {@code firmware/src/packages/scanhead}. */
enum Compilation {
    /** As for every command but {@code run}. */
    LAUNCHER,
    /** As for {@code run}. */
    FIRST_TIER,
    /** As for a program that uses the library and gives the compiler no flag. */
    JVM_DEFAULT;

    private static final String COLLECTOR = "-XX:+UseSerialGC";

    String[] jvmArguments() {
        return switch (this) {
            case LAUNCHER -> new String[] {COLLECTOR, "-XX:FreqInlineSize=120"};
            case FIRST_TIER -> new String[] {COLLECTOR, "-XX:TieredStopAtLevel=1"};
            case JVM_DEFAULT -> new String[] {COLLECTOR};
        };
    }
}

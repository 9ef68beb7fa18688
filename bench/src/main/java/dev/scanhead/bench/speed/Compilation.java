package dev.scanhead.bench.speed;

/** How the JVM compiles a benchmark. */
enum Compilation {
    /** As for {@code run}: see the launcher, {@code firmware/src/packages/scanhead}. */
    AS_FOR_RUN,
    /** With no flag for the compiler, as for every other command and for a program that uses the library. */
    JVM_DEFAULT;

    private static final String COLLECTOR = "-XX:+UseSerialGC";

    String[] jvmArguments() {
        return switch (this) {
            case AS_FOR_RUN ->
                new String[] {
                    COLLECTOR,
                    "-XX:CICompilerCount=2",
                    "-XX:MaxInlineLevel=5",
                    "-XX:InlineSmallCode=1000",
                    "-XX:MaxNodeLimit=15000"
                };
            case JVM_DEFAULT -> new String[] {COLLECTOR};
        };
    }
}

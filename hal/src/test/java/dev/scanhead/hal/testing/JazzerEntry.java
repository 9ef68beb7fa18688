package dev.scanhead.hal.testing;

/** The static methods that Jazzer calls. Its one argument names the {@link FuzzTarget}. */
public final class JazzerEntry {
    private static FuzzTarget target;

    private JazzerEntry() {}

    public static void fuzzerInitialize(String[] args) throws ReflectiveOperationException {
        target = Class.forName(args[0])
                .asSubclass(FuzzTarget.class)
                .getConstructor()
                .newInstance();
    }

    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        target.test(input);
    }
}

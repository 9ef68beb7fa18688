package dev.scanhead.hal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * A target for {@code checks/fuzz}. As a test it is run on the seeds and past findings in {@code src/test/resources/fuzz}. Jazzer's
 * own JUnit runner would load its agent into the JVM whose allocation other tests measure.
 */
public interface FuzzTarget {
    /** Throws if the input shows a fault. */
    void test(byte[] input) throws Exception;

    @TestFactory
    default List<DynamicTest> keptCases() throws IOException {
        try (Stream<Path> files =
                Files.list(Path.of("src/test/resources/fuzz", getClass().getSimpleName()))) {
            List<DynamicTest> tests = files.sorted()
                    .map(file -> DynamicTest.dynamicTest(
                            file.getFileName().toString(), () -> test(Files.readAllBytes(file))))
                    .toList();
            assertThat(tests).isNotEmpty();
            return tests;
        }
    }
}

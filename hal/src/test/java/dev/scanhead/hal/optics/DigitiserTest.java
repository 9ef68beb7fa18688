package dev.scanhead.hal.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.scanhead.hal.testing.Allocation;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DigitiserTest {
    private static final int[] MODULE_EDGES = {20, 21, 22, 23, 26, 28, 29, 33, 34, 35, 37, 41, 42, 44, 47, 48};
    private static final int MODULES = 70;

    private final Digitiser digitiser = new Digitiser(4000);

    @ParameterizedTest
    @ValueSource(doubles = {2.3, 3.7, 11.1, 52})
    void findsEdgesToAFractionOfAPixel(double pixelsPerModule) {
        assertThat(edgesOf(line(pixelsPerModule, x -> 1, 0))).containsExactly(trueEdges(pixelsPerModule), within(0.15));
    }

    @Test
    void readsALineWhosePaperAtOneEndIsDarkerThanItsInkAtTheOther() {
        assertThat(edgesOf(line(9.5, x -> 1 - 0.9 * x, 0))).containsExactly(trueEdges(9.5), within(0.5));
    }

    @Test
    void aSlowChangeOfLightIsNoEdge() {
        assertThat(edgesOf(line(9.5, x -> 0.4 + 0.6 * Math.sin(Math.PI * x), 0)))
                .containsExactly(trueEdges(9.5), within(0.3));
    }

    @Test
    void noiseIsNoEdge() {
        assertThat(edgesOf(line(30, x -> 1, 0.03))).containsExactly(trueEdges(30), within(0.7));
        assertThat(edgesOf(line(30, x -> 0, 0.03))).isEmpty();
    }

    @Test
    void aBarThatRunsOffTheLineEndsWithIt() {
        float[] grey = new float[60];
        for (int i = 20; i < 40; i++) {
            grey[i] = 1;
        }
        assertThat(edgesOf(grey)).containsExactly(0, 20, 40, 60);
    }

    @Test
    void allocatesNothing() throws Exception {
        float[] grey = line(30, x -> 1, 0.03);
        digitiser.digitise(grey, grey.length);
        assertThat(Allocation.of(() -> digitiser.digitise(grey, grey.length))).isZero();
    }

    private double[] edgesOf(float[] grey) {
        return IntStream.range(0, digitiser.digitise(grey, grey.length))
                .mapToDouble(digitiser::edge)
                .toArray();
    }

    private static double[] trueEdges(double pixelsPerModule) {
        return IntStream.of(MODULE_EDGES).mapToDouble(e -> e * pixelsPerModule).toArray();
    }

    /** Each pixel is as dark as the share of it that bars cover. */
    private static float[] line(double pixelsPerModule, DoubleUnaryOperator light, double noise) {
        Random random = new Random(1);
        double[] edges = trueEdges(pixelsPerModule);
        float[] grey = new float[(int) (MODULES * pixelsPerModule)];
        for (int pixel = 0; pixel < grey.length; pixel++) {
            double ink = 0;
            for (int i = 0; i < edges.length; i += 2) {
                ink += Math.max(0, Math.min(pixel + 1, edges[i + 1]) - Math.max(pixel, edges[i]));
            }
            double lit = (1 - 0.8 * ink) * light.applyAsDouble((double) pixel / grey.length);
            grey[pixel] = (float) (lit + noise * random.nextGaussian());
        }
        return grey;
    }
}

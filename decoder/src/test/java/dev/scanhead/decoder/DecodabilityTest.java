package dev.scanhead.decoder;

import static dev.scanhead.decoder.Sweeps.MODULE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.scanhead.decoder.probe.Attempt;
import dev.scanhead.decoder.symbol.Options;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A probe's grades against the standards' formulas, on symbols with a known error. */
class DecodabilityTest {
    private static final Sample TEXT = Sample.code128("AIM1234");

    /** Its only twins are a 1 in the left half, whose bars are 3 modules, and a 1 in the right, whose bars are 4. */
    private static final Sample EAN = Sample.ean8("5149010");

    /** Met from either end, and in either polarity, the symbol must get the same grade. */
    private static void assertGraded(int[] sweep, double decodability, double inkSpread) {
        int[] inverse = Sweeps.replace(sweep, 0, 0, MODULE);
        List<Attempt> attempts = new ArrayList<>();
        Decoder decoder =
                new Decoder(Options.defaults().withInverse(Options.Inverse.AUTO), symbol -> {}, attempts::add);
        for (int[] widths : List.of(sweep, Sweeps.reversed(sweep), inverse)) {
            decoder.sweep(widths, 0, widths.length);
        }

        assertThat(attempts).hasSize(3).allSatisfy(attempt -> {
            assertThat(attempt.decodability()).isCloseTo(decodability, within(0.003));
            assertThat(attempt.inkSpread()).isCloseTo(inkSpread, within(0.03));
        });
    }

    private static int[] withEdgeMoved(Sample sample, int element, double modules) {
        int[] sweep = sample.clean().clone();
        sweep[element] += (int) (modules * MODULE);
        sweep[element + 1] -= (int) (modules * MODULE);
        return sweep;
    }

    /** V1 = K / (p/22) in Code 128 and K / (S/14) in EAN/UPC, where K is what is left of half a module. */
    @ParameterizedTest
    @ValueSource(doubles = {-0.3, 0.1, 0.2, 0.35})
    void aMisplacedEdgeLowersV1(double shift) {
        double v1 = (0.5 - Math.abs(shift)) / 0.5;

        assertGraded(withEdgeMoved(TEXT, 9, shift), v1, 0);
        assertGraded(withEdgeMoved(EAN, 5, shift), v1, 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.4, 0, 0.1, 0.25})
    void inkSpreadLowersV2(double spread) {
        assertGraded(TEXT.inked(spread), (1.75 - 3 * Math.abs(spread)) / 1.75, spread);
        assertGraded(EAN.inked(spread), (1 - 2 * Math.abs(spread)) / (15.0 / 13), spread);
    }
}

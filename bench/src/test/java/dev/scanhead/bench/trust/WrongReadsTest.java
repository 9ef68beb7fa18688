package dev.scanhead.bench.trust;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The short form of {@code bench/wrong-reads}. */
class WrongReadsTest {
    @Test
    void damagedLabelsAreReadRightlyOrNotAtAll() {
        WrongReads.Tally tally = WrongReads.scanDamaged(1, 10_000);

        assertThat(tally.wrong()).isEmpty();
        assertThat(tally.read()).isGreaterThan(4_500);
    }

    @Test
    void clutterGivesNothing() {
        assertThat(WrongReads.scanClutter(1, 5)).isEmpty();
    }
}

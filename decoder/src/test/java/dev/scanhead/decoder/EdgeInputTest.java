package dev.scanhead.decoder;

import static dev.scanhead.decoder.Sweeps.MODULE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scanhead.decoder.symbol.Options;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The decoder fed edge by edge, with times that are strange or wrong. */
class EdgeInputTest {
    private static final Sample LABEL = Sample.code128("EDGE-42");
    private static final int[] CLEAN = LABEL.clean();
    private static final int[] HEAD = Arrays.copyOf(CLEAN, 20);
    private static final int[] TAIL = Arrays.copyOfRange(CLEAN, 20, CLEAN.length);

    private final List<String> reads = new ArrayList<>();
    private final Decoder decoder = new Decoder(Options.defaults(), symbol -> reads.add(symbol.toString()));
    private long time;

    /** Elements, a light one first. The last is left open. */
    private void feed(int... widths) {
        for (int i = 0; i < widths.length; time += widths[i++]) {
            decoder.edge(time, i % 2 == 1);
        }
    }

    private List<String> endSweep() {
        decoder.endSweep(time);
        return reads;
    }

    @ParameterizedTest
    @ValueSource(longs = {0, -1_000_000_000_000L, Long.MAX_VALUE / 2, Long.MIN_VALUE / 2})
    void timeMayHaveAnyOrigin(long origin) {
        time = origin;
        feed(CLEAN);

        assertThat(endSweep()).containsExactly(LABEL.message());
    }

    @Test
    void aSymbolIsReportedOnceItsQuietZoneHasPassed() {
        feed(CLEAN);
        decoder.advance(time - Sweeps.QUIET_ZONE + 2 * MODULE);
        assertThat(reads).isEmpty();

        decoder.advance(time + 2 * MODULE);
        assertThat(reads).containsExactly(LABEL.message());
        time += Sweeps.QUIET_ZONE;
        assertThat(endSweep()).hasSize(1);
    }

    @Test
    void noSymbolIsReadAcrossLostEdges() {
        feed(HEAD);
        decoder.lost(time);
        feed(TAIL);
        assertThat(endSweep()).isEmpty();

        feed(HEAD);
        feed(TAIL);
        assertThat(endSweep()).containsExactly(LABEL.message());
    }

    @Test
    void timeThatRunsBackwardsCountsAsLostEdges() {
        feed(HEAD);
        time -= 1_000_000;
        feed(TAIL);
        feed(CLEAN);

        assertThat(endSweep()).containsExactly(LABEL.message());
    }

    @Test
    void anElementOfNoWidthJoinsItsNeighbours() {
        int[] split = Sweeps.replace(CLEAN, 9, 1, CLEAN[9] / 2, 0, CLEAN[9] / 2);
        feed(split);
        endSweep();
        decoder.sweep(split, 0, split.length);

        assertThat(reads).containsExactly(LABEL.message(), LABEL.message());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 24, 1_000_000})
    void aGapOfHoursIsAQuietZone(int hours) {
        feed(CLEAN);
        time += Duration.ofHours(hours).toNanos();
        feed(CLEAN);

        assertThat(endSweep()).containsExactly(LABEL.message(), LABEL.message());
    }

    @Test
    void everySymbolInASweepOfAMillionEdgesIsRead() {
        Random random = new Random(1);
        int symbols = 1000;
        for (int i = 0; i < symbols; i++) {
            feed(random.ints(1000, MODULE, 4 * MODULE).toArray());
            feed(CLEAN);
        }

        assertThat(endSweep()).hasSize(symbols).containsOnly(LABEL.message());
    }

    @Test
    void wildTimesLeaveTheDecoderSound() {
        Random random = new Random(2);
        for (int i = 0; i < 100_000; i++) {
            decoder.edge(random.nextLong() >> random.nextInt(64), random.nextBoolean());
        }
        decoder.lost(time);
        feed(CLEAN);

        assertThat(endSweep()).containsExactly(LABEL.message());
    }

    @Test
    void strokesGivenAsWidthsFollowEachOtherInTime() {
        List<Long> times = new ArrayList<>();
        Decoder wand = new Decoder(Options.defaults().withWand(true), symbol -> times.add(symbol.startTime()));
        wand.sweep(CLEAN, 0, CLEAN.length);
        wand.sweep(CLEAN, 0, CLEAN.length);

        assertThat(times)
                .containsExactly(
                        (long) CLEAN[0], (long) CLEAN[0] + Arrays.stream(CLEAN).sum());
    }

    @Test
    void aWandsStrokeEndsWithItsPause() {
        decoder.configure(Options.defaults().withWand(true));
        for (int stroke = 0; stroke < 3; stroke++) {
            feed(CLEAN);
            time += 1000 * MODULE;
        }
        decoder.advance(time);

        assertThat(reads).hasSize(3).containsOnly(LABEL.message());
        assertThat(decoder.sweeps()).isEqualTo(3);
    }
}

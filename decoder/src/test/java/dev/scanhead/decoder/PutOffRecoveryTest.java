package dev.scanhead.decoder;

import static dev.scanhead.decoder.Sweeps.MODULE;
import static dev.scanhead.decoder.Sweeps.leavingAfter;
import static dev.scanhead.decoder.Sweeps.replace;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scanhead.decoder.probe.Attempt;
import dev.scanhead.decoder.probe.Decision;
import dev.scanhead.decoder.probe.Probe;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Recovery waits for the strict pass, and no label is lost or held for long by that. */
class PutOffRecoveryTest implements Probe {
    private static final Sample TEXT = Sample.code128("Wareh0use");
    private static final Sample EAN = Sample.ean13("400638133393");
    private static final int[] BLANK = {100 * MODULE};
    private static final int[] CROWDED = replace(TEXT.clean(), 0, 1, 9 * MODULE, 2 * MODULE, 5 * MODULE / 2);
    private static final int MILLISECOND = 1_000_000;

    private final List<Symbol> sent = new ArrayList<>();
    private final List<Decision> decisions = new ArrayList<>();
    private final Decoder decoder = new Decoder(Options.defaults(), this::take, this);

    private void take(Symbol symbol) {
        if (symbol.claim()) {
            sent.add(symbol.copy());
        }
    }

    @Override
    public void onAttempt(Attempt attempt) {}

    @Override
    public void onDecision(Decision decision) {
        decisions.add(decision);
    }

    private void sweep(int times, int[] widths) {
        for (int i = 0; i < times; i++) {
            decoder.sweep(widths, 0, widths.length);
        }
    }

    private static int[] head(Sample label) {
        return leavingAfter(label.clean(), label.clean().length * 3 / 4 | 1);
    }

    @Test
    void partsOfALabelThatTheStrictPassGoesOnToReadAreNeverExamined() {
        sweep(4, head(TEXT));
        sweep(20, TEXT.clean());

        assertThat(sent).extracting(Symbol::sweep).containsExactly(4L);
        assertThat(decisions).extracting(Decision::outcome).containsExactly(Decision.Outcome.READ);
    }

    @Test
    void aLabelThatWasSentIsNotHeldAgainstTheNextWhenItsSweepIsExamined() {
        int[] print = new int[41];
        Arrays.fill(print, 3 * MODULE);
        print[0] = 50 * MODULE;
        for (int serial = 0; serial < 300; serial++) {
            int[] label = Sample.code128(Integer.toString(serial)).clean();
            sweep(1, replace(label, label.length - 1, 1, print));
        }

        assertThat(sent).hasSize(300);
    }

    @Test
    void aCheckDigitIsWeighedAtOnceAgainstTheSweepsThatWerePutOff() {
        sweep(2, head(EAN));
        assertThat(decisions).isEmpty();

        sweep(1, EAN.clean());
        assertThat(decisions).extracting(Decision::sweep).startsWith(0L);
        assertThat(sent).extracting(Symbol::sweep).containsExactly(2L);
    }

    @Test
    void aDamagedLabelIsSentOnceTheStrictPassHasHadSixSweeps() {
        sweep(20, CROWDED);

        assertThat(sent).extracting(Symbol::sweep).containsExactly(6L);
    }

    @Test
    void orWhenItsBarsLeave() {
        sweep(2, CROWDED);
        assertThat(sent).isEmpty();

        sweep(3, BLANK);
        assertThat(sent).extracting(Symbol::toString).containsExactly(TEXT.message());
    }

    @Test
    void orWhenTheInputEnds() {
        sweep(3, CROWDED);
        decoder.finish();

        assertThat(sent).extracting(Symbol::toString).containsExactly(TEXT.message());
    }

    @Test
    void orWhenTheEngineFallsSilent() {
        sweep(4, CROWDED);
        decoder.advance(200 * MILLISECOND);

        assertThat(sent).extracting(Symbol::toString).containsExactly(TEXT.message());
    }

    @Test
    void aSlowEngineWaitsForNothing() {
        int[] slow = CROWDED.clone();
        slow[0] += 150 * MILLISECOND;
        sweep(20, slow);

        assertThat(sent).singleElement().matches(symbol -> symbol.sweep() + 1 == symbol.agreeingSweeps());
    }

    @Test
    void aSweepThatIsTooLongToKeepIsExaminedAtOnce() {
        int[] stripes = new int[2001];
        Arrays.fill(stripes, MODULE);
        stripes[0] = 50 * MODULE;
        stripes[2000] = 50 * MODULE;
        sweep(20, replace(CROWDED, CROWDED.length - 1, 1, stripes));

        assertThat(sent).singleElement().matches(symbol -> symbol.sweep() + 1 == symbol.agreeingSweeps());
    }
}

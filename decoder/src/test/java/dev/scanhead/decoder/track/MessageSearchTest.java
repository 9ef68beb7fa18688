package dev.scanhead.decoder.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class MessageSearchTest {
    private static final float BEST = 20;

    private final Calibration odds = new Calibration();
    private final MessageSearch search = new MessageSearch();

    @Test
    void findsTheBestMessageThoughAPoorOneComesFirst() {
        show("11111114", 1);
        offer(0, 0, 10);
        offer(7, 3, 2);
        assertThat(lead()).isNotEqualTo(MessageSearch.NO_MESSAGE);
        assertThat(search.message.data().toString()).endsWith("11111113");
    }

    @Test
    void theCheckDoesNotOverruleTheEvidence() {
        show("11111114", 1e-9f);
        offer(7, 3, Thresholds.TIE + 1);
        assertThat(lead()).isEqualTo(MessageSearch.NO_MESSAGE);
    }

    @Test
    void theLeadIsTheDistanceToTheNearestValidRival() {
        show("11111113", 1e-9f);
        offer(0, 2, 3);
        offer(7, 2, 4);
        assertThat(lead()).isCloseTo(7, within(0.01f));
    }

    private void show(String digits, float flawOdds) {
        digits.chars().forEach(digit -> odds.scores.offer(odds.scores.addSlot(), digit - '0', BEST));
        Arrays.fill(odds.flawOdds, flawOdds);
    }

    private void offer(int slot, int digit, float behind) {
        odds.scores.offer(slot, digit, BEST - behind);
    }

    private float lead() {
        return search.leadOfBest(DigitFormat.LONG, odds);
    }
}

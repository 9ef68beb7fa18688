package dev.scanhead.decoder.track;

import static dev.scanhead.decoder.probe.Decision.Outcome.READ;
import static dev.scanhead.decoder.probe.Decision.Outcome.REFUSE;
import static dev.scanhead.decoder.probe.Decision.Outcome.WAIT;
import static dev.scanhead.decoder.track.DigitFormat.COMMON;
import static dev.scanhead.decoder.track.DigitFormat.LONG;
import static dev.scanhead.decoder.track.DigitFormat.OPEN;
import static dev.scanhead.decoder.track.DigitFormat.SHORT;
import static dev.scanhead.decoder.track.Thresholds.RECENT_SWEEPS;
import static dev.scanhead.decoder.track.TrackerDriver.LEFT;
import static dev.scanhead.decoder.track.TrackerDriver.RIGHT;
import static dev.scanhead.decoder.track.TrackerDriver.SWEEPS_PER_SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scanhead.decoder.observation.Observation;
import dev.scanhead.decoder.probe.Decision;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.Symbol;
import java.time.Duration;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** The rules of evidence, with made-up formats and observations. */
class TrackerTest {
    private static final String LABEL = "12345672";

    /** It differs from {@link #LABEL} in two digits, the fewest that pass the check. */
    private static final String LOOKALIKE = "12945072";

    private static final String UNLIKE = "98761234";

    /** Scores in nats: of a character that fits very well, and of one that barely fits. */
    private static final float SOUND = 14;

    private static final float POOR = 2;

    private TrackerDriver driver = new TrackerDriver(Options.defaults());

    private void clean(int sweeps, String digits) {
        driver.sweeps(sweeps, () -> driver.strict(LONG, LEFT, digits, 1));
    }

    private void fitted(int sweeps, String slots, float score) {
        fitted(sweeps, LONG, LEFT, slots, score);
    }

    private void fitted(int sweeps, DigitFormat format, int place, String slots, float score) {
        driver.sweeps(sweeps, () -> driver.tracker.observe(driver.fitted(format, place, slots, score)));
    }

    private void assertDecision(Decision.Outcome outcome, String reason) {
        assertThat(driver.latestDecision().reason()).contains(reason);
        assertThat(driver.latestDecision().outcome()).isEqualTo(outcome);
    }

    /** The least score at which a scan, given that score, reads. It leaves {@link #driver} at that scan. */
    private float leastScoreThatReads(Consumer<Float> scan) {
        return leastScoreThatReads(LABEL, scan);
    }

    private float leastScoreThatReads(String label, Consumer<Float> scan) {
        for (int tenths = 1; tenths <= 20 * SOUND; tenths++) {
            driver = new TrackerDriver(Options.defaults());
            scan.accept(tenths / 10f);
            driver.tracker.finish();
            if (!driver.reads.isEmpty()) {
                assertThat(driver.sent()).containsExactly(label);
                return tenths / 10f;
            }
        }
        throw new AssertionError("it never reads");
    }

    // A track is a run of bars that persists.

    @Test
    void barsThatStayKeepTheirTrackThoughNothingDecodes() {
        clean(1, LABEL);
        driver.unreadable(2 * SWEEPS_PER_SECOND);
        clean(1, LABEL);

        assertThat(driver.reads).hasSize(2);
        assertThat(driver.sent()).containsExactly(LABEL);
    }

    @Test
    void otherPrintDoesNotKeepATrackAlive() {
        clean(1, LABEL);
        driver.changePrint();
        driver.unreadable(2 * SWEEPS_PER_SECOND);
        clean(1, LABEL);

        assertThat(driver.sent()).containsExactly(LABEL, LABEL);
    }

    @Test
    void aMirroredSweepAddsToTheSameTrack() {
        driver.blank(1);
        fitted(1, "12345...", 2 * SOUND);
        driver.sweeps(1, () -> {
            Observation tail = driver.fitted(LONG, LEFT, "....5672", 2 * SOUND);
            Observation mirrored = driver.fitted(LONG, RIGHT, "2765....", SOUND);
            tail.locate(mirrored.startTime(), mirrored.endTime(), tail.modules(), true, false);
            driver.tracker.observe(tail);
        });
        driver.tracker.finish();

        assertThat(driver.sent()).containsExactly(LABEL);
    }

    // A track gives one message.

    @Test
    void aLookalikeIsNotSentWhileTheFirstMessageStillFits() {
        for (int round = 0; round < 10; round++) {
            clean(3, LABEL);
            clean(1, LOOKALIKE);
        }
        assertDecision(WAIT, "the label that was just read there, with a flaw at symbol character 3");
        driver.tracker.finish();

        assertThat(driver.sent()).containsExactly(LABEL);
    }

    @Test
    void aLabelThatIsChangedWithoutAGapIsSentAfterSeveralSweeps() {
        clean(1, LABEL);
        clean(RECENT_SWEEPS / 2, LOOKALIKE);

        assertThat(driver.sent()).containsExactly(LABEL, LOOKALIKE);
    }

    @Test
    void aLookalikeAfterAGapIsSentAtOnce() {
        clean(1, LABEL);
        driver.blank(3);
        clean(1, LOOKALIKE);

        assertThat(driver.sent()).containsExactly(LABEL, LOOKALIKE);
    }

    @Test
    void anotherAddOnIsAnotherMessageOnceThreeSweepsShowIt() {
        driver = new TrackerDriver(Options.defaults().withAddOns(true));
        withAddOn(2, 11);
        withAddOn(2, 12);
        assertThat(driver.sent()).containsOnlyOnce(LABEL + "11").doesNotContain(LABEL + "12");

        withAddOn(1, 12);
        assertThat(driver.sent()).endsWith(LABEL + "12");
        assertThat(driver.reads.get(4).track()).isNotEqualTo(driver.reads.get(0).track());
    }

    private void withAddOn(int sweeps, int value) {
        driver.sweeps(sweeps, () -> {
            Observation observation = driver.fitted(LONG, LEFT, LABEL, 2 * SOUND);
            observation.setAddOn(2, value, true);
            driver.tracker.observe(observation);
        });
    }

    // The same flaw seen twice is one piece of evidence.

    @Test
    void aRestingBeamCannotTurnAPoorFitIntoARead() {
        fitted(400, LABEL, POOR);
        assertDecision(WAIT, "a flaw in the print could have spelled");
        driver.tracker.finish();

        assertThat(driver.reads).isEmpty();
    }

    @Test
    void aBeamThatRestsForLongGainsNothingByIt() {
        float usual = leastScoreThatReads(score -> fitted(10, LABEL, score));

        driver = new TrackerDriver(Options.defaults());
        fitted(1000, LABEL, usual - 0.5f);
        driver.tracker.finish();

        assertThat(driver.reads).isEmpty();
    }

    @Test
    void twoWeakCharactersAmongSoundOnesNeedMoreThanTwoAmongTheirLike() {
        float even = leastScoreThatReads(score -> fitted(4, LABEL, score));

        driver = new TrackerDriver(Options.defaults());
        driver.sweeps(4, () -> {
            Observation observation = driver.fitted(LONG, LEFT, "12?45?72", SOUND);
            observation.scores().offer(2, 3, even);
            observation.scores().offer(5, 6, even);
            driver.tracker.observe(observation);
        });
        driver.tracker.finish();

        assertThat(driver.reads).isEmpty();
    }

    @Test
    void differentLooksAreWorthMoreThanTheSameLooksRepeated() {
        float same = leastScoreThatReads(score -> {
            fitted(4, "123456..", score);
            fitted(4, "..345672", score);
        });
        float different = leastScoreThatReads(score -> {
            for (String look : new String[] {"1234....", "12345...", "123456..", "1234567."}) {
                fitted(1, look, score);
            }
            for (String look : new String[] {".2345672", "..345672", "...45672", "....5672"}) {
                fitted(1, look, score);
            }
        });

        assertThat(different).isLessThan(same);
    }

    // Evidence against counts.

    @Test
    void aCleanSweepWaitsIfEarlierOnesSawAnotherCharacter() {
        fitted(3, "12345...", SOUND);
        clean(1, LOOKALIKE);

        assertThat(driver.reads).isEmpty();
        assertDecision(WAIT, "a flaw in the print could have spelled symbol character");
    }

    @Test
    void aCleanSweepWaitsIfEarlierOnesFoundDamageInTwoCharacters() {
        fitted(3, "12?45?72", SOUND);
        clean(1, LOOKALIKE);

        assertThat(driver.reads).isEmpty();
        assertDecision(WAIT, "a flaw in the print could have spelled symbol character 3");
    }

    @Test
    void aCleanSweepIsSentIfTheCheckCoversTheOneDamagedCharacter() {
        fitted(3, "12?45672", SOUND);
        clean(1, LABEL);

        assertThat(driver.sent()).containsExactly(LABEL);
    }

    @Test
    void sweepsThatFoundOnlyDamageSpeakAgainstACharacter() {
        float unopposed = leastScoreThatReads(score -> fitted(1, LABEL, score));
        float opposed = leastScoreThatReads(score -> {
            fitted(8, "????5...", score);
            fitted(1, LABEL, score);
        });

        assertThat(opposed).isGreaterThan(unopposed);
    }

    @Test
    void aReadingIsRefusedIfItsCharactersWereSeenInALongerSymbol() {
        fitted(2, "1234765.", SOUND);
        driver.sweeps(3, () -> driver.strict(SHORT, LEFT + 12, "3476", 1));
        assertDecision(REFUSE, "part of a longer symbol");
        assertThat(driver.reads).isEmpty();

        driver.blank(3);
        driver.sweeps(1, () -> driver.strict(SHORT, LEFT + 12, "3476", 1));
        assertThat(driver.sent()).containsExactly("3476");
    }

    @Test
    void barsCloseBeyondTheEndRefuseAFormatThatNeedsClearance() {
        driver.sweeps(5, () -> {
            Observation observation = driver.fitted(OPEN, LEFT, LABEL, SOUND);
            observation.identify(OPEN, Observation.CLEAR, 6);
            driver.tracker.observe(observation);
        });
        assertDecision(WAIT, "part of a longer symbol");
        driver.tracker.finish();

        assertThat(driver.reads).isEmpty();
    }

    // A clean sweep is sent at once, a repaired reading may wait, and no rule refuses for ever.

    @Test
    void aCleanSweepIsSentBeforeItEnds() {
        driver.sweeps(1, () -> {
            driver.strict(LONG, LEFT, LABEL, 1);
            assertThat(driver.sent()).containsExactly(LABEL);
        });

        assertThat(driver.reads.get(0).recovered()).isFalse();
        assertDecision(READ, "a clean sweep");
    }

    @Test
    void aMarginalReadingThatEverySweepGaveIsSentWhenItsTrackEnds() {
        Consumer<Runnable> assertSentOnlyAfter = event -> {
            driver = new TrackerDriver(Options.defaults());
            driver.sweeps(2, () -> driver.strict(LONG, LEFT, LABEL, 2));
            assertThat(driver.reads).isEmpty();

            event.run();
            assertDecision(READ, "every sweep gave it, until it left the view");
            assertThat(driver.sent()).containsExactly(LABEL);
        };

        assertSentOnlyAfter.accept(() -> driver.unreadable(Thresholds.LOST_SWEEPS));
        assertSentOnlyAfter.accept(() -> driver.blank(3));
        assertSentOnlyAfter.accept(
                () -> driver.tracker.advance(Duration.ofSeconds(1).toNanos()));
        assertSentOnlyAfter.accept(() -> driver.tracker.finish());
    }

    @Test
    void marginalBarsThatOccurByChanceAreSentUnweighedOnlyIfAllTheViewGaveThem() {
        Runnable twoMarginalSweeps = () -> {
            driver.sweeps(2, () -> driver.strict(COMMON, LEFT, UNLIKE, 2));
            driver.tracker.finish();
        };
        twoMarginalSweeps.run();
        assertThat(driver.sent()).containsExactly(UNLIKE);

        driver = new TrackerDriver(Options.defaults());
        clean(10, LABEL);
        twoMarginalSweeps.run();
        assertThat(driver.sent()).containsExactly(LABEL);
    }

    @Test
    void aSweepThatHadTheViewToItselfNeedsLessThanOneAmongMany() {
        float alone = leastScoreThatReads(score -> fitted(1, LABEL, score));
        float amongMany = leastScoreThatReads(score -> {
            driver.unreadable(5);
            fitted(1, LABEL, score);
        });

        assertThat(alone).isLessThan(amongMany - 1);
    }

    @Test
    void anEndThatOneSweepMissedWaitsForManyMore() {
        fitted(1, OPEN, LEFT, LABEL + ".", SOUND);

        fitted(5, OPEN, LEFT, LABEL, SOUND);
        assertDecision(WAIT, "could be part of a longer symbol");
        assertThat(driver.reads).isEmpty();

        fitted(RECENT_SWEEPS, OPEN, LEFT, LABEL, SOUND);
        assertThat(driver.sent()).containsExactly(LABEL);
    }

    @Test
    void aCleanLookalikeOfARepairedLabelWaits() {
        fitted(3, LABEL, SOUND);

        clean(1, "12945108");

        assertThat(driver.latestDecision().outcome()).isEqualTo(WAIT);
        assertThat(driver.sent()).containsExactly(LABEL);
    }

    @Test
    void aSoundLabelThatStaysIsSentWhateverSpokeAgainstIt() {
        fitted(30, "1234567.", SOUND);
        clean(1, LOOKALIKE);
        assertThat(driver.reads).isEmpty();

        clean(RECENT_SWEEPS / 2, LOOKALIKE);
        assertThat(driver.sent()).containsExactly(LOOKALIKE);
    }

    @Test
    void aCleanSweepIsSentAtOnceThoughAMarginalOneCameFirst() {
        driver.sweeps(1, () -> driver.strict(LONG, LEFT, LABEL, 3));

        clean(1, LABEL);

        assertThat(driver.sent()).containsExactly(LABEL);
    }

    @Test
    void aMarginalLookalikeThatStaysIsSent() {
        driver = new TrackerDriver(Options.defaults().withRecovery(false));
        clean(1, LABEL);

        driver.sweeps(RECENT_SWEEPS, () -> driver.strict(LONG, LEFT, LOOKALIKE, 2));

        assertThat(driver.sent()).containsExactly(LABEL, LOOKALIKE);
    }

    // Parts join only within one track.

    @Test
    void aHeadAndATailJoinAtTheLengthWhereTheyOverlap() {
        fitted(3, COMMON, LEFT, "123456..", SOUND);
        assertDecision(WAIT, "only part of the symbol has been seen");
        fitted(3, COMMON, LEFT, "..345672", SOUND);
        driver.tracker.finish();

        assertThat(driver.sent()).containsExactly(LABEL);
    }

    @Test
    void aPartWithNeitherEndFillsTheMiddle() {
        fitted(2, "1234....", SOUND);
        fitted(2, ".23456..", SOUND);
        fitted(2, "......72", SOUND);
        driver.tracker.finish();

        assertThat(driver.sent()).containsExactly(LABEL);
    }

    @Test
    void partsDoNotJoinAcrossAGap() {
        fitted(3, "123456..", SOUND);
        driver.blank(3);
        fitted(3, "..345672", SOUND);
        driver.tracker.finish();

        assertThat(driver.reads).isEmpty();
    }

    @Test
    void partsAtDifferentPlacesDoNotJoin() {
        fitted(4, LONG, LEFT, "1234....", SOUND);
        fitted(4, LONG, RIGHT, "....5672", SOUND);
        driver.tracker.finish();

        assertThat(driver.reads).isEmpty();
    }

    @Test
    void halvesThatShareNothingJoinOnlyIfOneSoonFollowsTheOther() {
        fitted(3, "1234....", SOUND);
        driver.unreadable(RECENT_SWEEPS);
        fitted(3, "....5672", SOUND);
        driver.tracker.finish();

        assertThat(driver.reads).isEmpty();
    }

    // Track numbers.

    @Test
    void labelsInOneSweepHaveANumberEach() {
        driver.sweeps(5, () -> {
            driver.strict(LONG, LEFT, LABEL, 1);
            driver.strict(LONG, RIGHT, UNLIKE, 1);
        });

        assertThat(driver.reads).hasSize(10).map(Symbol::track).containsOnly(0L, 1L);
        assertThat(driver.sent()).containsExactly(LABEL, UNLIKE);
    }

    @Test
    void aLabelGetsANewNumberOnlyAfterTheSameSymbolTimeOutOfView() {
        for (int millis : new int[] {200, 500, 5000}) {
            driver = new TrackerDriver(Options.defaults().withSameSymbolTime(Duration.ofMillis(millis)));
            int sweeps = millis * SWEEPS_PER_SECOND / 1000;
            clean(1, LABEL);
            driver.blank(sweeps - 2);
            clean(1, LABEL);
            assertThat(driver.sent()).as("within %d ms", millis).hasSize(1);

            driver.blank(sweeps);
            clean(1, LABEL);
            assertThat(driver.sent()).as("after %d ms", millis).hasSize(2);
        }
    }

    @Test
    void resetDropsAWaitingReadingAndCountsSweepsAnew() {
        driver.sweeps(2, () -> driver.strict(LONG, LEFT, LABEL, 2));
        driver.tracker.reset();
        driver.tracker.finish();

        assertThat(driver.reads).isEmpty();
        assertThat(driver.tracker.clock().present()).isZero();
    }

    // What a probe hears, besides the reasons above.

    @Test
    void aProbeHearsOfEachSweepUntilTheLabelIsRead() {
        driver = new TrackerDriver(Options.defaults().withRedundancy(3));
        clean(5, LABEL);

        assertThat(driver.decisions)
                .map(decision -> decision.sweep() + " " + decision.outcome() + ": " + decision.reason())
                .containsExactly(
                        "0 WAIT: 1 of the 3 sweeps that must agree",
                        "1 WAIT: 2 of the 3 sweeps that must agree",
                        "2 READ: 3 sweeps agree");
        assertThat(driver.decisions)
                .map(Decision::track)
                .containsOnly(driver.reads.get(0).track());
        assertThat(driver.decisions).map(Decision::message).containsOnly("]C0" + LABEL);
    }

    @Test
    void aProbeHearsWhichCharacterIsMissing() {
        fitted(1, "12?45672", SOUND);

        assertDecision(WAIT, "symbol character 3 has not been seen clearly");
        assertThat(driver.latestDecision().message()).isNull();
        assertThat(driver.latestDecision().recovered()).isTrue();
    }

    @Test
    void aProbeHearsThatTheCheckFails() {
        fitted(20, "12345673", SOUND);

        assertDecision(WAIT, "fail the symbol's check");
    }

    @Test
    void aProbeHearsThatTheEndsMustRecur() {
        fitted(1, COMMON, LEFT, LABEL, SOUND);

        assertDecision(WAIT, "part of a longer symbol, or other print");
    }

    @Test
    void aProbeHearsWhichOptionRefusesAReading() {
        driver = new TrackerDriver(Options.defaults().withLengths(LONG.symbology(), 9, 20));
        clean(1, LABEL);

        assertDecision(REFUSE, "length 8, the least allowed is 9");
        assertThat(driver.reads).isEmpty();
    }
}

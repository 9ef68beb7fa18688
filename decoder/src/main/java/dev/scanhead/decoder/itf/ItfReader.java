package dev.scanhead.decoder.itf;

import static dev.scanhead.decoder.itf.ItfTable.PAIR_ELEMENTS;
import static dev.scanhead.decoder.itf.ItfTable.START_ELEMENTS;
import static dev.scanhead.decoder.itf.ItfTable.STOP_ELEMENTS;
import static dev.scanhead.decoder.symbol.Symbology.ITF;
import static dev.scanhead.decoder.widenarrow.WideNarrowGauge.LEAST_DECODABILITY;
import static dev.scanhead.decoder.widenarrow.WideNarrowGauge.NONE;

import dev.scanhead.decoder.ean.EanTable;
import dev.scanhead.decoder.sweep.Fault;
import dev.scanhead.decoder.sweep.Findings;
import dev.scanhead.decoder.sweep.Reading;
import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.sweep.SymbolReader;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.Options.Check;
import dev.scanhead.decoder.widenarrow.CheckModifier;
import dev.scanhead.decoder.widenarrow.Evidence;
import dev.scanhead.decoder.widenarrow.WideNarrowGauge;

/**
 * Reads Interleaved 2 of 5. Its Start and Stop also occur among the digits, so a sweep that leaves the symbol part-way
 * can show a perfect shorter one. A reading must get past {@link Fragments}, and unless the options fix the length,
 * several sweeps must agree on it.
 */
public final class ItfReader implements SymbolReader {
    private static final int PAIRS = 100;
    private static final int ITF_14 = 14;

    private final WideNarrowGauge gauge;
    private final Evidence evidence;
    private final Fragments fragments;
    private final int[] digits = new int[2 * Reading.MAX_CHARACTERS];
    private final Check check;
    private final boolean fixedLength;
    private final boolean wand;

    public ItfReader(Options options) {
        check = options.check(ITF);
        fixedLength = options.minLength(ITF) == options.maxLength(ITF);
        wand = options.wand();
        gauge = new WideNarrowGauge(PAIR_ELEMENTS, PAIRS, ItfTable::pattern, wand);
        evidence = new Evidence(wand);
        fragments = new Fragments(wand);
    }

    @Override
    public boolean read(Sweep sweep, int first, Reading reading) {
        if (first + START_ELEMENTS + PAIR_ELEMENTS + STOP_ELEMENTS >= sweep.count()) {
            return false;
        }
        int pair = open(sweep, first, false);
        boolean reversed = pair == NONE;
        if (reversed) {
            pair = open(sweep, first, true);
        }
        if (pair == NONE) {
            return false;
        }
        reading.begin(ITF, first, reversed);
        evidence.open(sweep.width(first - 1) / gauge.module());
        evidence.add(gradeGuard(sweep, first, reversed, reversed));
        readPairs(sweep, reading, pair);
        fragments.notePassedEnds(sweep, reading);
        return close(sweep, reading) && interpret(sweep, reading);
    }

    /** The first pair of digits, if Start is here, or from behind Stop. Otherwise NONE. */
    private int open(Sweep sweep, int first, boolean reversed) {
        if (!(reversed ? Glance.mayBeStop(sweep, first) : Glance.mayBeStart(sweep, first))) {
            return NONE;
        }
        int value = gauge.measureFirst(sweep, first + guardElements(reversed), reversed);
        return value != NONE && gradeGuard(sweep, first, reversed, reversed) > LEAST_DECODABILITY ? value : NONE;
    }

    private void readPairs(Sweep sweep, Reading reading, int firstPair) {
        int edge = reading.first() + guardElements(reading.reversed());
        int count = 0;
        for (int pair = firstPair; pair != NONE; ) {
            reading.characters()[count++] = pair;
            evidence.add(gauge.decodability());
            edge += PAIR_ELEMENTS;
            boolean room = edge + PAIR_ELEMENTS < sweep.count() && count < Reading.MAX_CHARACTERS;
            pair = room ? gauge.measureNext(sweep, edge, reading.reversed()) : NONE;
        }
        reach(sweep, reading, edge, count);
    }

    private boolean close(Sweep sweep, Reading reading) {
        int edge = reading.last();
        boolean reversed = reading.reversed();
        int last = edge + guardElements(!reversed);
        double decodability = last < sweep.count() ? gradeGuard(sweep, edge, reversed, !reversed) : 0;
        if (decodability <= LEAST_DECODABILITY) {
            return failAt(sweep, reading, edge);
        }
        evidence.add(decodability);
        reach(sweep, reading, last, reading.count());
        return evidence.close(reading, sweep.width(last) / gauge.module());
    }

    /** Tells bars that ran out from bars that went wrong. */
    private static boolean failAt(Sweep sweep, Reading reading, int edge) {
        int end = Math.min(edge + PAIR_ELEMENTS, sweep.count());
        boolean ranOut =
                end == sweep.count() || sweep.between(edge, end) > 2 * sweep.span(edge - PAIR_ELEMENTS, PAIR_ELEMENTS);
        Fault unfinished = reading.reversed() ? Fault.NO_START : Fault.NO_STOP;
        return reading.fail(ranOut ? unfinished : Fault.NO_CHARACTER, edge, end);
    }

    private boolean interpret(Sweep sweep, Reading reading) {
        int length = 2 * reading.count();
        for (int i = 0; i < reading.count(); i++) {
            int pair = reading.characters()[reading.reversed() ? reading.count() - 1 - i : i];
            digits[2 * i] = pair / 10;
            digits[2 * i + 1] = pair % 10;
        }
        int found = digits[length - 1];
        int expected = EanTable.checkDigit(digits, length - 1);
        if (check != Check.OFF && found != expected) {
            return reading.fail(Fault.CHECK_DIGIT, reading.first(), reading.last(), found, expected);
        }
        if (!fragments.isWhole(sweep, reading)) {
            return false;
        }
        boolean lengthIsLikely = fixedLength || (length == ITF_14 && found == expected);
        if (!lengthIsLikely && !Fragments.standsClear(sweep, reading, gauge.module())) {
            return false;
        }
        reading.data().setModifier(CheckModifier.of(check));
        reading.data().addDigits(digits, 0, check == Check.STRIP ? length - 1 : length);
        if (reading.reversed()) {
            reading.turnAround();
        }
        return reading.succeed(fixedLength || wand ? evidence.sweepsNeeded() : Evidence.DOUBTFUL);
    }

    private void reach(Sweep sweep, Reading reading, int last, int count) {
        reading.reach(last, count, (int) (sweep.between(reading.first(), last) / gauge.module()));
    }

    private double gradeGuard(Sweep sweep, int from, boolean reversed, boolean isStop) {
        return gauge.gradeGuard(sweep, from, reversed, guardElements(isStop), isStop ? ItfTable.STOP : ItfTable.START);
    }

    private static int guardElements(boolean isStop) {
        return isStop ? STOP_ELEMENTS : START_ELEMENTS;
    }

    @Override
    public void describe(Sweep sweep, Reading reading, Findings findings) {
        boolean reversed = reading.reversed();
        int edge = reading.first() + guardElements(reversed);
        double inkSpread = 0;
        for (int i = 0; i < reading.count(); i++, edge += PAIR_ELEMENTS) {
            int pair = i == 0 ? gauge.measureFirst(sweep, edge, reversed) : gauge.measureNext(sweep, edge, reversed);
            findings.glyph(edge, edge + PAIR_ELEMENTS, "" + pair / 10 + pair % 10, gauge.decodability());
            inkSpread += gauge.inkSpread();
            if (i == 0) {
                describeGuard(sweep, reading.first(), reversed, reversed, findings);
            }
        }
        if (evidence.isClosed()) {
            describeGuard(sweep, edge, reversed, !reversed, findings);
        }
        findings.inkSpread(inkSpread / reading.count());
        evidence.describeQuietZones(findings);
    }

    private void describeGuard(Sweep sweep, int from, boolean reversed, boolean isStop, Findings findings) {
        double decodability = gradeGuard(sweep, from, reversed, isStop);
        findings.glyph(from, from + guardElements(isStop), isStop ? "Stop" : "Start", decodability);
    }
}

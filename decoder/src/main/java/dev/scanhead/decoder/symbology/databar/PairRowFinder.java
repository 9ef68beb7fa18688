package dev.scanhead.decoder.symbology.databar;

import static dev.scanhead.decoder.symbology.databar.SegmentRow.ANCHOR;

import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.Symbology;
import org.jspecify.annotations.Nullable;

/**
 * Finds Omnidirectional and Expanded rows. Both are made of pairs: a finder, with a character on each side whose
 * elements run towards it. Finders face forwards and begin with a space, or face backwards and begin with a bar, in
 * turn, so one finder tells the direction of the sweep.
 */
final class PairRowFinder implements RowFinder {
    private static final int CHARACTER_ELEMENTS = 8;
    private static final int PAIR_SEGMENTS = 3;

    /** A finder is no further out than this in any distance between like edges. */
    private static final float MOST_FINDER_ERROR = 0.9f;

    /** A row whose characters do not read this well is not worth a look as the other kind of symbol. */
    private static final float GOOD_ERROR = 0.4f;

    private static final float CLEAN_ERROR = 0.25f;

    private final ExpandedFormat expanded = new ExpandedFormat();
    private final SegmentRow rival = new SegmentRow();
    private final boolean readsOmni;
    private final boolean readsExpanded;
    private final Options.Inverse inverse;

    PairRowFinder(Options options) {
        readsOmni = options.reads(Symbology.DATABAR);
        readsExpanded = options.reads(Symbology.DATABAR_EXPANDED);
        inverse = options.inverse();
    }

    @Override
    public int reach() {
        return FinderTable.ELEMENTS + CHARACTER_ELEMENTS + 2;
    }

    /** Elements of a character can pass for a finder, so of rows that overlap, the one that reads best is taken. */
    @Override
    public boolean find(Sweep sweep, int from, int to, SegmentRow row) {
        if (!findFirst(sweep, from, to, row, null)) {
            return false;
        }
        int edge = row.segments[ANCHOR].from + 1;
        rival.allowsRepair = row.allowsRepair;
        while (!(row.isWhole() && row.isWithin(CLEAN_ERROR))
                && findFirst(sweep, edge, Math.min(to, row.to()), rival, row)) {
            RowSegment anchor = rival.segments[ANCHOR];
            if (rival.quality() > row.quality()) {
                findAt(sweep, anchor.from, anchor.mirrored, row);
            }
            edge = anchor.from + 1;
        }
        return true;
    }

    /** Passes over the finders of a {@code known} row. */
    private boolean findFirst(Sweep sweep, int from, int to, SegmentRow row, @Nullable SegmentRow known) {
        // A finder's second and third elements are 10X to 12X, and the next two are 2X. Blur brings that nearer 4 to 1.
        int end = Math.min(to + 1, sweep.count() - FinderTable.ELEMENTS + 1);
        for (int edge = Math.max(1, from); edge < end; edge++) {
            long earlier = sweep.span(edge, 2);
            long later = sweep.span(edge + 2, 2);
            if (((13 * earlier - 4 * later) | (13 * later - 4 * earlier)) < 0) {
                boolean mirrored = later > earlier;
                int start = mirrored ? edge : edge - 1;
                if (start >= from
                        && start < to
                        && (known == null || !known.hasFinderAt(start))
                        && findAt(sweep, start, mirrored, row)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean findAt(Sweep sweep, int start, boolean mirrored, SegmentRow row) {
        int end = start + FinderTable.ELEMENTS;
        if (start < 1 || end >= sweep.count()) {
            return false;
        }
        long width = sweep.between(start, end);
        // The first element is at most 3X, and the last two are 2X. A blank beside print fails here.
        long outermost = sweep.width(mirrored ? end - 1 : start);
        long narrowPair = sweep.span(mirrored ? start : end - 2, 2);
        if (3 * outermost > width || 13 * narrowPair < width) {
            return false;
        }
        long before = start > CHARACTER_ELEMENTS ? sweep.between(start - CHARACTER_ELEMENTS, start) : 0;
        long after = end + CHARACTER_ELEMENTS < sweep.count() ? sweep.span(end, CHARACTER_ELEMENTS) : 0;
        boolean hasBefore = isCharacterWide(before, width);
        boolean hasAfter = isCharacterWide(after, width);
        if (!hasBefore && !hasAfter) {
            return false;
        }
        // Only a change of scale on both sides of the finder is taken for a curve.
        float stretch = hasBefore && hasAfter && (15 * before < 16 * width) == (15 * after > 16 * width)
                ? SegmentCutter.beyondNoise((float) (after - before) / (after + before) / 16)
                : 0;
        RowSegment anchor = row.segments[ANCHOR];
        anchor.cut(sweep, FinderTable.OMNIDIRECTIONAL, start, end, mirrored);
        anchor.measure(sweep, stretch);
        float omniError = errorAs(anchor, FinderTable.OMNIDIRECTIONAL);
        float expandedError = errorAs(anchor, FinderTable.EXPANDED);
        float mostError = row.allowsRepair ? MOST_FINDER_ERROR : DataBarReader.MOST_ERROR;
        if (Math.min(omniError, expandedError) > mostError) {
            return false;
        }
        boolean isOmni = omniError < expandedError;
        int merit = walk(sweep, row, isOmni);
        if (merit < 2 && Math.max(omniError, expandedError) <= mostError) {
            int otherMerit = walk(sweep, row, !isOmni);
            isOmni ^= otherMerit > merit;
            merit = otherMerit > merit ? otherMerit : walk(sweep, row, isOmni);
        }
        if (!(isOmni ? readsOmni : readsExpanded) || !isTelling(sweep, row, merit)) {
            return false;
        }
        row.findPolarity(sweep, inverse);
        row.reversed = (anchor.beginsDark() != row.inverse) != anchor.mirrored;
        assignSlots(row, isOmni);
        return isOmni || areFindersInSequence(row);
    }

    /** A misread finder would put sound characters into the wrong slots. */
    private static boolean areFindersInSequence(SegmentRow row) {
        for (int i = row.first; i + PAIR_SEGMENTS <= row.last; i++) {
            RowSegment left = row.segments[row.reversed ? i + PAIR_SEGMENTS : i];
            RowSegment right = row.segments[row.reversed ? i : i + PAIR_SEGMENTS];
            int form = left.mirrored == row.reversed ? 0 : 1;
            if (left.isFinder() && !ExpandedFormat.mayFollow(left.value, form, right.value)) {
                return false;
            }
        }
        return true;
    }

    /** A character is 15X to 17X, but a curve or damage changes what eight elements cover. */
    private static boolean isCharacterWide(long character, long finder) {
        return 10 * character > 7 * finder && 2 * character < 3 * finder;
    }

    private static float errorAs(RowSegment finder, FinderTable finders) {
        finder.patterns = finders;
        finder.read();
        return finder.error;
    }

    /** One finder and one character are common in other print, unless they are a clean row between its guards. */
    private static boolean isTelling(Sweep sweep, SegmentRow row, int merit) {
        int segments = row.last - row.first + 1;
        return segments > PAIR_SEGMENTS
                || (segments == PAIR_SEGMENTS && merit > 0)
                || (segments == 2
                        && row.isWithin(CLEAN_ERROR)
                        && row.hasGuardBefore(sweep)
                        && row.hasGuardAfter(sweep));
    }

    /** Grows the row both ways from its anchor, and returns how many of its characters read well. */
    private static int walk(Sweep sweep, SegmentRow row, boolean isOmni) {
        errorAs(row.segments[ANCHOR], isOmni ? FinderTable.OMNIDIRECTIONAL : FinderTable.EXPANDED);
        row.first = ANCHOR;
        row.last = ANCHOR;
        walk(sweep, row, isOmni, 1);
        walk(sweep, row, isOmni, -1);
        int good = 0;
        for (int i = row.first; i <= row.last; i++) {
            good += !row.segments[i].isFinder() && row.segments[i].isWithin(GOOD_ERROR) ? 1 : 0;
        }
        return good;
    }

    /** A character counts only if its finder is found too. */
    private static void walk(Sweep sweep, SegmentRow row, boolean isOmni, int step) {
        RowSegment anchor = row.segments[ANCHOR];
        boolean isInwards = anchor.mirrored == (step < 0);
        int most = !isOmni ? SegmentRow.MOST_SEGMENTS - 2 : isInwards ? PAIR_SEGMENTS + 1 : 1;
        int kept = 0;
        for (int distance = 1; distance <= most; distance++) {
            int index = ANCHOR + step * distance;
            int phase = distance % PAIR_SEGMENTS;
            SegmentKind patterns = !isOmni
                    ? (phase == 0 ? FinderTable.EXPANDED : CharacterTable.EXPANDED)
                    : OmniFormat.patterns(isInwards ? OmniFormat.LEFT_FINDER + distance : OmniFormat.LEFT_OUTER);
            boolean mirrored = phase == 0 ? anchor.mirrored == (distance % 2 == 0) : (phase == 1) == (step > 0);
            if (!SegmentCutter.cut(sweep, row, index, step, patterns, mirrored)) {
                break;
            }
            RowSegment segment = row.segments[index];
            if (phase == 0 && (segment.value == SegmentKind.NONE || segment.error > MOST_FINDER_ERROR)) {
                break;
            }
            setEnd(row, step, distance);
            kept = phase == 2 ? kept : distance;
        }
        setEnd(row, step, kept);
    }

    private static void setEnd(SegmentRow row, int step, int distance) {
        if (step > 0) {
            row.last = ANCHOR + distance;
        } else {
            row.first = ANCHOR - distance;
        }
    }

    private void assignSlots(SegmentRow row, boolean isOmni) {
        row.format = isOmni ? OmniFormat.INSTANCE : expanded;
        int forwards = row.reversed ? -1 : 1;
        for (int i = row.first; i <= row.last; i++) {
            RowSegment finder = row.segments[i];
            if (finder.isFinder()) {
                boolean isSecondForm = finder.mirrored != row.reversed;
                int left = isOmni
                        ? (isSecondForm ? OmniFormat.RIGHT_INNER : OmniFormat.LEFT_OUTER)
                        : ExpandedFormat.firstSlot(finder.value, isSecondForm ? 1 : 0);
                row.segments[i - forwards].slot = left;
                finder.slot = isOmni ? left + 1 : RowSegment.NO_SLOT;
                row.segments[i + forwards].slot = left + (isOmni ? 2 : 1);
            }
        }
        row.index();
    }
}

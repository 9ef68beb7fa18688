package dev.scanhead.decoder;

import dev.scanhead.decoder.grey.EdgeFinder;
import dev.scanhead.decoder.grey.GreyMatcher;
import dev.scanhead.decoder.grey.RowEnds;
import dev.scanhead.decoder.grey.RowRange;
import dev.scanhead.decoder.grey.Template;
import dev.scanhead.decoder.sweep.Sweep;
import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.Options.Inverse;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a row of pixels as one sweep: by its edges, and then by its grey levels where those have not read. */
final class RowPass {
    /** When rows are matched by their grey levels. */
    enum Matching {
        WHEN_DUE,
        NOW,
        NOT_NOW
    }

    /** The matcher rests for this many rows after one whose edges have read, and up to as many after fits that
     * keep failing. It never rests for longer than this. */
    private static final int ROWS_SKIPPED = 8;

    private static final long LONGEST_SKIP_NANOS = 100_000_000;

    /** Until this many rows in a row have failed, or for as long as that rest, it leaves cluttered rows to the edges. */
    private static final int ROWS_FOR_EDGES = 5;

    /** It is odd, so that such rows come with either shade of ground. */
    private static final int ROWS_A_FAINT_ONE = 3;

    private static final long NEVER = Long.MIN_VALUE;

    private final Sweep sweep;
    private final Passes passes;
    private final EdgeFinder finder = new EdgeFinder();
    private final RowEnds ends = new RowEnds(finder);
    private final RowRange settled = this::isSettled;
    private @Nullable Options matcherOptions;
    private @Nullable GreyMatcher matcher;
    private Matching matching = Matching.WHEN_DUE;
    private long vainFits;
    private int vainFitsInARow;
    private int[] putOffRow = {};
    private int putOffPixels;
    private boolean darkGround;
    private boolean takesFaint;
    private long rowsUnread;
    private long unreadSince;
    private int rowsToSkip;
    private long restTime;

    /** The print beside a label that reads is nearly always lettering, so a vain match there is not soon repeated. */
    private long vainBesideRead = NEVER;

    private long rowStart;
    private double pixelTime;

    RowPass(Sweep sweep, Passes passes) {
        this.sweep = sweep;
        this.passes = passes;
    }

    void read(int[] pixels, int from, int to, long start, long end) {
        Inverse inverse = passes.options().inverse();
        // Where the ground may be of either shade, the rows take it for each in turn.
        darkGround = inverse == Inverse.ON || (inverse == Inverse.AUTO && passes.sweeps() % 2 == 1);
        long duration = Math.max(to - from, Math.min(Sweep.WIDEST / 2, end - start));
        passes.tracker().clock().begin(start);
        // The pixels are not kept.
        passes.recovery().stopPuttingOff();
        finder.find(pixels, from, to, takesFaint);
        ends.judge(to - from, darkGround);
        rowStart = start;
        pixelTime = (double) duration / Math.max(1, to - from);
        fillSweep(start, duration);
        passes.finish(sweep.count());
        boolean hasRead = isSettled(0, to - from);
        // The way of finding edges that has just read is kept. While none does, one row in a few takes faint edges.
        unreadSince = rowsUnread == 0 ? start : unreadSince;
        rowsUnread = hasRead ? 0 : rowsUnread + 1;
        takesFaint = hasRead ? takesFaint : rowsUnread % ROWS_A_FAINT_ONE == ROWS_A_FAINT_ONE - 1;
        boolean isDue = matching == Matching.WHEN_DUE && isWorthMatching(hasRead);
        boolean edgesMayRead =
                isDue && !hasRead && rowsUnread <= ROWS_FOR_EDGES && end - unreadSince < LONGEST_SKIP_NANOS;
        putOffPixels = 0;
        if ((isDue || matching == Matching.NOW) && !match(pixels, from, to, edgesMayRead) && edgesMayRead) {
            putOff(pixels, from, to);
        }
    }

    /** True if the matcher has given the tracker something. */
    private boolean match(int[] pixels, int from, int to, boolean onlyAlone) {
        GreyMatcher grey = matcher();
        if (grey == null) {
            return false;
        }
        boolean hasMatch = grey.match(pixels, from, to, darkGround, settled, onlyAlone);
        vainBesideRead = !hasMatch && rowsUnread == 0 ? rowStart : vainBesideRead;
        if (hasMatch) {
            vainFitsInARow = 0;
            passes.tracker().observe(grey.observation(rowStart, pixelTime, darkGround));
        } else if (grey.hasFitted()) {
            vainFits++;
            rest(vainFitsInARow);
            vainFitsInARow = Math.min(ROWS_SKIPPED, vainFitsInARow + 1);
        }
        return hasMatch;
    }

    private void putOff(int[] pixels, int from, int to) {
        putOffPixels = to - from;
        putOffRow = putOffRow.length < putOffPixels ? new int[putOffPixels] : putOffRow;
        System.arraycopy(pixels, from, putOffRow, 0, putOffPixels);
    }

    /** The input ends, so the latest row is matched after all if it was left to the edges of later ones. */
    void catchUp() {
        if (putOffPixels > 0) {
            match(putOffRow, 0, putOffPixels, false);
        }
    }

    private void rest(int rows) {
        rowsToSkip = rows;
        restTime = rowStart;
    }

    /** Says whether the rows that follow are matched. */
    void setMatching(Matching matching) {
        this.matching = matching;
    }

    /** How often the matcher has fitted a row and found nothing. */
    long vainFits() {
        return vainFits;
    }

    /** A row that fails just after one that read has mostly crossed glare or a flaw on the same label. */
    private boolean isWorthMatching(boolean hasRead) {
        if (hasRead) {
            vainFitsInARow = 0;
            rest(ROWS_SKIPPED);
        } else if (rowsToSkip > 0 && isLately(restTime)) {
            rowsToSkip--;
            return false;
        }
        return passes.recovery().isLooking() && !(hasRead && isLately(vainBesideRead));
    }

    private boolean isLately(long time) {
        return time != NEVER && Math.abs(rowStart - time) < LONGEST_SKIP_NANOS;
    }

    /** No label is in view any more. */
    void forgetLabels() {
        rowsToSkip = 0;
        vainFitsInARow = 0;
        putOffPixels = 0;
        rowsUnread = 0;
        takesFaint = false;
        vainBesideRead = NEVER;
    }

    /** Null if recovery is off, or no symbology that is on has templates. */
    @SuppressWarnings("ReferenceEquality") // Options are immutable, and comparing them would cost more than it saves.
    private @Nullable GreyMatcher matcher() {
        Options options = passes.options();
        if (options != matcherOptions) {
            matcherOptions = options;
            matcher = options.recovery() ? matcherFor(options) : null;
        }
        return matcher;
    }

    private @Nullable GreyMatcher matcherFor(Options options) {
        List<Template> templates = Families.on(options).stream()
                .flatMap(family -> family.greyTemplates(options).stream())
                .toList();
        return templates.isEmpty() ? null : new GreyMatcher(finder, templates);
    }

    private boolean isSettled(float from, float to) {
        return passes.tracker().isSettled(rowStart + (long) (from * pixelTime), rowStart + (long) (to * pixelTime));
    }

    /** A picture often has less margin than a symbol needs, so the ground is taken to go on beyond both ends. */
    private void fillSweep(long start, long duration) {
        sweep.begin(start - duration / 2, darkGround);
        if (finder.beginsDark() != darkGround && finder.count() > 0) {
            sweep.add(start);
        }
        int edge = 0;
        for (; edge < finder.count() && !sweep.isFull(); edge++) {
            sweep.add(Math.max(sweep.latest() + 1, start + (long) (finder.edge(edge) * pixelTime)));
        }
        if (sweep.isFull()) {
            sweep.add(sweep.latest() + 1);
            return;
        }
        if (sweep.isDark() != darkGround) {
            sweep.add(Math.max(sweep.latest() + 1, start + duration));
        }
        sweep.add(Math.max(sweep.latest() + 1, start + duration + duration / 2));
        sweep.markCutEnds(ends.startMayCut(), ends.endMayCut());
    }
}

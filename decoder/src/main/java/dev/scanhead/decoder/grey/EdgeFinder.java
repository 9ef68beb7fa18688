package dev.scanhead.decoder.grey;

/**
 * Finds the edges in a row of grey, to a fraction of a pixel. It follows peaks and troughs, and puts an edge on the
 * slope between each and the next. What counts as a peak depends on its level: a narrow space that blur has flattened
 * still rises well above the ink, while grain and the halo of sharpening stay close to it. Troughs are judged alike.
 */
public final class EdgeFinder {
    private static final int FEWEST_PIXELS = 8;

    /** The least swing, as a share of the whole row's contrast. */
    private static final float SWING_OF_ROW = 0.03f;

    /** The least swing, as a share of the contrast nearby. */
    private static final float SWING_OF_NEARBY = 0.05f;

    /** The least swing, in ranges of the row's flattest stretch; but noise is never taken to exceed this share. */
    private static final float SWING_OF_NOISE = 1.5f;

    private static final float MOST_NOISE = 0.15f;

    /** The share of the way from ink to paper that a peak must reach, and the other way for a trough. */
    private static final float REACH_IF_BLURRED = 0.27f;

    private static final float REACH_IF_SHARP = 0.38f;

    /** An edge lies at the centroid of the part of its slope that is above this share of the steepest. */
    private static final float STEEP = 0.15f;

    /** The light itself may change half as fast as a faint edge does. */
    private static final float STEEP_IF_FAINT = 0.55f;

    /**
     * Blur makes a narrow element both fainter and wider than it is. So an edge is moved towards the fainter of its two
     * elements, by this many widths of its slope for each whole contrast that the element lacks.
     */
    private static final float NARROWING = 0.5f;

    /** In samples. A wider slope is a change of light. */
    private static final float WIDEST_SLOPE = 4;

    private final SmoothedRow row = new SmoothedRow();
    private final Envelope envelope = new Envelope();
    private float[] edges = {};
    private int[] swings = {};
    private float[] rises = {};
    private int count;
    private boolean beginsDark;
    private int leastSwing;
    private float reach;
    private float narrowing;
    private float steep;

    /** Finds the edges of a row. It allocates only for a row that is longer than any before. */
    public void find(int[] pixels, int from, int to) {
        find(pixels, from, to, false);
    }

    /**
     * The same, but if {@code takesFaint}, every swing above the noise is an edge, whatever its level. That finds the bars
     * in a hard shadow or under glare, where the levels nearby are no guide, and some false ones in grainy print.
     */
    public void find(int[] pixels, int from, int to, boolean takesFaint) {
        count = 0;
        beginsDark = false;
        if (to - from < FEWEST_PIXELS) {
            return;
        }
        if (edges.length < to - from) {
            edges = new float[RowCapacity.of(to - from)];
            swings = new int[edges.length];
            rises = new float[edges.length];
        }
        row.load(pixels, from, to);
        envelope.measure(row.samples(), row.count());
        float noise = Math.min(SWING_OF_NOISE * envelope.noise(), MOST_NOISE * envelope.contrast());
        leastSwing = (int) Math.max(noise, SWING_OF_ROW * envelope.contrast());
        reach = takesFaint ? 0 : row.isSharp() ? REACH_IF_SHARP : REACH_IF_BLURRED;
        steep = takesFaint ? STEEP_IF_FAINT : STEEP;
        narrowing = takesFaint ? 0 : NARROWING;
        followExtremes(row.samples(), row.count());
    }

    public int count() {
        return count;
    }

    /** Where an edge lies, when the row's first pixel reaches from 0 to 1. */
    public float edge(int index) {
        return edges[index];
    }

    /** How far the level changes at an edge, on a scale that holds for this row only. */
    int swing(int index) {
        return swings[index];
    }

    /** How many pixels an edge would take if it were all as steep as its steepest part. */
    float rise(int index) {
        return rises[index];
    }

    /** Whether the first edge leads out of a bar. */
    public boolean beginsDark() {
        return beginsDark;
    }

    private void followExtremes(int[] samples, int length) {
        int lightest = 0;
        int darkest = 0;
        for (int i = 1; i < length; i++) {
            lightest = samples[i] > samples[lightest] ? i : lightest;
            darkest = samples[i] < samples[darkest] ? i : darkest;
            if ((i == lightest || i == darkest) && isSwing(samples, darkest, lightest)) {
                beginsDark = darkest < lightest;
                followFrom(samples, length, Math.min(darkest, lightest), i, beginsDark ? 1 : -1);
                return;
            }
        }
    }

    /** The row has left the extreme at {@code previous}, and at {@code start} it is rising (1) or falling (-1). */
    private void followFrom(int[] samples, int length, int previous, int start, int direction) {
        int extreme = start;
        int held = direction * samples[start];
        // Only a level below this can be a swing: it has come back far enough, and further than any that was not.
        int limit = held - leastSwing;
        // The steepest step towards the extreme, and the steepest away from it since.
        long towards = 0;
        long away = 0;
        for (int i = previous + 1; i <= start; i++) {
            towards = steeper(towards, direction * (samples[i] - samples[i - 1]), i);
        }
        for (int i = start + 1; i < length; i++) {
            int level = direction * samples[i];
            if (level > held) {
                held = level;
                extreme = i;
                limit = level - leastSwing;
                towards = steeper(towards, level - direction * samples[i - 1], i);
                away = 0;
            } else if (level < limit) {
                limit = level;
                away = steeper(away, direction * samples[i - 1] - level, i);
                if (isSwing(samples, direction > 0 ? i : extreme, direction > 0 ? extreme : i)) {
                    addEdge(samples, previous, extreme, direction, towards);
                    direction = -direction;
                    previous = extreme;
                    extreme = i;
                    held = -level;
                    limit = held - leastSwing;
                    towards = away;
                    away = 0;
                }
            }
        }
        addEdge(samples, previous, extreme, direction, towards);
    }

    /** A step's size and the sample that it leads to share one number, so that finding the steepest takes no branch. */
    private static long steeper(long best, int size, int sample) {
        long lead = ((long) size << Integer.SIZE) + (Integer.MAX_VALUE - sample) - best;
        return best + (lead & ~(lead >> (Long.SIZE - 1)));
    }

    private boolean isSwing(int[] samples, int trough, int peak) {
        int low = samples[trough];
        int high = samples[peak];
        int ink = Math.min(envelope.ink(trough), envelope.ink(peak));
        int paper = Math.max(envelope.paper(trough), envelope.paper(peak));
        float contrast = paper - ink;
        int reached = Math.min(high - ink, paper - low) - (int) (reach * contrast);
        return Math.min(reached, high - low - Math.max(leastSwing, (int) (SWING_OF_NEARBY * contrast))) > 0;
    }

    private void addEdge(int[] samples, int from, int to, int direction, long steepestStep) {
        int slope = (int) (steepestStep >> Integer.SIZE);
        int steepest = Integer.MAX_VALUE - (int) steepestStep - 1;
        int floor = (int) (steep * slope);
        long weight = (long) slope - floor;
        long moment = 0;
        for (int side = -1; side <= 1; side += 2) {
            for (int i = steepest + side; i >= from && i < to; i += side) {
                int excess = direction * (samples[i + 1] - samples[i]) - floor;
                if (excess <= 0) {
                    break;
                }
                weight += excess;
                moment += (long) excess * (i - steepest);
            }
        }
        int swing = direction * (samples[to] - samples[from]);
        int ink = envelope.fullInk(steepest);
        int paper = envelope.fullPaper(steepest);
        float lean = (float) (ink + paper - samples[from] - samples[to]) * direction / Math.max(swing, paper - ink);
        float rise = (float) swing / slope;
        float shift = narrowing * lean * Math.min(WIDEST_SLOPE, rise);
        float place = steepest + 1 + (float) moment / weight + shift;
        swings[count] = swing;
        rises[count] = rise * row.step();
        edges[count++] = Math.max(from + 0.55f, Math.min(to + 0.45f, place)) * row.step();
    }
}

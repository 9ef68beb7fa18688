package dev.scanhead.hal.optics;

/**
 * Finds the bars in a line of grey, to a fraction of a pixel and without allocating. It follows peaks and valleys and
 * puts each edge halfway between the levels on its two sides, so it needs no threshold and the light need not be even.
 */
public final class Digitiser {
    /** A remembered peak fades over this share of the line, so that a slow change of light is no edge. */
    private static final float FADE_SHARE = 1 / 50f;

    private static final int LEAST_FADE_PIXELS = 8;

    /** How many rise times from an edge's steepest point its two levels are looked for. */
    private static final int REACH = 2;

    private final Hysteresis hysteresis = new Hysteresis();
    private final double[] edges;
    private int count;
    private int turn;

    /** A digitiser for lines of up to so many pixels. */
    public Digitiser(int mostPixels) {
        edges = new double[mostPixels + 2];
    }

    /**
     * Digitises one line. A bar that runs off the line begins or ends there.
     *
     * @param grey the pixels, on any scale where lighter is higher
     * @return how many edges there are, which is an even number
     */
    public int digitise(float[] grey, int length) {
        count = 0;
        if (length >= Hysteresis.LEAST_PIXELS) {
            hysteresis.measure(grey, length);
            followExtremes(grey, length);
        }
        if (count % 2 == 1) {
            edges[count++] = length;
        }
        return count;
    }

    /** Where an edge lies, when pixel n reaches from n to n + 1. Even edges lead into a bar. */
    public double edge(int index) {
        return edges[index];
    }

    private void followExtremes(float[] grey, int length) {
        float fade = 1 / Math.max(LEAST_FADE_PIXELS, length * FADE_SHARE);
        int direction = firstDirection(grey, length, fade);
        if (direction == 0) {
            return;
        }
        if (direction > 0) {
            edges[count++] = 0;
        }
        int previous = 0;
        int extreme = turn;
        float held = grey[extreme];
        for (int i = extreme + 1; i < length; i++) {
            float retreat = direction * (held - grey[i]);
            if (retreat > hysteresis.at(i)) {
                edges[count++] = locate(grey, previous, extreme, direction);
                direction = -direction;
                previous = extreme;
                extreme = i;
                held = grey[i];
            } else {
                held = retreat < 0 ? grey[i] : held - direction * retreat * fade;
                extreme = direction * (grey[i] - grey[extreme]) > 0 ? i : extreme;
            }
        }
        edges[count++] = locate(grey, previous, extreme, direction);
    }

    /** Whether the first edge rises (1) or falls (-1), or 0 if there is none. It shows at {@link #turn}. */
    private int firstDirection(float[] grey, int length, float fade) {
        float high = grey[0];
        float low = grey[0];
        for (turn = 1; turn < length; turn++) {
            float value = grey[turn];
            if (Math.max(high - value, value - low) > hysteresis.at(turn)) {
                return high - value > value - low ? -1 : 1;
            }
            high = Math.max(value, high + (value - high) * fade);
            low = Math.min(value, low + (value - low) * fade);
        }
        return 0;
    }

    /** The edge between two extremes: where the line is halfway between the levels near its steepest step. */
    private static double locate(float[] grey, int from, int to, int direction) {
        int steepest = from;
        float slope = 0;
        for (int i = from; i < to; i++) {
            float step = direction * (grey[i + 1] - grey[i]);
            if (step > slope) {
                slope = step;
                steepest = i;
            }
        }
        int reach = 1 + (int) (REACH * Math.abs(grey[to] - grey[from]) / slope);
        int first = Math.max(from, steepest - reach);
        int last = Math.min(to, steepest + 1 + reach);
        float half = direction * (grey[first] + grey[last]) / 2;
        int before = steepest;
        while (before > first && direction * grey[before] > half) {
            before--;
        }
        while (before < last - 1 && direction * grey[before + 1] < half) {
            before++;
        }
        float step = direction * (grey[before + 1] - grey[before]);
        float fraction = step > 0 ? (half - direction * grey[before]) / step : 0.5f;
        return before + 0.5 + Math.max(0, Math.min(1, fraction));
    }
}

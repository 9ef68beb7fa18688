package dev.scanhead.decoder.recovery.trace;

import static dev.scanhead.decoder.recovery.trace.Cells.UNKNOWN;
import static dev.scanhead.decoder.recovery.trace.Patterns.STRIDE;

import dev.scanhead.decoder.recovery.evidence.Votes;

/**
 * Gives each cell's nearest characters a score in nats: the log of how much likelier it is that the cell shows that
 * character than that it is damaged. The noise is taken from the piece itself, so a rough piece speaks softly.
 */
final class Scorer {
    /** No edge is trusted to better than this, in modules. */
    private static final float LEAST_NOISE = 0.1f;

    /** Beyond this noise a piece is clutter. Choosing the nearest characters makes any noise look smaller. */
    private static final float MOST_NOISE = 0.26f;

    private static final float NOISE_UNDERSTATED = 1.1f;

    /** One bad cell adds no more than this to the estimate of the noise. */
    private static final float OUTLIER = 0.3f;

    /** The degrees of freedom that each cell gives to the ruler and the fit. */
    private static final float FREEDOM_SPENT = 0.7f;

    /** The log of the range, in modules, over which damage scatters an edge. */
    private static final float SCATTER = 0.4f;

    /** The log of the odds against damage in a flawless piece, and how they fall with its share of flawed cells. */
    private static final float SOUND_ODDS = 4;

    private static final float ODDS_LOST_TO_FLAWS = 8;

    private static final int MOST_FITS = 4;

    private final Cells cells;
    private final Ruler ruler;
    private final Fit fit;
    private final Distortion distortion = new Distortion();
    private final int[] neighbourhoods = new int[Cells.CAPACITY];
    private final float[] costs = new float[Cells.CAPACITY * Patterns.MOST_NEAR];
    private boolean changed;

    Scorer(Cells cells, boolean wand) {
        this.cells = cells;
        ruler = new Ruler(wand);
        fit = new Fit(wand);
    }

    /** Fills in one slot for each character cell. False if the cells look like clutter. */
    boolean score(Patterns patterns, Votes votes) {
        if (!ruler.measure(cells)) {
            return false;
        }
        for (int cell = 0; cell < cells.count; cell++) {
            guess(patterns, cell);
        }
        fit.prepare(patterns);
        float noise;
        int fits = 0;
        do {
            distortion.fit(cells, patterns);
            noise = choose(patterns);
        } while (changed && noise <= MOST_NOISE && ++fits < MOST_FITS);
        if (noise > MOST_NOISE) {
            return false;
        }
        vote(patterns, Math.max(LEAST_NOISE, NOISE_UNDERSTATED * noise), votes);
        return true;
    }

    /** A first choice, by rounding alone. It leaves twins open, as a wrong twin would vouch for the wrong ink. */
    private void guess(Patterns patterns, int cell) {
        if (cells.isCharacter(cell)) {
            neighbourhoods[cell] = patterns.neighbourhood(cells.places, cell * STRIDE);
            cells.choices[cell] = patterns.nearest(cells.places, cell * STRIDE);
        } else {
            neighbourhoods[cell] = 0;
            cells.choices[cell] = cells.isHidden(cell) ? UNKNOWN : patterns.guard();
        }
    }

    /** Chooses the best character for each cell, and returns the noise of the edges about those choices. */
    private float choose(Patterns patterns) {
        changed = false;
        float outlier = OUTLIER * OUTLIER * patterns.elements();
        float total = 0;
        int characters = 0;
        for (int cell = 0; cell < cells.count; cell++) {
            if (cells.isCharacter(cell)) {
                total += Math.min(outlier, chooseFor(patterns, cell));
                characters++;
            }
        }
        return (float) Math.sqrt(Math.max(0, total) / (characters * (patterns.elements() - FREEDOM_SPENT)));
    }

    private float chooseFor(Patterns patterns, int cell) {
        fit.load(cells, cell, patterns, distortion);
        int[] near = patterns.in(neighbourhoods[cell]);
        int first = cell * Patterns.MOST_NEAR;
        // The bits of a cost order as it does, and the lowest four can say whose it is. That spares a wayward branch.
        int least = Integer.MAX_VALUE;
        for (int n = 0; n < near.length; n++) {
            costs[first + n] = fit.cost(patterns, near[n]);
            least = Math.min(least, (Float.floatToRawIntBits(costs[first + n]) & -Patterns.MOST_NEAR) | n);
        }
        if (near.length == 0) {
            return Float.MAX_VALUE;
        }
        int nearest = least & (Patterns.MOST_NEAR - 1);
        changed |= cells.choices[cell] != near[nearest];
        cells.choices[cell] = near[nearest];
        return costs[first + nearest];
    }

    private void vote(Patterns patterns, float noise, Votes votes) {
        float perEdge = SCATTER - (float) Math.log(Math.sqrt(2 * Math.PI) * noise);
        float perfect = patterns.elements() * perEdge + SOUND_ODDS - ODDS_LOST_TO_FLAWS * cells.flawed;
        float perCost = 1 / (2 * noise * noise);
        votes.clear();
        for (int cell = 0; cell < cells.count; cell++) {
            if (!cells.isGuard[cell]) {
                int slot = votes.addSlot();
                int[] near = patterns.in(neighbourhoods[cell]);
                for (int n = 0; n < near.length; n++) {
                    votes.cast(slot, near[n], perfect - costs[cell * Patterns.MOST_NEAR + n] * perCost);
                }
                if (cells.elementsLeft[cell] > 0) {
                    Faded.vote(cells, cell, patterns, distortion.ink, votes, slot);
                }
            }
        }
    }
}

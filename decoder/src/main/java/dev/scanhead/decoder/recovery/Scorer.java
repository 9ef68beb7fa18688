package dev.scanhead.decoder.recovery;

import static dev.scanhead.decoder.recovery.Patterns.UNKNOWN;

import dev.scanhead.decoder.observation.CharacterScores;

/**
 * Gives each cell's nearest characters a score in nats: the log of how much likelier it is that the cell shows that
 * character than that it is damaged. Noise is estimated for each fragment, so a noisy one gets lower scores.
 */
final class Scorer {
    /** No edge is trusted to better than this, in modules. */
    private static final float LEAST_NOISE = 0.11f;

    /** Beyond this noise a fragment is clutter. Choosing the nearest characters makes any noise look smaller. */
    private static final float MOST_NOISE = 0.25f;

    /** One bad cell adds no more than this to the estimate of the noise. */
    private static final float OUTLIER = 0.3f;

    /** The degrees of freedom that each cell gives to the module scale and the fit. */
    private static final float FREEDOM_SPENT = 0.7f;

    /** The log of the range, in modules, over which damage scatters an edge. */
    private static final float SCATTER = 0.4f;

    /** The log of the odds against damage in a flawless fragment, and how they fall with its share of flawed cells. */
    private static final float SOUND_ODDS = 4;

    private static final float ODDS_LOST_TO_FLAWS = 4;

    /** What a cell loses, in nats, if a speck was taken out of it, and if a lost element was put back. */
    private static final float SPECK_DOUBT = 5;

    private static final float RESTORED_DOUBT = 3;

    /** A character that costs this much more than a cell's best scores next to nothing at any noise, and is not fitted again. */
    private static final float OUT_OF_REACH = 0.9f;

    private static final int MOST_FITS = 4;

    private final Cells cells;
    private final ModuleScale scale;
    private final Fit fit;
    private final Distortion distortion = new Distortion();
    private boolean changed;

    Scorer(Cells cells, boolean wand) {
        this.cells = cells;
        scale = new ModuleScale(wand);
        fit = new Fit(wand);
    }

    /** Fills in one slot for each character cell. False if the cells look like clutter. */
    boolean score(Patterns patterns, CharacterScores scores) {
        if (!scale.measure(cells)) {
            return false;
        }
        for (int cell = 0; cell < cells.count; cell++) {
            guess(patterns, cells.get(cell));
        }
        float noise;
        int fits = 0;
        do {
            distortion.fit(cells, patterns);
            noise = choose(patterns);
        } while (changed && noise <= MOST_NOISE && ++fits < MOST_FITS);
        if (noise > MOST_NOISE) {
            return false;
        }
        list(patterns, Math.max(LEAST_NOISE, noise), scores);
        return true;
    }

    /** A first choice, by rounding alone. It leaves twins open, as a wrong twin would vouch for the wrong ink. */
    private static void guess(Patterns patterns, Cell cell) {
        if (cell.isCharacter()) {
            int[] near = patterns.candidates(cell.places);
            cell.candidates = near;
            cell.candidateCount = near.length;
            cell.choose(patterns, patterns.nearest(cell.places));
        } else {
            cell.candidateCount = 0;
            cell.choose(patterns, cell.isHidden() ? UNKNOWN : patterns.guard());
        }
    }

    /** Chooses the best character for each cell, and returns the noise of the edges about those choices. */
    private float choose(Patterns patterns) {
        changed = false;
        float outlier = OUTLIER * OUTLIER * patterns.elements();
        float total = 0;
        int characters = 0;
        for (int cell = 0; cell < cells.count; cell++) {
            if (cells.get(cell).isCharacter()) {
                total += Math.min(outlier, chooseFor(patterns, cell));
                characters++;
            }
        }
        return (float) Math.sqrt(total / (characters * (patterns.elements() - FREEDOM_SPENT)));
    }

    private float chooseFor(Patterns patterns, int index) {
        Cell cell = cells.get(index);
        if (cell.candidateCount == 0) {
            return Float.MAX_VALUE;
        }
        fit.load(cells, index, distortion);
        // The bits of a cost order as it does, and the lowest four can say whose it is. That spares a branch.
        int least = Integer.MAX_VALUE;
        for (int n = 0; n < cell.candidateCount; n++) {
            cell.costs[n] = fit.cost(patterns.get(cell.candidates[n]));
            least = Math.min(least, (Float.floatToRawIntBits(cell.costs[n]) & -Patterns.MOST_NEAR) | n);
        }
        int nearest = least & (Patterns.MOST_NEAR - 1);
        changed |= cell.choice != cell.candidates[nearest];
        cell.choose(patterns, cell.candidates[nearest]);
        float cost = cell.costs[nearest];
        cell.keepCandidatesBelow(cost + OUT_OF_REACH);
        return cost;
    }

    private void list(Patterns patterns, float noise, CharacterScores scores) {
        float perEdge = SCATTER - (float) Math.log(Math.sqrt(2 * Math.PI) * noise);
        float perfect = patterns.elements() * perEdge + SOUND_ODDS - ODDS_LOST_TO_FLAWS * cells.flawed;
        float perCost = 1 / (2 * noise * noise);
        float perError = (float) Math.sqrt(perCost);
        scores.clear();
        for (int i = 0; i < cells.count; i++) {
            Cell cell = cells.get(i);
            if (!cell.isGuard) {
                int slot = scores.addSlot();
                float top = perfect - (cell.hasSpeck() ? SPECK_DOUBT : cell.isRestored ? RESTORED_DOUBT : 0);
                for (int n = 0; n < cell.candidateCount; n++) {
                    scores.offer(slot, cell.candidates[n], top - cell.costs[n] * perCost);
                }
                if (cell.candidateCount > 0) {
                    scores.setResidual(slot, distortion.middleError(cell, patterns.get(cell.choice)) * perError);
                }
                if (cell.elementsLeft > 0) {
                    LostElement.score(cell, patterns, distortion, scores, slot);
                }
            }
        }
    }
}

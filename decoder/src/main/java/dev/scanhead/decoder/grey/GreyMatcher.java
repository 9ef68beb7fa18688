package dev.scanhead.decoder.grey;

import dev.scanhead.decoder.observation.CharacterScores;
import dev.scanhead.decoder.observation.Format;
import dev.scanhead.decoder.observation.Observation;
import java.util.List;

/**
 * Reads a symbol from a row's grey levels, where blur has left too few edges. It lays templates over the spans that
 * may be symbols, fits the likeliest by turns, and drops the worse ones as it goes. The work on a row is bounded, and
 * nothing is kept from one row to the next.
 */
public final class GreyMatcher {
    private static final int MOST_MATCHES = 16;

    /** A span shows at least this share of a template's edges, and at most this many more than all of them. */
    private static final float LEAST_EDGES_SHOWN = 0.3f;

    private static final int MOST_EXTRA_EDGES = 6;

    private static final float LEAST_PIXELS_A_MODULE = 0.95f;

    /** In the units of {@link Aligner#align}. */
    private static final float LEAST_ALIGNMENT = 0.5f;

    /** Stripes are fitted only if they line up this well. Of the symbols that a fit reads, 99 in 100 do. */
    private static final float LEAST_GUESS = 0.6f;

    /** Beside a symbol that has been read, other stripes are nearly always lettering, and must line up this well. */
    private static final float LEAST_GUESS_BESIDE_READ = 2.8f;

    /** The rounds that a match has had by the end of each stage. */
    private static final int[] ROUNDS = {2, 4, 7, 12};

    /** The matcher gives up if the best match has fewer nats of evidence than this after each stage. */
    private static final float[] HOPELESS = {6, 18, 26, 32};

    /** A match is dropped if it lags this far behind the best before a stage: by its guess, and then in nats. */
    private static final float[] MOST_LAG = {1.25f, 25, 25, 25};

    /** The work of the first stage, in modules times rounds. Each later one has half as much. */
    private static final int STAGE_WORK = 2600;

    /** A blurred span is worth about this many independent samples for each edge that shows. */
    private static final float SAMPLES_AN_EDGE = 1.5f;

    /** In nats. Of thousands of blurred stripes that were no symbol, hardly any came near this. */
    private static final float LEAST_EVIDENCE = 42;

    /** From this many nats of evidence on, the scores are not scaled down. */
    private static final float AMPLE_EVIDENCE = 80;

    /** The score of a character that fits well. With it, one row alone can be enough for the tracker. */
    private static final float BEST_SCORE = 14;

    /** The root mean square misfit, as a share of the contrast, up to which a character is sound, and is damage. */
    private static final float SOUND = 0.06f;

    private static final float DAMAGED = 0.16f;

    /** The share of the contrast by which a quiet zone may be darker than the paper. */
    private static final float MOST_SHADE = 0.2f;

    /** Over this many modules at each end, the residual may be this many times that of the better half. */
    private static final int END_MODULES = 11;

    private static final float WORST_END = 5;

    private static final float ANY_LENGTH_PENALTY = 1.2f;

    private static final float MOST_RESIDUAL = 0.01f;

    /** The squared error that counts as one nat, in residuals. Neighbouring samples' errors are not independent. */
    private static final float NAT = 8;

    /** No fit is trusted as if its residual were below this. */
    private static final float LEAST_RESIDUAL = 0.0003f;

    private final RowIntegral row = new RowIntegral();
    private final Template[] templates;
    private final EdgeFinder edges;
    private final SpanFinder spans;
    private final Aligner aligner = new Aligner(row);
    private final MatchFitter fitter = new MatchFitter(row);
    private final Match[] matches = new Match[MOST_MATCHES];
    private final Observation observation = new Observation();
    private int count;
    private boolean hasFitted;

    /** A matcher for the rows whose edges {@code edges} finds. There must be a template. */
    public GreyMatcher(EdgeFinder edges, List<Template> templates) {
        this.templates = templates.toArray(new Template[0]);
        this.edges = edges;
        spans = new SpanFinder(edges, row);
        for (int i = 0; i < MOST_MATCHES; i++) {
            matches[i] = new Match();
        }
    }

    /**
     * Looks for one symbol outside what is {@code settled}, in the row whose edges have just been found.
     *
     * @param onlyAlone whether to try only stripes that have the row to themselves, but for a label's two edges
     */
    public boolean match(int[] pixels, int from, int to, boolean inverse, RowRange settled, boolean onlyAlone) {
        hasFitted = false;
        boolean besideRead = settled.covers(0, to - from);
        int found = spans.find(to - from, inverse, settled, besideRead);
        if (found == 0 || (onlyAlone && spans.span(0).edges() + 2 < edges.count())) {
            return false;
        }
        row.load(pixels, from, to, inverse);
        count = 0;
        for (int i = 0; i < found; i++) {
            if (spans.measure(spans.span(i))) {
                propose(spans.span(i));
            }
        }
        if (count == 0 || matches[0].evidence < (besideRead ? LEAST_GUESS_BESIDE_READ : LEAST_GUESS)) {
            return false;
        }
        hasFitted = true;
        for (int stage = 0; stage < ROUNDS.length; stage++) {
            fit(stage);
            if (matches[0].evidence < HOPELESS[stage]) {
                return false;
            }
        }
        Match best = matches[0];
        improve(best);
        return best.evidence >= LEAST_EVIDENCE && best.residual <= MOST_RESIDUAL && endsFit(best) && standsClear(best);
    }

    /** Whether the latest {@link #match} went as far as a fit, which takes as long as the edges of a hundred rows. */
    public boolean hasFitted() {
        return hasFitted;
    }

    private void propose(Span span) {
        aligner.load(span);
        for (Template template : templates) {
            float pitch = (span.end - span.start) / template.modules();
            if (span.edges() >= LEAST_EDGES_SHOWN * template.edges()
                    && span.edges() <= template.edges() + MOST_EXTRA_EDGES
                    && pitch >= LEAST_PIXELS_A_MODULE
                    && span.blank >= template.leastQuietZone() * pitch) {
                propose(span, template, false);
                propose(span, template, true);
            }
        }
    }

    private void propose(Span span, Template template, boolean reversed) {
        float alignment = aligner.align(template, reversed);
        // The more edges are missing, and the more lengths there are to choose from, the more is left to chance.
        float guess = alignment
                + (float) Math.log(span.promise / spans.span(0).promise)
                - (float) Math.log((double) template.edges() / span.edges()) / 2
                - (template.format().length() == Format.VARIABLE ? ANY_LENGTH_PENALTY : 0);
        if (alignment >= LEAST_ALIGNMENT && (count < MOST_MATCHES || guess > matches[count - 1].evidence)) {
            count = Math.min(MOST_MATCHES, count + 1);
            matches[count - 1].begin(span, template, reversed, guess);
            aligner.bend(matches[count - 1]);
            promote(count - 1);
        }
    }

    /** Moves a match forward past those with less evidence. */
    private void promote(int index) {
        Match match = matches[index];
        for (; index > 0 && matches[index - 1].evidence < match.evidence; index--) {
            matches[index] = matches[index - 1];
        }
        matches[index] = match;
    }

    /** Takes the best matches through a stage, as many as its work allows and at least one, and ranks them afresh. */
    private void fit(int stage) {
        float leader = matches[0].evidence;
        int work = 0;
        int fitted = 0;
        for (; fitted < count; fitted++) {
            Match match = matches[fitted];
            work += (ROUNDS[stage] - match.rounds) * match.modules();
            boolean lags = match.evidence < leader - MOST_LAG[stage];
            if (fitted > 0 && (lags || work > (stage == 0 ? STAGE_WORK : STAGE_WORK / 2))) {
                break;
            }
            while (match.rounds < ROUNDS[stage]) {
                improve(match);
            }
            promote(fitted);
        }
        count = fitted;
    }

    private void improve(Match match) {
        fitter.improve(match);
        float explained = (float) Math.log(match.variance / (match.residual + LEAST_RESIDUAL / 4));
        float evidence = SAMPLES_AN_EDGE * match.span.edges() / 2 * explained - match.information;
        match.evidence = Float.isNaN(evidence) ? -Float.MAX_VALUE : evidence;
    }

    /** A sweep that leaves the bars part-way shows a clean margin too, but what lies there is no start or stop. */
    private boolean endsFit(Match match) {
        int modules = match.template.modules();
        float usual = Math.min(fitter.residualBetween(0, modules / 2), fitter.residualBetween(modules / 2, modules));
        float worse = Math.max(
                fitter.residualBetween(-1, END_MODULES), fitter.residualBetween(modules - END_MODULES, modules + 1));
        return worse <= WORST_END * Math.max(LEAST_RESIDUAL, usual);
    }

    /** Whether the row is as light as paper for the whole of the quiet zones that the match's template needs. */
    private boolean standsClear(Match match) {
        float width = Math.abs(match.pitch());
        float start = match.place(0);
        float end = match.place(match.template.modules());
        for (int module = Match.MARGIN; module < match.template.leastQuietZone(); module++) {
            float distance = (module + 0.5f) * match.pitch();
            if (isDark(match, start - distance, -1, width) || isDark(match, end + distance, 1, width)) {
                return false;
            }
        }
        return true;
    }

    private boolean isDark(Match match, float place, int side, float width) {
        float paper = match.paper[0] + side * match.paper[1] + match.paper[2];
        return place > 0 && place < row.pixels() && paper - row.mean(place, width) > MOST_SHADE * match.contrast[0];
    }

    /**
     * Describes the symbol that was just matched.
     *
     * @param start when the row began
     * @param pixelTime how long a pixel lasts
     */
    public Observation observation(long start, double pixelTime, boolean inverse) {
        Match match = matches[0];
        Template template = match.template;
        CharacterScores scores = observation.scores();
        scores.clear();
        float best = 0;
        for (int position = 0; position < template.positions(); position++) {
            best = score(match, position, scores);
        }
        if (template.stop() != Template.NO_STOP) {
            scores.offer(scores.addSlot(), template.stop(), best);
        }
        float margin = match.span.blank / Math.abs(match.pitch());
        observation.identify(template.format(), margin, margin);
        long first = start + (long) (match.place(0) * pixelTime);
        long last = start + (long) (match.place(template.modules()) * pixelTime);
        observation.locate(Math.min(first, last), Math.max(first, last), template.modules(), match.reversed, inverse);
        return observation;
    }

    /** Adds a position's slot, and returns the best score in it. */
    private float score(Match match, int position, CharacterScores scores) {
        PatternSet set = match.template.set(position);
        float[] errors = fitter.errors(position);
        // A character that fits worse than the rest, as under a scratch, says less.
        float residual = Math.max(LEAST_RESIDUAL, Math.max(match.residual, fitter.residualAt(match, position)));
        float nat = NAT * residual;
        float soundness = (DAMAGED - (float) Math.sqrt(residual)) / (DAMAGED - SOUND);
        float best = BEST_SCORE * Math.min(1, Math.min(soundness, match.evidence / AMPLE_EVIDENCE));
        // A pattern that the scores have no room for counts as 0, so none of those may be nearer the best than that.
        best = Math.min(best, firstUnlisted(errors, set.size()) / nat);
        int slot = scores.addSlot();
        for (int pattern = 0; pattern < set.size(); pattern++) {
            scores.offer(slot, set.value(pattern), best - errors[pattern] / nat);
        }
        return best;
    }

    /** The least error beyond the best {@link CharacterScores#RANKS}. */
    private static float firstUnlisted(float[] errors, int patterns) {
        float passed = 0;
        for (int rank = 0; rank < CharacterScores.RANKS; rank++) {
            float next = Float.MAX_VALUE;
            for (int pattern = 0; pattern < patterns; pattern++) {
                next = errors[pattern] > passed && errors[pattern] < next ? errors[pattern] : next;
            }
            passed = next;
        }
        return passed;
    }
}

package dev.scanhead.bench.calibrate;

import dev.scanhead.decoder.track.Calibrator;
import dev.scanhead.decoder.track.Term;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code bench/calibrate}. */
@Command(
        name = "bench/calibrate",
        mixinStandardHelpOptions = true,
        description = {
            "Fit the judge's weights to labelled sweeps, starting from those in Term.java. Then judge each model by a"
                    + " fit that left it out, and show what each term gains and costs.",
            "A NAME is a model, such as shift, or a model and a mix, such as shift/core."
        })
public final class Calibrate implements Callable<Integer> {
    /** Sweeps are recorded with this much more lead asked, to see what would have come after each message. */
    private static final int EXTRA_LEAD = 4;

    private static final double WRONG_COST = 500;

    @Parameters(
            arity = "1..*",
            paramLabel = "SWEEPS",
            description =
                    "A file from bench/label-sweeps, a folder of captures or PNGs of grey lines with an expected.tsv,"
                            + " or KIND:SCENES:SEED from the simulator, where KIND is damaged, mixed, clutter, ccd or stripes.")
    private List<String> names = List.of();

    @Option(names = "--lost", paramLabel = "NAME=COST", description = "What a lost label costs there (default: 1).")
    private Map<String, Double> lostCosts = new LinkedHashMap<>();

    @Option(names = "--wrong", paramLabel = "NAME=COST", description = "What a wrong read costs there (default: 500).")
    private Map<String, Double> wrongCosts = new LinkedHashMap<>();

    @Option(
            names = "--judge",
            arity = "0..1",
            split = ",",
            fallbackValue = "0",
            paramLabel = "EXTRA",
            description =
                    "Fit nothing. Only run the decoder as it is, once for each of these extra leads (default: 0).")
    private List<Float> extraLeads = new ArrayList<>();

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    private CommandSpec spec;

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        System.exit(new CommandLine(new Calibrate()).execute(arguments));
    }

    @Override
    public Integer call() {
        try {
            List<Source> sources = new ArrayList<>();
            for (String name : names) {
                sources.add(Source.named(name));
            }
            checkNames(lostCosts, sources);
            checkNames(wrongCosts, sources);
            if (extraLeads.isEmpty()) {
                calibrate(Sample.record(sources, Term.weights(), Calibrator.LEAST_LEAD + EXTRA_LEAD));
            }
            for (float extra : extraLeads) {
                heading("With %+.1f more lead asked", extra);
                Sample.record(sources, Term.weights(), Calibrator.LEAST_LEAD + extra)
                        .forEach(sample -> row(sample.title(), sample.sent() + "; repeated " + sample.repeated()));
            }
            return 0;
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            spec.commandLine().getErr().println("bench/calibrate: " + e.getMessage());
            return 2;
        }
    }

    private static void checkNames(Map<String, Double> costs, List<Source> sources) {
        for (String name : costs.keySet()) {
            if (sources.stream().noneMatch(source -> name.equals(source.model()) || name.equals(source.title()))) {
                throw new IllegalArgumentException("none of the sweeps are from " + name);
            }
        }
    }

    private void calibrate(List<Sample> samples) {
        float[] weights = fit(samples);
        heading("Weights");
        for (Term term : Term.values()) {
            row(term.name(), String.format("%.2f", weights[term.index]));
        }
        heading("Estimated with those weights");
        samples.forEach(sample -> row(sample.title(), sample.estimate(weights)));
        heading("With one term switched off: the change in labels read, and in wrong reads, for each model");
        Map<String, List<Sample>> models = new LinkedHashMap<>();
        samples.forEach(sample -> models.computeIfAbsent(sample.model(), model -> new ArrayList<>())
                .add(sample));
        showTerms(models, weights);
        heading("Estimated with weights that were fitted to the other models");
        for (String model : models.size() > 1 ? List.copyOf(models.keySet()) : List.<String>of()) {
            float[] blind = fit(samples.stream()
                    .filter(sample -> !sample.model().equals(model))
                    .toList());
            samples.stream()
                    .filter(sample -> sample.model().equals(model))
                    .forEach(sample -> row(sample.title(), sample.estimate(blind)));
        }
    }

    private void showTerms(Map<String, List<Sample>> models, float[] weights) {
        List<Sample> wholes = models.values().stream().map(Sample::merge).toList();
        List<Sample.Tally> before =
                wholes.stream().map(whole -> whole.estimate(weights)).toList();
        for (Term term : Term.values()) {
            float[] without = weights.clone();
            without[term.index] = 0;
            StringBuilder changes = new StringBuilder();
            for (int i = 0; i < wholes.size(); i++) {
                Sample.Tally after = wholes.get(i).estimate(without);
                changes.append(String.format(
                        "%s %+7d %+5d    ",
                        wholes.get(i).model(),
                        after.read() - before.get(i).read(),
                        after.wrong() - before.get(i).wrong()));
            }
            row(term.name(), changes.toString().strip());
        }
    }

    private float[] fit(List<Sample> samples) {
        return new Fit(samples, sample -> cost(lostCosts, sample, 1), sample -> cost(wrongCosts, sample, WRONG_COST))
                .from(Term.weights());
    }

    private static double cost(Map<String, Double> costs, Sample sample, double usual) {
        return costs.getOrDefault(sample.title(), costs.getOrDefault(sample.model(), usual));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
    private void heading(String format, Object... values) {
        out().printf("%n" + format + "%n", values);
    }

    private void row(String name, Object figures) {
        out().printf("  %-20s %s%n", name, figures);
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }
}

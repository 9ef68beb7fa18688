package dev.scanhead.firmware.inspect;

import dev.scanhead.decoder.probe.Attempt;
import dev.scanhead.decoder.probe.Attempt.Glyph;
import dev.scanhead.decoder.probe.Attempt.QuietZone;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row of a report. */
record Fact(String name, String value) {
    /** What is known of a finding, where a pass is a sweep or a stroke. */
    static List<Fact> about(Finding finding, String pass) {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(
                "seen in",
                Words.count(finding.sweeps(), pass) + "; this is " + pass + " "
                        + finding.trace().number()));
        Attempt attempt = finding.attempt();
        String shade = attempt != null && attempt.inverse() ? ", light bars on a dark ground" : "";
        facts.add(new Fact("direction", (finding.reversed() ? "backwards" : "forwards") + shade));
        if (finding.outcome() == Finding.Outcome.RECOVERED) {
            Attempt.Fault fault = attempt == null ? null : attempt.fault();
            facts.add(new Fact(
                    "method", "fitted and pooled evidence" + (fault == null ? "" : "; strictly, " + fault.reason())));
        }
        if (attempt != null) {
            facts.addAll(measures(attempt));
        }
        return facts;
    }

    /** In the symbol's own order, whichever way the sweep ran. */
    private static List<Fact> measures(Attempt attempt) {
        List<String> names =
                new ArrayList<>(attempt.glyphs().stream().map(Glyph::name).toList());
        if (attempt.reversed()) {
            Collections.reverse(names);
        }
        String left = quietZone(attempt.reversed() ? attempt.after() : attempt.before());
        String right = quietZone(attempt.reversed() ? attempt.before() : attempt.after());
        return List.of(
                new Fact("characters", String.join(", ", names)),
                new Fact("ink spread", Words.format("%+.2fX", Math.round(attempt.inkSpread() * 100) / 100.0)),
                new Fact("quiet zones", "left " + left + ", right " + right),
                new Fact("decodability", Grade.describe(attempt.decodability())));
    }

    private static String quietZone(@Nullable QuietZone zone) {
        return zone == null ? "not reached" : Words.format("%s (nominal %.0fX)", modules(zone), zone.printed());
    }

    /** A wand's rest counts as quiet zone, and can be any length. */
    static String modules(QuietZone zone) {
        return zone.measured() > 99 ? "over 99X" : Words.format("%.1fX", zone.measured());
    }
}

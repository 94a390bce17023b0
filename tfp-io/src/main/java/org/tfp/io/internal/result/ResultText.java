package org.tfp.io.internal.result;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tfp.io.internal.format.Text;
import org.tfp.problem.Evaluation;

/** A result for an instructor to read. Lines are never wrapped, so that a search for a name finds it. */
public final class ResultText {
    private final StringBuilder text = new StringBuilder();
    private final Findings findings;
    private final boolean scored;

    private ResultText(Findings findings) {
        this.findings = findings;
        scored = findings.hasScores();
    }

    public static String of(Findings findings) {
        ResultText page = new ResultText(findings);
        page.write();
        return page.text.toString();
    }

    private void write() {
        line(Narrative.headline(findings) + ".");
        Verdict.of(findings).forEach(this::line);
        if (scored && !findings.points().isEmpty()) {
            frontier();
        }
        findings.result().best().ifPresent(this::teams);
        for (Narrative.Section section : Narrative.sections(findings)) {
            heading(section.title());
            section.sentences().forEach(sentence -> line("  " + sentence));
        }
        List<Metric> metrics = findings.shownMetrics();
        if (!metrics.isEmpty()) {
            heading("Metrics");
            int width = metrics.stream()
                    .mapToInt(metric -> metric.percent().length())
                    .reduce(6, Math::max);
            String form = "  %-22s %" + width + "s  %s";
            metrics.forEach(metric ->
                    line(String.format(Locale.ROOT, form, metric.label(), metric.percent(), metric.meaning())));
        }
        heading(Narrative.provenance(findings.result()));
    }

    private void frontier() {
        List<List<String>> rows = new ArrayList<>(List.of(FrontierTable.HEADER));
        rows.addAll(FrontierTable.rows(findings.points()));
        line("");
        rows.forEach(row -> line(String.format(Locale.ROOT, "  %5s  %18s  %12s  %6s", row.toArray())));
        heading(FrontierTable.LEGEND);
    }

    private void teams(Evaluation best) {
        Map<String, Function<String, String>> figures = new LinkedHashMap<>();
        if (scored) {
            figures.put(
                    "satisfaction",
                    name -> Text.number(requireNonNull(best.utilities().get(name))));
        }
        findings.allocation()
                .filter(any -> findings.hasChoices())
                .ifPresent(allocation -> figures.put(
                        "choice",
                        name -> PlaceNarrative.choice(findings.instance().places(), allocation, name)));
        heading(Narrative.teamsTitle(findings)
                + (figures.isEmpty()
                        ? ""
                        : " (each person's " + String.join(" and ", figures.keySet()) + " in brackets)"));
        for (LabelledTeam team : findings.teams()) {
            List<String> members = team.members().stream()
                    .map(name -> figures.isEmpty()
                            ? name
                            : figures.values().stream()
                                    .map(figure -> figure.apply(name))
                                    .collect(Collectors.joining(", ", name + " (", ")")))
                    .toList();
            line("  " + team.heading() + ": " + String.join(", ", members));
            team.sharing().forEach(shared -> line("    " + shared));
        }
    }

    private void heading(String title) {
        line("");
        line(title);
    }

    private void line(String words) {
        text.append(Text.printable(words)).append('\n');
    }
}

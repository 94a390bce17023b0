package org.tfp.io.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.tfp.io.internal.format.Text;
import org.tfp.problem.Evaluation;

/** A result for an instructor to read. Lines are never wrapped, so that a search for a name finds it. */
public final class ResultText {
    private final StringBuilder text = new StringBuilder();

    private ResultText() {}

    public static String of(Findings outcome) {
        ResultText page = new ResultText();
        page.write(outcome);
        return page.text.toString();
    }

    private void write(Findings outcome) {
        line(Narrative.headline(outcome.instance()) + ".");
        Narrative.verdict(outcome).forEach(this::line);
        outcome.assessment().ifPresent(assessment -> {
            if (outcome.origin() instanceof Findings.Traced traced) {
                frontier(traced);
                heading(Narrative.choice(outcome, traced) + " (each person's satisfaction in brackets)");
            } else {
                heading("Teams (each person's satisfaction in brackets)");
            }
            teams(assessment.evaluation());
        });
        for (Narrative.Section section : Narrative.sections(outcome)) {
            heading(section.title());
            section.sentences().forEach(sentence -> line("  " + sentence));
        }
        outcome.assessment().ifPresent(assessment -> {
            heading("Metrics");
            for (Metric metric : Metric.of(assessment.metrics())) {
                line(String.format(Locale.ROOT, "  %-22s %6s  %s", metric.label(), metric.percent(), metric.meaning()));
            }
        });
        heading(Narrative.provenance(outcome.result()));
    }

    private void frontier(Findings.Traced traced) {
        List<List<String>> rows = new ArrayList<>(List.of(FrontierTable.HEADER));
        rows.addAll(FrontierTable.rows(traced.points()));
        line("");
        rows.forEach(row -> line(String.format(Locale.ROOT, "  %5s  %18s  %12s  %6s", row.toArray())));
        heading(FrontierTable.LEGEND);
        line("Choose a point with --point.");
    }

    private void teams(Evaluation evaluation) {
        for (int team = 0; team < evaluation.teams().size(); team++) {
            List<String> members = evaluation.teams().get(team).stream()
                    .map(name -> name + " ("
                            + Text.number(Objects.requireNonNull(
                                    evaluation.utilities().get(name))) + ")")
                    .toList();
            line("  " + Handout.teamName(team) + ": " + String.join(", ", members));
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

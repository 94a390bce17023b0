package org.tfp.io.internal.html;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.tfp.io.internal.format.Text;
import org.tfp.io.internal.result.Assessment;
import org.tfp.io.internal.result.Findings;
import org.tfp.io.internal.result.FrontierTable;
import org.tfp.io.internal.result.Handout;
import org.tfp.io.internal.result.Metric;
import org.tfp.io.internal.result.Narrative;
import org.tfp.io.internal.result.Wishes;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Frontier;
import org.tfp.problem.Status;

/** The instructor's report on one result. */
public final class ResultPage {
    private static final String STYLE = """
            p { margin: .3em 0; }
            .verdict { margin: .8em 0; padding: .4em .9em; border-left: 4px solid #e69f00; background: #fdf6e7; }
            .verdict.proven { border-color: #009e73; background: #e9f7f2; }
            .findings { display: grid; grid-template-columns: repeat(auto-fit, minmax(19rem, 1fr)); gap: 0 2em; }
            .teams { display: grid; grid-template-columns: repeat(auto-fill, minmax(21em, 1fr)); gap: .9em 2em;
              font-size: .92em; margin-top: .7em; }
            .teams table { width: 100%; table-layout: fixed; align-self: start; }
            .teams th, .teams td { padding: .12em .2em; }
            .teams th { border-color: #8a94a3; }
            .teams th + th { font-weight: normal; color: #556070; }
            .teams i { display: block; height: .6em; background: #5b9bd0; }
            .teams .none { color: #b34700; font-weight: bold; }
            .teams table, .findings section, .whole { break-inside: avoid; }
            .metrics td:last-child, .metrics th:last-child { text-align: left; }
            .trade { display: flex; flex-wrap: wrap; gap: 0 2em; align-items: start; }
            .trade figure { flex: 1 1 17rem; max-width: 640px; margin: 0; }
            .key i { display: inline-block; width: 1em; height: 1em; margin: 0 .3em -.15em .9em; outline: 1px solid #d5dae1; }
            footer { margin-top: 1.5em; }
            @media print { .teams { font-size: 8pt; } .whole figure > svg { width: auto; max-height: 155mm; } }
            """;
    private static final int MOST_LABELLED_POINTS = 30;

    private final StringBuilder body = new StringBuilder();
    private final Findings outcome;

    private ResultPage(Findings outcome) {
        this.outcome = outcome;
    }

    /** The source is the name of the class's file. */
    public static String of(Findings outcome, String source) {
        String title = "Teams for " + source;
        ResultPage page = new ResultPage(outcome);
        page.write(title);
        return Html.page(title, STYLE, page.body.toString());
    }

    private void write(String title) {
        body.append(Html.element("h1", title));
        muted(Narrative.headline(outcome.instance()) + ". For the instructor only: this page reveals people's scores.");
        body.append("<div class=\"verdict" + (outcome.result().status() == Status.OPTIMAL ? " proven" : "") + "\">");
        paragraphs(Narrative.verdict(outcome));
        body.append("</div>\n");
        if (outcome.origin() instanceof Findings.Traced traced
                && !traced.points().isEmpty()) {
            frontier(traced);
        }
        body.append("<div class=\"findings\">");
        for (Narrative.Section section : Narrative.sections(outcome)) {
            body.append("<section>").append(Html.element("h2", section.title()));
            paragraphs(section.sentences());
            body.append("</section>\n");
        }
        body.append("</div>\n");
        outcome.assessment().ifPresent(assessment -> {
            teams(assessment);
            metrics(assessment);
            body.append("<section class=\"whole\"><h2>Who scored whom</h2>\n")
                    .append(new HeatMap(
                                    outcome.instance(), assessment.evaluation().formation())
                            .toHtml())
                    .append("</section>\n");
        });
        body.append("<footer>");
        muted(Narrative.provenance(outcome.result()));
        body.append("</footer>\n");
    }

    private void frontier(Findings.Traced traced) {
        List<Plot.Point> all = new ArrayList<>();
        List<Plot.Point> proven = new ArrayList<>();
        List<Plot.Point> unproven = new ArrayList<>();
        for (Frontier.Point point : traced.points()) {
            int number = all.size() + 1;
            boolean labelled = traced.points().size() <= MOST_LABELLED_POINTS || number == traced.chosen();
            Plot.Point place = new Plot.Point(
                    point.evaluation().maxUplift().doubleValue(),
                    point.evaluation().totalUtility().doubleValue(),
                    labelled ? Integer.toString(number) : "");
            all.add(place);
            (point.proven() ? proven : unproven).add(place);
        }
        Plot plot = new Plot("Uplift (less is more stable)", "Total satisfaction")
                .include(0, all.get(0).y())
                .steps("", all)
                .scatter("proven", proven);
        if (!unproven.isEmpty()) {
            plot.scatter("not proven", unproven);
        }
        body.append("<h2>Satisfaction against stability</h2>\n<div class=\"trade\"><figure>")
                .append(plot.toSvg())
                .append("</figure>")
                .append(Html.table(FrontierTable.HEADER, FrontierTable.rows(traced.points())))
                .append("</div>\n");
        muted(FrontierTable.LEGEND + " The rest of this page is about point " + traced.chosen() + ".");
    }

    private void teams(Assessment assessment) {
        Evaluation evaluation = assessment.evaluation();
        Wishes wishes = assessment.wishes();
        DoubleSummaryStatistics range = evaluation.utilities().values().stream()
                .mapToDouble(BigDecimal::doubleValue)
                .summaryStatistics();
        range.accept(0);
        String title = outcome.origin() instanceof Findings.Traced traced ? Narrative.choice(outcome, traced) : "Teams";
        body.append(Html.element("h2", title));
        if (!evaluation.breakAway().isEmpty()) {
            muted("* marks the members of the strongest break-away.");
        }
        body.append("<div class=\"teams\">\n");
        for (int team = 0; team < evaluation.teams().size(); team++) {
            body.append("<table><col><col style=\"width:3em\"><col style=\"width:3.6em\"><col style=\"width:5.4em\">")
                    .append("<tr>" + Html.element("th", Handout.teamName(team)))
                    .append("<th colspan=\"2\">satisfaction</th><th>wishes</th></tr>\n");
            for (String person : evaluation.teams().get(team)) {
                BigDecimal utility =
                        Objects.requireNonNull(evaluation.utilities().get(person));
                double span = range.getMax() - range.getMin();
                double percent = span > 0 ? 100 * (utility.doubleValue() - range.getMin()) / span : 0;
                body.append(wishes.gotNone(person) ? "<tr class=\"none\">" : "<tr>")
                        .append("<td><bdi>" + Html.escape(person) + "</bdi>")
                        .append(evaluation.breakAwayGains().containsKey(person) ? " *</td>" : "</td>")
                        .append("<td><i style=\"width:" + Text.number(percent, 0) + "%\"></i></td>")
                        .append(Html.element("td", Text.number(utility)))
                        .append(Html.element(
                                "td",
                                wishes.made(person) == 0 ? "-" : wishes.met(person) + " of " + wishes.made(person)))
                        .append("</tr>");
            }
            body.append("</table>\n");
        }
        body.append("</div>\n");
    }

    private void metrics(Assessment assessment) {
        List<List<String>> rows = Metric.of(assessment.metrics()).stream()
                .map(metric -> List.of(metric.label(), metric.percent(), metric.meaning()))
                .toList();
        body.append("<section class=\"whole metrics\"><h2>Metrics</h2>\n")
                .append(Html.table(List.of("Metric", "Value", "Meaning"), rows))
                .append("</section>\n");
    }

    private void paragraphs(List<String> sentences) {
        sentences.forEach(sentence -> body.append(Html.element("p", sentence)));
    }

    private void muted(String sentence) {
        body.append("<p class=\"muted\">").append(Html.escape(sentence)).append("</p>\n");
    }
}

package org.tfp.io.internal.html;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tfp.io.allocation.Allocation;
import org.tfp.io.internal.format.Text;
import org.tfp.io.internal.result.Findings;
import org.tfp.io.internal.result.LabelledTeam;
import org.tfp.io.internal.result.PlaceNarrative;
import org.tfp.io.internal.result.Wishes;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Frontier;
import org.tfp.problem.MakeUp;
import org.tfp.problem.Places;
import org.tfp.problem.Status;

/** The instructor's report on one result: what {@code report.jte} shows. */
public final class ResultPage {
    private static final int MOST_LABELLED_POINTS = 30;

    private final Findings findings;
    private final String title;

    /**
     * A person's row in their team's table.
     *
     * @param bar their satisfaction's place in the class's range, from 0 to 100
     * @param choice which of their choices of places they got; empty if nobody made any
     * @param unlucky whether they have no wish met, or sit outside their list
     */
    public record Member(
            String name,
            String satisfaction,
            long bar,
            String wishes,
            String choice,
            boolean unlucky,
            boolean breaksAway) {}

    /** A team's table. */
    public record Card(String name, List<String> sharing, MakeUp makeUp, List<Member> members) {}

    private ResultPage(Findings findings, String title) {
        this.findings = findings;
        this.title = title;
    }

    public static String of(Findings findings, String className) {
        return Html.render("report", new ResultPage(findings, "Teams for " + className));
    }

    public Findings findings() {
        return findings;
    }

    public String title() {
        return title;
    }

    public boolean isProven() {
        return findings.result().status() == Status.OPTIMAL
                && findings.warnings().isEmpty();
    }

    public boolean hasBreakAway() {
        return findings.result()
                .best()
                .filter(best -> !best.breakAway().isEmpty())
                .isPresent();
    }

    public int chosenPoint() {
        return findings.origin() instanceof Findings.Traced traced ? traced.chosen() : 0;
    }

    public Plot frontier() {
        List<Plot.Point> all = new ArrayList<>();
        List<Plot.Point> proven = new ArrayList<>();
        List<Plot.Point> unproven = new ArrayList<>();
        for (Frontier.Point point : findings.points()) {
            int number = all.size() + 1;
            boolean labelled = findings.points().size() <= MOST_LABELLED_POINTS || number == chosenPoint();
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
        return unproven.isEmpty() ? plot : plot.scatter("not proven", unproven);
    }

    public List<Card> cards() {
        Evaluation best = findings.result().best().orElseThrow();
        Wishes wishes = findings.wishes().orElseThrow();
        DoubleSummaryStatistics range = best.utilities().values().stream()
                .mapToDouble(BigDecimal::doubleValue)
                .summaryStatistics();
        range.accept(0);
        double span = range.getMax() - range.getMin();
        Places places = findings.instance().places();
        Optional<Allocation> allocation = choices();
        Function<String, Member> member = person -> {
            BigDecimal utility = requireNonNull(best.utilities().get(person));
            return new Member(
                    person,
                    Text.number(utility),
                    span > 0 ? Math.round(100 * (utility.doubleValue() - range.getMin()) / span) : 0,
                    wishes.made(person) == 0 ? "-" : wishes.met(person) + " of " + wishes.made(person),
                    allocation
                            .map(all -> PlaceNarrative.choice(places, all, person))
                            .orElse(""),
                    wishes.gotNone(person)
                            || allocation
                                    .filter(all -> places.isOutsideList(person, all.placeOf(person)))
                                    .isPresent(),
                    best.breakAwayGains().containsKey(person));
        };
        List<LabelledTeam> teams = findings.teams();
        List<MakeUp> makeUp = LabelledTeam.makeUp(findings.instance(), teams);
        return IntStream.range(0, teams.size())
                .mapToObj(team -> new Card(
                        teams.get(team).heading(),
                        teams.get(team).sharing(),
                        makeUp.get(team),
                        teams.get(team).members().stream().map(member).toList()))
                .toList();
    }

    public List<List<String>> metrics() {
        return findings.shownMetrics().stream()
                .map(metric -> List.of(metric.label(), metric.percent(), metric.meaning()))
                .toList();
    }

    /** Absent unless there are teams, and somebody lists a place. */
    public Optional<DemandChart> demand() {
        return choices().map(allocation -> new DemandChart(allocation.mostWanted()));
    }

    private Optional<Allocation> choices() {
        return findings.allocation().filter(any -> findings.hasChoices());
    }

    public HeatMap heatMap() {
        return new HeatMap(findings.instance(), findings.teams());
    }
}

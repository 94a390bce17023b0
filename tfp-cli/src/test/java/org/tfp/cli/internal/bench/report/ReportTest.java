package org.tfp.cli.internal.bench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfp.cli.internal.bench.records.Ending;
import org.tfp.cli.internal.bench.records.Environment;
import org.tfp.cli.internal.bench.records.Problem;
import org.tfp.cli.internal.bench.records.RecordedMetric;
import org.tfp.cli.internal.bench.records.RunOutcome;
import org.tfp.cli.internal.bench.records.RunRecord;
import org.tfp.cli.internal.bench.records.Setup;
import org.tfp.problem.Statistics;

/** The figures in the report, from records small enough to work out by hand. */
class ReportTest {
    private static final double LIMIT = 40;

    @Test
    void theSpeedUpCoversOnlyTheRivalsSlowRunsAndChargesTimeOutsTheirLimit() {
        RunOutcome refused = RunOutcome.without(Ending.REFUSED, "too large", 0);
        String report = markdown(
                run("bcp", "a", 1, optimal(0.1, 50, 0)), run("exp", "a", 1, optimal(10, 50, 0)),
                run("bcp", "b", 1, optimal(0.1, 50, 0)), run("exp", "b", 1, found(Ending.FEASIBLE, 41, 40, 0, 0, 60)),
                run("bcp", "c", 1, optimal(1.8, 50, 0)), run("exp", "c", 1, optimal(2, 50, 0)),
                run("bcp", "d", 1, optimal(4, 50, 0)), run("exp", "d", 1, refused));
        // sqrt(100 * 400) = 200, and (10 + 40 + 2) / 2 = 26.
        assertThat(report)
                .contains("| bcp/highs | exp/highs | 4 | 1 | 2 | 200 | 26 | 0 | 2 |")
                .contains("| bcp/highs | all | 4 | 4 | 0.95 | 6 | 4 | 0.05 | 12 |")
                .contains("| exp/highs | all | 1 | 50% | 50% | 0 |")
                .contains("| bcp/highs | 4 of 4 | 4 of 4 | 2 | 2 |");
    }

    @ParameterizedTest
    @CsvSource({
        "OPTIMAL, 50, 50, true, false, false",
        "OPTIMAL, 49, 49, false, true, true",
        "OPTIMAL, 51, 51, true, true, false",
        "OPTIMAL, 51, 51, false, false, false",
        "FEASIBLE, 40, 49, false, true, true",
        "FEASIBLE, 40, 50, true, false, true",
        "FEASIBLE, 51, 60, true, true, false"
    })
    void runsAreHeldToAKnownValueOf50(
            Ending status, int total, int bound, boolean proven, boolean contradicts, boolean worse) {
        RunRecord run = run(
                "bcp",
                "a",
                1,
                found(status, 1, total, 0, 0, bound),
                new Problem.Known(BigDecimal.valueOf(50), proven, 0));
        assertThat(Audit.contradictions(List.of(run))).hasSize(contradicts ? 1 : 0);
        assertThat(Audit.isWorseThanKnown(run)).isEqualTo(worse);
    }

    @Test
    void anInexactUpliftCountsAtItsBound() {
        RunOutcome inexact = found(Ending.FEASIBLE, 1, 0, 2, 9, 0);
        RunRecord run = run("search", "a", 0, inexact, new Problem.Known(BigDecimal.valueOf(-5), true, 0));
        assertThat(Audit.contradictions(List.of(run))).isEmpty();
        assertThat(Audit.isWorseThanKnown(run)).isTrue();
    }

    @Test
    void runsAreHeldToEachOther() {
        RunOutcome infeasible = new RunOutcome(Ending.INFEASIBLE, null, 1, null, null, null, null, null);
        List<RunRecord> runs = List.of(
                run("bcp", "a", 1, optimal(1, 49, 0)),
                run("bc", "a", 1, infeasible),
                run("search", "a", 1, found(Ending.FEASIBLE, 1, 50, 0, 0, 90)),
                run("bcp", "b", 1, optimal(1, 10, 0)));
        assertThat(Audit.contradictions(runs))
                .extracting(Audit.Contradiction::why)
                .containsExactly(
                        "it says that 49 is optimal, but search/highs reached 50",
                        "it says that no formation is legal, but search/highs reached 50");
    }

    @Test
    void thePapersFindingsCompareLikeWithLike() {
        String report = markdown(
                run("bcp", "a", 1, optimal(1, 1020, 8)),
                run("bcp", "a", 0.99, optimal(1, 1020, 2)),
                run("bcp", "b", 1, optimal(1, 1064, 8)),
                run("bcp", "b", 0.99, optimal(1, 1064, 8)),
                run("bcp", "c", 1, found(Ending.FEASIBLE, LIMIT, 7, 8, 8, 2000)),
                run("bcp", "a-quotas", 0.99, optimal(1, 1000, 30)),
                run("draft", "a", 0, found(Ending.FEASIBLE, 0, 900, 70, 70, 2000)));
        assertThat(report)
                .contains("| 24 | 4 | 25 | 2 | 1042.0 / 1022 (+2.0%) |")
                .contains("| with less uplift at 0.99 | 1 | 26 |", "| mean cut in uplift among those | 75% |")
                .contains("| 24 | 4 | 0.99 | 2.0 / 30.0 | 1020.0 / 1000.0 |")
                .contains("| g1 | alpha 0.99 | 1 | 51.0 |", "| g1 | draft | 1 | 45.0 |");
    }

    @Test
    void namesStayText() {
        Report report = new Report(List.of(run("bcp", "<b>|\u001b", 1, optimal(1, 5, 0))), List.of(Grouping.INSTANCE));
        assertThat(report.html()).contains("&lt;b&gt;").doesNotContain("<b>");
        assertThat(report.markdown(true)).contains("\\<b\\>\\|");
        assertThat(report.text(true)).contains("<b>|").doesNotContain("\u001b");
    }

    @ParameterizedTest
    @CsvSource({
        // The known optimum is 50 with 1 breach.
        "OPTIMAL, 50, 50, 1, 1, '', false",
        "FEASIBLE, 70, 80, 2, 0, '', true",
        "FEASIBLE, 40, 45, 2, 0, its bound is 45, true",
        "OPTIMAL, 70, 70, 2, 2, 2 breaches are the fewest, true",
        "FEASIBLE, 70, 80, 3, 2, 2 breaches are the fewest, true",
        "FEASIBLE, 10, 20, 0, 0, above the known optimum 50 with 1 breach, false"
    })
    void fewerBreachesWinWhateverTheObjective(
            Ending status, int total, int bound, int breaches, int fewest, String contradiction, boolean worse) {
        RunOutcome outcome = breached(status, total, bound, breaches, fewest);
        RunRecord run = run("bcp", "a", 1, outcome, new Problem.Known(BigDecimal.valueOf(50), true, 1));

        assertThat(Audit.contradictions(List.of(run)))
                .hasSize(contradiction.isEmpty() ? 0 : 1)
                .allMatch(found -> found.why().contains(contradiction));
        assertThat(Audit.isWorseThanKnown(run)).isEqualTo(worse);
    }

    @Test
    void aRaceIsWonByBreachesFirstAndShowsWhetherTheyAreProvenLeast() {
        String report = markdown(
                run("auto", "a-job", 1, breached(Ending.FEASIBLE, 40, 50, 1, 1)),
                run("exp", "a-job", 1, breached(Ending.FEASIBLE, 45, 60, 2, 0)),
                run("auto", "b-job", 1, breached(Ending.FEASIBLE, 40, 50, 0, 0)),
                run("exp", "b-job", 1, breached(Ending.FEASIBLE, 41, 60, 0, 0)),
                run("auto", "c-job", 1, breached(Ending.OPTIMAL, 40, 40, 3, 3)),
                run("exp", "c-job", 1, RunOutcome.without(Ending.UNKNOWN, null, 1)));

        assertThat(report)
                .contains("| a-job alpha 1 | auto/highs | feasible | 1 | 1 | yes | 40 | 50 | 25% | 1 | no |")
                .contains("| a-job alpha 1 | exp/highs | feasible | 2 | 0 | no | 45 | 60 | 33.3% | 1 | yes |")
                .contains("| auto/highs | all | 3 | 4 | 4 | 3 | 0 |", "| exp/highs | all | 2 | 2 | 0 | 1 | 1 |")
                .containsPattern("\\| auto/highs \\| exp/highs \\| 3 .* \\| 1 \\| 2 \\|\n");
    }

    private static RunOutcome breached(Ending status, int total, int bound, int breaches, int fewest) {
        BigDecimal objective = BigDecimal.valueOf(total);
        return new RunOutcome(
                status,
                null,
                1,
                null,
                null,
                BigDecimal.valueOf(bound),
                new RunOutcome.Best(
                        objective, objective, BigDecimal.ZERO, BigDecimal.ZERO, Map.of(), List.of(), breaches, null),
                new RunOutcome.Details(null, fewest, Statistics.NONE, List.of()));
    }

    private static String markdown(RunRecord... runs) {
        return new Report(List.of(runs), List.of(Grouping.SET)).markdown(true);
    }

    private static RunOutcome optimal(double seconds, int total, int uplift) {
        return found(Ending.OPTIMAL, seconds, total, uplift, uplift, total);
    }

    /** The objective is the total or, when that is 0, minus the uplift. Every metric is the total over 2,000. */
    private static RunOutcome found(Ending status, double seconds, int total, int uplift, int upliftBound, int bound) {
        RunOutcome.Best best = new RunOutcome.Best(
                BigDecimal.valueOf(total == 0 ? -uplift : total),
                BigDecimal.valueOf(total),
                BigDecimal.valueOf(uplift),
                BigDecimal.valueOf(upliftBound),
                Arrays.stream(RecordedMetric.values())
                        .collect(Collectors.toMap(RecordedMetric::id, metric -> total / 2000.0)),
                List.of(),
                0,
                null);
        return new RunOutcome(status, null, seconds, 0.05, 12L, BigDecimal.valueOf(bound), best, null);
    }

    private static RunRecord run(String algorithm, String instance, double alpha, RunOutcome outcome) {
        return run(algorithm, instance, alpha, outcome, null);
    }

    private static RunRecord run(
            String algorithm, String instance, double alpha, RunOutcome outcome, Problem.Known known) {
        return new RunRecord(
                1,
                "2026-01-01T00:00:00Z",
                new Problem(
                        "all",
                        instance,
                        "0",
                        "g1",
                        24,
                        4,
                        25,
                        instance.endsWith("-quotas") ? 3 : 0,
                        instance.endsWith("-job") ? 1 : 0,
                        null,
                        null,
                        alpha,
                        known),
                new Setup(algorithm, "highs", LIMIT, 2, 2048, 1, 1, "auto"),
                outcome,
                new Environment("1", "2", "17", "os", "cpu", 2, 4096));
    }
}

package org.tfp.internal.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tfp.Options;
import org.tfp.Tfp;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Metrics;
import org.tfp.testing.Definitions;
import org.tfp.testing.RandomInstances;

class MetricsTest {
    private static final Formation PAIRS = new Formation(List.of(List.of("A", "C"), List.of("B", "D")));

    // Everyone has 8 of a possible 10, 10, 8 and 8. A and B could each gain 2; their team would be worth 20.
    @Test
    void matchesAWorkedExample() {
        Metrics metrics =
                ofPairs(new int[][] {{0, 10, 8, 0}, {10, 0, 0, 8}, {8, 0, 0, 0}, {0, 8, 0, 0}}, Options.defaults());
        assertThat(figures(metrics)).containsExactly(new double[] {0.9, 0, 0, 0.125, 0.125}, within(1e-12));
    }

    @Test
    void countsAGainFromNothingAsOneAndWantingNothingAsSatisfied() {
        Metrics metrics =
                ofPairs(new int[][] {{0, 7, 0, 0}, {7, 0, 0, 0}, {0, 0, 0, 0}, {0, 0, 0, 0}}, Options.defaults());
        assertThat(figures(metrics)).containsExactly(0.5, 0, 0, 0.5, 0.5);
    }

    @Test
    void leavesOutWhatItHadNoTimeToSearchFor() {
        Metrics metrics = ofPairs(new int[4][4], Options.defaults().withTimeLimit(Duration.ZERO));
        OptionalDouble absent = OptionalDouble.empty();
        assertThat(metrics).isEqualTo(new Metrics(OptionalDouble.of(1), OptionalDouble.of(0), absent, absent, absent));
    }

    @Test
    void matchesTheDefinitionsOnAwkwardInstances() {
        Random random = new Random(1);
        int checked = 0;
        for (int round = 0; round < 400; round++) {
            Instance instance = RandomInstances.withAdditions(random, 11, round % 2 == 0 ? 9 : 100_000);
            checked += check(instance) ? 1 : 0;
        }
        assertThat(checked).isGreaterThan(200);
    }

    @Test
    void matchesTheDefinitionsWhenTheSearchesTakeSeveralTurns() {
        assertThat(check(RandomInstances.withoutRules(new Random(5), 21, 7, 1000)))
                .isTrue();
    }

    private static boolean check(Instance instance) {
        ScaledInstance scaled = new ScaledInstance(instance);
        Optional<int[][]> teams = RandomInstances.legalTeams(scaled);
        if (teams.isPresent()) {
            assertThat(figures(MetricsCalculator.measure(scaled, teams.get(), () -> false)))
                    .containsExactly(byDefinition(scaled, teams.get()), within(1e-9));
        }
        return teams.isPresent();
    }

    private static double[] byDefinition(ScaledInstance scaled, int[][] teams) {
        int people = scaled.people();
        int[] now = scaled.utilities(teams);
        Definitions truth = new Definitions(scaled.instance());
        // By person: best utility, best team utility, best gain, best uplift.
        double[][] best = new double[people][4];
        IntStream.range(0, 1 << people)
                .filter(set -> truth.allowsSize(Integer.bitCount(set)))
                .mapToObj(set -> BitSet.valueOf(new long[] {set}).stream().toArray())
                .filter(members -> truth.isLegal(names(scaled, members)))
                .map(scaled.padding()::pad)
                .forEach(members -> {
                    int[] gains = Arrays.stream(members)
                            .map(seat -> scaled.utility(members, seat) - now[seat])
                            .toArray();
                    int blocks = Arrays.stream(gains).allMatch(gain -> gain >= 0)
                                    && truth.breaches(names(scaled, members)) == 0
                            ? 1
                            : 0;
                    for (int place = 0; place < members.length && members[place] < people; place++) {
                        double[] own = best[members[place]];
                        double[] here = {
                            scaled.utility(members, members[place]),
                            scaled.teamUtility(members),
                            blocks * gains[place],
                            blocks * Arrays.stream(gains).sum()
                        };
                        Arrays.setAll(own, figure -> Math.max(own[figure], here[figure]));
                    }
                });
        double[] teamNow = new double[scaled.seats()];
        Arrays.stream(teams)
                .forEach(team -> Arrays.stream(team).forEach(seat -> teamNow[seat] = scaled.teamUtility(team)));
        double[] means = new double[5];
        for (int person = 0; person < people; person++) {
            double[] own = best[person];
            means[0] += (own[0] == 0 ? 1 : now[person] / own[0]) / people;
            means[1] += own[0] / people;
            means[2] += own[1] / people;
            means[3] += (now[person] == 0 ? Math.signum(own[2]) : own[2] / now[person]) / people;
            means[4] += (teamNow[person] == 0 ? Math.signum(own[3]) : own[3] / teamNow[person]) / people;
        }
        means[1] = rangeOver(Arrays.stream(now, 0, people).asDoubleStream().toArray(), means[1]);
        means[2] = rangeOver(Arrays.copyOf(teamNow, people), means[2]);
        return means;
    }

    private static List<String> names(ScaledInstance scaled, int[] team) {
        return IntStream.of(team)
                .filter(seat -> seat < scaled.people())
                .mapToObj(scaled.instance().people()::get)
                .toList();
    }

    private static double rangeOver(double[] values, double scale) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return scale == 0 ? 0 : (sorted[sorted.length - 1] - sorted[0]) / scale;
    }

    private static Metrics ofPairs(int[][] scores, Options options) {
        return Tfp.metrics(Instance.ofTeamSize(List.of("A", "B", "C", "D"), scores, 2), PAIRS, options);
    }

    private static double[] figures(Metrics metrics) {
        return Stream.of(
                        metrics.efficiency(),
                        metrics.individualInequity(),
                        metrics.teamInequity(),
                        metrics.individualInstability(),
                        metrics.teamInstability())
                .mapToDouble(OptionalDouble::orElseThrow)
                .toArray();
    }
}

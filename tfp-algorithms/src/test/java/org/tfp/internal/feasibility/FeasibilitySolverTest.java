package org.tfp.internal.feasibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.internal.lp.WatchedBackend;
import org.tfp.mip.Backends;
import org.tfp.mip.Limits;
import org.tfp.problem.Instance;
import org.tfp.problem.TeamRule;
import org.tfp.testing.BruteForce;
import org.tfp.testing.Definitions;
import org.tfp.testing.RandomInstances;

class FeasibilitySolverTest {
    private static final Limits LIMITS = Limits.none().withSeconds(60);

    // Small instances are nearly all settled before the models, so these are also asked directly.
    @ParameterizedTest
    @ValueSource(strings = {"highs", "scip"})
    void everyStageAgreesWithBruteForce(String name) {
        WatchedBackend backend = new WatchedBackend(Backends.named(name));
        Random random = new Random(name.length());
        int infeasible = 0;
        for (int round = 0; round < 120; round++) {
            Instance even = RandomInstances.withoutRules(random, 4 + random.nextInt(6), 1 + random.nextInt(5), 1);
            Instance plain = round % 2 == 0
                    ? even
                    : even.withSizes(RandomInstances.sizes(random, even.people().size()));
            Instance instance = plain.withRules(random.ints(1 + random.nextInt(3), 0, RandomInstances.RULE_KINDS)
                    .mapToObj(kind -> RandomInstances.rule(random, plain, kind))
                    .toList());
            boolean feasible = new BruteForce(instance).optimum(1).isPresent();
            infeasible += feasible ? 0 : 1;
            BlockTypes types = new BlockTypes(FeasibilityProblem.of(instance, instance.rules()));
            for (Feasibility<int[][]> outcome : List.of(
                    FeasibilitySolver.find(instance, instance.rules(), backend, LIMITS),
                    PatternModel.solve(types, backend, LIMITS),
                    AssignmentModel.solve(types, backend, LIMITS))) {
                assertThat(outcome.isInfeasible()).as("round %d", round).isEqualTo(!feasible);
                if (feasible) {
                    assertLegal(instance, outcome);
                }
            }
        }
        assertThat(infeasible).isBetween(20, 100);
        assertThat(backend.failure()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"31,4", "203,5", "998,5"})
    void seatsALargeClassUnderAllTheRulesAtOnce(int people, int teamSize) {
        Instance plain = classOf(people, teamSize);
        Random random = new Random(people);
        List<String> names = new ArrayList<>(plain.people());
        Map<String, BigDecimal> grades = new LinkedHashMap<>();
        Map<String, List<String>> majors = new LinkedHashMap<>();
        for (String name : names) {
            grades.put(name, BigDecimal.valueOf(200 + random.nextInt(201), 2));
            majors.computeIfAbsent("major" + random.nextInt(4), key -> new ArrayList<>())
                    .add(name);
        }
        List<TeamRule> rules = new ArrayList<>(List.of(
                new TeamRule.Balance("grade", grades, new BigDecimal("0.1")),
                new TeamRule.Spread("major", majors),
                new TeamRule.NeverAlone("woman", names.subList(0, people / 3))));
        Collections.shuffle(names, random);
        rules.add(new TeamRule.Quota("lead", names.subList(people * 2 / 3, people), 1, 2));
        for (int first = 0; first < people / 5; first += 4) {
            rules.add(new TeamRule.Together(names.subList(first, first + 2)));
            rules.add(new TeamRule.Apart(names.subList(first + 1, first + 4)));
        }
        Instance instance = plain.withRules(rules);
        assertLegal(
                instance,
                FeasibilitySolver.find(
                        instance, instance.rules(), new WatchedBackend(Backends.named("highs")), LIMITS));
    }

    // Spreading 201 people over 200 teams leaves 199 alone. The other rules only make everyone different.
    @Test
    void provesALargeClassInfeasibleFromItsBroadRules() {
        Instance plain = classOf(1000, 5);
        List<String> names = plain.people();
        Map<String, BigDecimal> grades = new LinkedHashMap<>();
        names.forEach(name -> grades.put(name, BigDecimal.valueOf(grades.size())));
        List<TeamRule> rules = new ArrayList<>(List.of(
                new TeamRule.Balance("grade", grades, BigDecimal.valueOf(200)),
                new TeamRule.Spread("gender", Map.of("woman", names.subList(0, 201))),
                new TeamRule.NeverAlone("woman", names.subList(0, 201))));
        IntStream.range(0, 50)
                .forEach(pair -> rules.add(new TeamRule.Apart(List.of(names.get(pair), names.get(999 - pair)))));
        assertThat(FeasibilitySolver.find(plain, rules, new WatchedBackend(Backends.named("highs")), LIMITS)
                        .isInfeasible())
                .isTrue();
    }

    @Test
    void claimsNothingWhenCancelled() {
        Instance plain = classOf(6, 3);
        List<TeamRule> ring = IntStream.range(0, 5)
                .<TeamRule>mapToObj(first -> new TeamRule.Apart(List.of("p" + first, "p" + (first + 1) % 5)))
                .toList();
        Feasibility<int[][]> outcome = FeasibilitySolver.find(
                plain, ring, new WatchedBackend(Backends.named("highs")), LIMITS.withCancellation(() -> true));
        assertThat(outcome.isSettled()).isFalse();
    }

    private static Instance classOf(int people, int teamSize) {
        return Instance.ofTeamSize(
                IntStream.range(0, people).mapToObj(index -> "p" + index).toList(), new int[people][people], teamSize);
    }

    private static void assertLegal(Instance instance, Feasibility<int[][]> outcome) {
        List<List<String>> teams = Arrays.stream(outcome.solution().orElseThrow())
                .map(team -> Arrays.stream(team)
                        .filter(seat -> seat < instance.people().size())
                        .mapToObj(instance.people()::get)
                        .toList())
                .toList();
        Definitions truth = new Definitions(instance);
        assertThat(teams)
                .allMatch(truth::isLegal)
                .flatMap(team -> team)
                .containsExactlyInAnyOrderElementsOf(instance.people());
        assertThat(truth.allowsSizes(teams.stream().map(List::size).toList())).isTrue();
    }
}

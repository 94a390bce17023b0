package org.tfp;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.tfp.internal.scaled.Presolve;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.problem.Instance;
import org.tfp.problem.Request;
import org.tfp.problem.Result;
import org.tfp.problem.Scores;
import org.tfp.problem.TeamRule;
import org.tfp.problem.TeamSizes;
import org.tfp.testing.BruteForce;
import org.tfp.testing.RandomInstances;
import org.tfp.testing.Trial;

class PresolveNotesTest {
    private static final List<String> PEOPLE = List.of("Ann", "Bea", "Cat", "Dan", "Ed");

    @Test
    void namesThePartsAndThoseWhoWishOnlyAcrossThem() {
        Map<String, List<String>> sexes = PEOPLE.stream()
                .collect(Collectors.toMap(name -> name, name -> List.of(PEOPLE.indexOf(name) < 3 ? "F" : "M")));
        Instance instance = Instance.of(PEOPLE, Scores.of(new int[5][5]), TeamSizes.between(2, 3))
                .withRequests(List.of(
                        new Request.WishesEach(1, Map.of("Ann", List.of("Dan", "Ed"), "Bea", List.of("Cat", "Dan")))));
        Result split = Tfp.solve(
                instance.withRules(List.of(new TeamRule.Common("Sex", sexes, 1))),
                Options.defaults().withAlgorithm(Algorithm.SEARCH).withTimeLimit(Duration.ofMillis(200)));

        assertThat(split.breachesBound()).isOne();
        assertThat(split.notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("2 parts", "3, 2"),
                        note -> assertThat(note).contains("1 person").endsWith(": Ann."));
        assertThat(Tfp.solve(instance).notes()).isEmpty();
    }

    @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF)
    void holdInEveryLegalFormation(@ForAll Random random) {
        Instance instance = RandomInstances.inParts(random);
        Presolve presolve = new ScaledInstance(instance).presolve();
        BruteForce truth = new BruteForce(instance);
        Assume.that(!truth.all().isEmpty());

        assertThat(presolve.certainBreaches()).isLessThanOrEqualTo(truth.fewestBreaches());
        assertThat(truth.all()).flatMap(listed -> List.of(listed.teams())).allMatch(team -> presolve.parts.stream()
                .anyMatch(part -> IntStream.of(team).allMatch(part::contains)));
        Trial.expect("found both", presolve.certainBreaches() > 0 && presolve.parts.size() > 1, 15);
    }
}

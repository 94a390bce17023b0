package org.tfp.internal.cdcl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class ClauseLearnerTest {
    @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
    void findsEverySolutionOfRandomClausesOnce(@ForAll Random random) {
        int[] counts = random.ints(7, 1, 5).toArray();
        Trail trail = new Trail(counts);
        List<int[]> clauses = Stream.generate(() -> random.ints(2 + random.nextInt(3), 0, counts.length)
                        .distinct()
                        .map(variable -> trail.atLeast(variable, 1 + random.nextInt(counts[variable])))
                        .map(literal -> random.nextInt(3) == 0 ? Trail.not(literal) : literal)
                        .toArray())
                .limit(random.nextInt(30))
                .toList();
        ClauseLearner learner = learner(trail);
        clauses.forEach(learner::require);
        random.ints(random.nextInt(3), 0, counts.length).forEach(variable -> learner.prefer(trail.atMost(variable, 0)));

        assertThat(solutions(learner, trail).stream().map(Arrays::toString).sorted())
                .isEqualTo(assignments(counts)
                        .filter(values -> clauses.stream().allMatch(clause -> satisfies(values, clause, trail)))
                        .map(Arrays::toString)
                        .sorted()
                        .toList());
    }

    @Test
    void refutesNinePigeonsInEightHolesThoughItForgetsClausesOnTheWay() {
        Trail trail = new Trail(IntStream.range(0, 9).map(pigeon -> 8).toArray());
        ClauseLearner learner = learner(trail);
        keepDifferent(learner, trail, 8);

        assertThat(solutions(learner, trail)).isEmpty();
        assertThat(learner.conflicts()).isGreaterThan(ClauseLearner.FIRST_FORGETTING);
    }

    @Test
    void triesTheLatestPreferenceFirst() {
        Trail trail = new Trail(new int[] {3, 3, 3});
        ClauseLearner learner = learner(trail);
        keepDifferent(learner, trail, 3);
        learner.prefer(trail.atMost(1, 0));
        learner.prefer(trail.atMost(0, 0));

        assertThat(solutions(learner, trail)).hasSize(6).first().isEqualTo(new int[] {0, 2, 1});
    }

    @Test
    void neverForgetsARequiredClause() {
        Trail trail = new Trail(IntStream.range(0, 7).map(pigeon -> 7).toArray());
        ClauseLearner learner = learner(trail);
        keepDifferent(learner, trail, 7);

        assertThat(solutions(learner, trail)).hasSize(7 * 6 * 5 * 4 * 3 * 2);
        assertThat(learner.conflicts()).isGreaterThan(ClauseLearner.FIRST_FORGETTING);
    }

    private static void keepDifferent(ClauseLearner learner, Trail trail, int values) {
        for (int one = 0; one < trail.least.length; one++) {
            for (int other = 0; other < one; other++) {
                for (int value = 0; value < values; value++) {
                    learner.require(IntStream.concat(differs(trail, one, value), differs(trail, other, value))
                            .toArray());
                }
            }
        }
    }

    private static IntStream differs(Trail trail, int variable, int value) {
        return IntStream.of(trail.atMost(variable, value - 1), trail.atLeast(variable, value + 1));
    }

    private static ClauseLearner learner(Trail trail) {
        return new ClauseLearner(
                trail,
                List.of(),
                () -> IntStream.range(0, trail.least.length)
                        .filter(variable -> trail.least[variable] < trail.most[variable])
                        .map(variable -> trail.atLeast(variable, trail.most[variable]))
                        .findFirst()
                        .orElse(ClauseLearner.NO_DECISION),
                new ClauseExchange());
    }

    private static List<int[]> solutions(ClauseLearner learner, Trail trail) {
        List<int[]> found = new ArrayList<>();
        while (learner.search(Integer.MAX_VALUE) == ClauseLearner.Outcome.SOLUTION) {
            int[] values = trail.least.clone();
            found.add(values);
            learner.require(IntStream.range(0, values.length)
                    .flatMap(variable -> differs(trail, variable, values[variable]))
                    .toArray());
        }
        return found;
    }

    private static Stream<int[]> assignments(int[] counts) {
        Stream<int[]> all = Stream.of(new int[0]);
        for (int count : counts) {
            all = all.flatMap(start -> IntStream.range(0, count)
                    .mapToObj(value -> IntStream.concat(Arrays.stream(start), IntStream.of(value))
                            .toArray()));
        }
        return all;
    }

    private static boolean satisfies(int[] values, int[] clause, Trail trail) {
        return Arrays.stream(clause)
                .anyMatch(literal -> Trail.isUpperBound(literal)
                        ? values[trail.variable(literal)] <= trail.value(literal)
                        : values[trail.variable(literal)] >= trail.value(literal));
    }
}

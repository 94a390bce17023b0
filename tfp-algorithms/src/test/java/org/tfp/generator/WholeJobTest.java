package org.tfp.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tfp.problem.Clause;
import org.tfp.problem.EmptySeat;
import org.tfp.problem.Instance;
import org.tfp.problem.Request;
import org.tfp.problem.TeamRule;

class WholeJobTest {
    @ParameterizedTest
    @EnumSource
    void thePlantedTeamsAreALegalFormation(WholeJob job) {
        for (int seed = 1; seed <= 10; seed++) {
            assertLegal(job.cohort(1, seed), job.people(1));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CAPSTONE_60", "CLASSES_75", "CABINS_100"})
    void aJobOfTenTimesTheSizeKeepsItsTeamSizesAndALegalFormation(WholeJob job) {
        PlantedCohort large = job.cohort(10, 1);

        assertLegal(large, 10 * job.people(1));
        assertThat(large.instance().allowedSizes().describe())
                .isEqualTo(job.instance(1, 1).allowedSizes().describe());
    }

    @Test
    void theWishesAreTheScoresAndNobodyAvoidsSomeoneTheyWishFor() {
        Instance instance = WholeJob.TABLES_120.instance(1, 1);
        Request.Avoid avoid = (Request.Avoid) instance.requests().get(0);
        Request.WishesEach wishes = (Request.WishesEach) instance.requests().get(1);

        assertThat(instance.emptySeat()).isEqualTo(EmptySeat.ZERO);
        assertThat(avoid.avoided().values().stream().mapToInt(List::size).sum()).isBetween(10, 50);
        IntStream.range(0, 120).forEach(person -> {
            List<String> scored = IntStream.range(0, 120)
                    .filter(other -> instance.scores().units(person, other) > 0)
                    .mapToObj(instance.people()::get)
                    .toList();
            String name = instance.people().get(person);
            assertThat(wishes.wishes().getOrDefault(name, List.of())).isEqualTo(scored);
            assertThat(avoid.avoided().getOrDefault(name, List.of())).noneMatch(scored::contains);
        });
    }

    /** The published figures are of these very instances. */
    @Test
    void aSeedAlwaysGivesTheSameJobs() {
        assertThat(fingerprint(1)).isEqualTo(904_977_840).isNotEqualTo(fingerprint(2));
    }

    @Test
    void anUnknownJobOrScaleIsRefused() {
        assertThat(NamedJob.ofId("lab-200")).isEqualTo(WholeJob.LAB_200);
        assertThatThrownBy(() -> NamedJob.ofId("lab")).hasMessageContaining("lab-100, lab-200");
        assertThatThrownBy(() -> WholeJob.LAB_100.instance(0, 1)).hasMessageContaining("use 1 to 20");
    }

    private static int fingerprint(long seed) {
        return Arrays.stream(WholeJob.values())
                .map(job -> job.instance(1, seed))
                .map(instance -> instance.rules() + " " + instance.requests())
                .toList()
                .hashCode();
    }

    private static void assertLegal(PlantedCohort cohort, int people) {
        Instance instance = cohort.instance();
        assertThat(Arrays.stream(cohort.teams)
                        .flatMapToInt(Arrays::stream)
                        .sorted()
                        .toArray())
                .isEqualTo(IntStream.range(0, people).toArray());
        assertThat(instance.allowedSizes()
                        .allows(Arrays.stream(cohort.teams)
                                .map(team -> team.length)
                                .toList()))
                .isTrue();
        for (TeamRule rule : instance.rules()) {
            Clause clause = rule.clause(instance);
            assertThat(List.of(cohort.teams)).as(rule.describe()).allMatch(clause::allows);
        }
    }
}

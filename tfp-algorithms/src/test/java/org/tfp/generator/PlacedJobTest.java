package org.tfp.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tfp.Options;
import org.tfp.Tfp;
import org.tfp.problem.Instance;

class PlacedJobTest {
    @ParameterizedTest
    @EnumSource
    void thePlantedTeamsAreALegalFormation(PlacedJob job) {
        for (int scale = 1; scale <= (job.people(1) < 1000 ? 3 : 1); scale++) {
            Instance instance = job.instance(scale, scale);

            assertThat(instance.people()).hasSize(job.people(scale));
            assertThat(Tfp.review(
                                    instance,
                                    job.planted(scale, scale).planted(),
                                    Options.defaults().withTimeLimit(Duration.ZERO))
                            .violations())
                    .isEmpty();
        }
    }

    @Test
    void friendsChangeTheScoresAndNotTheChoices() {
        Instance plain = PlacedJob.TOPICS_160.instance(1, 4);
        Instance friendly = NamedJob.ofId("topics-160-friends").instance(1, 4);

        assertThat(friendly.places().rankings()).isEqualTo(plain.places().rankings());
        assertThat(friendly.rules()).isEqualTo(plain.rules());
        assertThat(List.of(plain.scores().areAllZero(), friendly.scores().areAllZero()))
                .containsExactly(true, false);
    }

    @Test
    void theMostPopularElectiveIsWantedFarBeyondItsSeats() {
        Map<List<String>, Long> firsts = PlacedJob.ELECTIVES_300.instance(1, 1).places().rankings().values().stream()
                .collect(Collectors.groupingBy(list -> list.get(0), Collectors.counting()));

        assertThat(firsts.values()).anyMatch(people -> people > 5 * 12);
    }

    /** The published figures are of these very instances. */
    @Test
    void aSeedAlwaysGivesTheSameJobs() {
        assertThat(fingerprint(1)).isEqualTo(1_816_832_987).isNotEqualTo(fingerprint(2));
    }

    @Test
    void aScaleThatGivesTooManyPeopleIsRefused() {
        assertThatThrownBy(() -> PlacedJob.SEMINARS_1500.instance(4, 1)).hasMessageContaining("at most 3");
    }

    private static int fingerprint(long seed) {
        return Arrays.stream(PlacedJob.values())
                .map(job -> job.instance(1, seed))
                .map(instance ->
                        instance.places().all() + " " + instance.places().rankings() + instance.rules())
                .toList()
                .hashCode();
    }
}

package org.tfp.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.testing.BruteForce;

class GeneratorTest {
    // Published results name markets by seed, so a change in these is a breaking change.
    @ParameterizedTest
    @CsvSource({"G1, -83231371", "G2, 390296349", "G3, 1756768841", "G4, -1492862540", "WISHES, 654130053"})
    void aSeedAlwaysGivesTheSameInstance(PreferenceModel model, int fingerprint) {
        Instance instance = new Generator(model, 24, 4, 25).instanceWithCharacteristics(1);
        assertThat(31 * Arrays.deepHashCode(scores(instance))
                        + instance.rules().toString().hashCode())
                .isEqualTo(fingerprint);
    }

    @ParameterizedTest
    @CsvSource({"G1, 319", "G2, 315.8", "G3, 330", "G4, 335.8"})
    void meanOptimalUtilityMatchesThePaper(PreferenceModel model, double published) {
        Generator generator = new Generator(model, 8, 4, 25);
        double mean = IntStream.range(0, 40)
                .mapToDouble(seed -> new BruteForce(generator.instance(seed))
                        .optimum(1)
                        .orElseThrow()
                        .doubleValue())
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(published, withinPercentage(3));
    }

    @ParameterizedTest
    @EnumSource
    void characteristicsKeepTheScoresAndCanAlwaysBeMet(PreferenceModel model) {
        for (int people = 1; people <= 8; people++) {
            for (int teamSize = 1; teamSize <= people; teamSize++) {
                Generator generator = new Generator(model, people, teamSize, 25);
                Instance ruled = generator.instanceWithCharacteristics(people);
                assertThat(scores(ruled)).isDeepEqualTo(scores(generator.instance(people)));
                assertThat(ruled.rules()).hasSize(3);
                assertThat(new BruteForce(ruled).optimum(1)).as("%s", generator).isPresent();
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"G1", "G2", "G3", "G4"})
    void aThousandPeopleStillUseTheScale(PreferenceModel model) {
        int[][] scores = scores(new Generator(model, 1000, 5, 25).instance(1));
        for (int rater = 0; rater < scores.length; rater += 50) {
            int[] row = scores[rater];
            assertThat(Arrays.stream(row).distinct().count()).isGreaterThan(14);
            assertThat(Arrays.stream(row).average().orElseThrow()).isBetween(12.0, 13.0);
            assertThat(Arrays.stream(row).max().orElseThrow()).isLessThanOrEqualTo(25);
        }
    }

    @Test
    void wishesLookLikeAFriendshipSurvey() {
        int people = 3000;
        int[][] scores = scores(new Generator(PreferenceModel.WISHES, people, 4, 1).instance(1));
        int[] received = new int[people];
        double wishes = 0;
        int returned = 0;
        int inTriangles = 0;
        int silent = 0;
        for (int rater = 0; rater < people; rater++) {
            int[] row = scores[rater];
            int[] friends =
                    IntStream.range(0, people).filter(other -> row[other] == 1).toArray();
            silent += friends.length == 0 ? 1 : 0;
            for (int friend : friends) {
                wishes++;
                received[friend]++;
                returned += scores[friend][rater];
                inTriangles += Arrays.stream(friends).anyMatch(other -> scores[other][friend] == 1) ? 1 : 0;
            }
        }
        assertThat(wishes / people).isBetween(2.9, 3.1);
        assertThat(returned / wishes).isBetween(0.4, 0.65);
        assertThat(inTriangles / wishes).isGreaterThan(0.3);
        assertThat(silent).isBetween(people / 20, people / 8);
        assertThat(Arrays.stream(received).filter(count -> count >= 9).count()).isBetween(30L, 200L);
    }

    @Test
    void theScaleChangesOnlyTheStrengthOfWishes() {
        int[][] plain = scores(new Generator(PreferenceModel.WISHES, 60, 4, 1).instance(2));
        int[][] weighted = scores(new Generator(PreferenceModel.WISHES, 60, 4, 5).instance(2));
        assertThat(Arrays.stream(weighted).flatMapToInt(Arrays::stream).distinct())
                .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5);
        assertThat(Arrays.stream(weighted)
                        .map(row -> Arrays.stream(row).map(Integer::signum).toArray())
                        .toArray(int[][]::new))
                .isDeepEqualTo(plain);
    }

    @Test
    void onlyTheCommonValueModelsAgreeOnTheTop() {
        assertThat(leadOfLastOverFirst(PreferenceModel.G1)).isGreaterThan(8);
        assertThat(leadOfLastOverFirst(PreferenceModel.G2)).isGreaterThan(6);
        assertThat(leadOfLastOverFirst(PreferenceModel.G3)).isBetween(-2.0, 2.0);
    }

    @Test
    void neighbouringSeedsStartUnrelated() {
        long close = IntStream.range(0, 1000)
                .filter(seed -> Math.abs(Seeds.random(seed).nextDouble()
                                - Seeds.random(seed + 1L).nextDouble())
                        < 0.05)
                .count();
        assertThat(close).isBetween(60L, 140L);
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 25, people", "5001, 4, 25, people", "8, 9, 25, team size", "8, 4, 0, maximum utility"})
    void refusesImpossibleSettings(int people, int teamSize, int maxUtility, String named) {
        assertThatThrownBy(() -> new Generator(PreferenceModel.G1, people, teamSize, maxUtility))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining(named);
    }

    private static double leadOfLastOverFirst(PreferenceModel model) {
        return Arrays.stream(scores(new Generator(model, 100, 4, 25).instance(1)))
                .mapToInt(row -> row[99] - row[0])
                .average()
                .orElseThrow();
    }

    private static int[][] scores(Instance instance) {
        int people = instance.people().size();
        return IntStream.range(0, people)
                .mapToObj(rater -> IntStream.range(0, people)
                        .map(rated -> instance.scores().units(rater, rated))
                        .toArray())
                .toArray(int[][]::new);
    }
}

package org.tfp.internal.feasibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.Options;
import org.tfp.Tfp;
import org.tfp.problem.Conflict;
import org.tfp.problem.Instance;
import org.tfp.problem.TeamRule;
import org.tfp.testing.BruteForce;
import org.tfp.testing.RandomInstances;

class ConflictFinderTest {
    @ParameterizedTest
    @ValueSource(strings = {"highs", "scip"})
    void findsAsFewRulesAsBruteForce(String backend) {
        Random random = new Random(backend.length());
        Set<Integer> sizes = new HashSet<>();
        for (int round = 0; round < 60; round++) {
            Instance plain = RandomInstances.withoutRules(random, 6 + random.nextInt(3), 3 + random.nextInt(2), 1);
            List<TeamRule> rules = Stream.generate(
                            () -> RandomInstances.rule(random, plain, random.nextInt(RandomInstances.RULE_KINDS)))
                    .filter(rule -> canHold(plain, List.of(rule)) || random.nextInt(10) == 0)
                    .limit(6)
                    .toList();
            int fewest = IntStream.range(0, 1 << rules.size())
                    .filter(set -> !canHold(
                            plain,
                            BitSet.valueOf(new long[] {set}).stream()
                                    .mapToObj(rules::get)
                                    .toList()))
                    .map(Integer::bitCount)
                    .min()
                    .orElse(0);
            Conflict conflict = Tfp.conflictingRules(
                    plain.withRules(rules), Options.defaults().withBackend(backend));
            assertThat(conflict.finding()).isEqualTo(fewest == 0 ? Conflict.Finding.NONE : Conflict.Finding.SMALLEST);
            assertThat(conflict.rules()).hasSize(fewest).isSubsetOf(rules);
            assertThat(canHold(plain, conflict.rules())).isEqualTo(fewest == 0);
            sizes.add(fewest);
        }
        assertThat(sizes).contains(0, 1, 2, 3);
    }

    @Test
    void namesAChainLongerThanATeamAmongManyHarmlessRules() {
        List<TeamRule> chain = IntStream.range(0, 4)
                .mapToObj(ConflictFinderTest::togetherWithNext)
                .toList();
        List<TeamRule> rules = new ArrayList<>();
        for (int person = 10; person < 190; person += 3) {
            rules.add(togetherWithNext(person));
            rules.add(new TeamRule.Apart(List.of("p" + person, "p" + (person + 2))));
        }
        rules.addAll(50, chain);
        assertThat(Tfp.conflictingRules(classOf(200).withRules(rules), Options.defaults()))
                .isEqualTo(new Conflict(chain, Conflict.Finding.SMALLEST));
    }

    @Test
    void prefersASmallerConflictToTheFirstIrreducibleOne() {
        List<TeamRule> rules = new ArrayList<>(IntStream.range(0, 4)
                .mapToObj(ConflictFinderTest::togetherWithNext)
                .toList());
        List<TeamRule> pair = List.of(togetherWithNext(10), new TeamRule.Apart(List.of("p10", "p11")));
        rules.addAll(pair);
        assertThat(Tfp.conflictingRules(classOf(24).withRules(rules), Options.defaults()))
                .isEqualTo(new Conflict(pair, Conflict.Finding.SMALLEST));
    }

    @Test
    void saysWhatItCouldNotEstablishInTime() {
        Options noTime = Options.defaults().withTimeLimit(Duration.ZERO);
        List<TeamRule> chain = IntStream.range(0, 6)
                .mapToObj(ConflictFinderTest::togetherWithNext)
                .toList();
        assertThat(Tfp.conflictingRules(classOf(8).withRules(chain), noTime))
                .isEqualTo(new Conflict(chain, Conflict.Finding.UNREDUCED));
        List<TeamRule> ring = IntStream.range(0, 5)
                .<TeamRule>mapToObj(person -> new TeamRule.Apart(List.of("p" + person, "p" + (person + 1) % 5)))
                .toList();
        assertThat(Tfp.conflictingRules(classOf(8).withRules(ring), noTime))
                .isEqualTo(new Conflict(List.of(), Conflict.Finding.UNKNOWN));
    }

    private static TeamRule togetherWithNext(int person) {
        return new TeamRule.Together(List.of("p" + person, "p" + (person + 1)));
    }

    private static Instance classOf(int people) {
        return RandomInstances.withoutRules(new Random(0), people, 4, 1);
    }

    private static boolean canHold(Instance plain, List<TeamRule> rules) {
        return new BruteForce(plain.withRules(rules)).optimum(1).isPresent();
    }
}

package org.tfp;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Request;
import org.tfp.problem.Result;
import org.tfp.problem.Scores;
import org.tfp.problem.Status;
import org.tfp.problem.TeamRule;
import org.tfp.testing.Agreement;
import org.tfp.testing.BruteForce;
import org.tfp.testing.RandomInstances;

/** Together-by, busy, within and the least tolerance agree with brute force. */
class ColumnRulesTest {

    private static final int CASES = 40;
    private static final Options ONE_THREAD = Options.defaults().withThreads(1);

    static IntStream kinds() {
        return IntStream.range(0, RandomInstances.COLUMN_RULE_KINDS);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void eachRuleAlone(int kind) {
        Random random = new Random(kind);
        int binding = 0;
        int impossible = 0;
        for (int round = 0; round < CASES; round++) {
            Instance free = RandomInstances.withoutRules(random, 6 + random.nextInt(4), 2 + random.nextInt(3), 9);
            free = round % 3 == 0 ? RandomInstances.sparse(random, free) : free;
            Instance instance = free.withRules(List.of(RandomInstances.columnRule(random, free, kind)));
            double alpha = RandomInstances.alpha(random);
            BruteForce truth = new BruteForce(instance);

            Agreement.assertProven(Tfp.solve(instance, ONE_THREAD.withAlpha(alpha)), truth);

            impossible += truth.optimum(alpha).isEmpty() ? 1 : 0;
            binding += truth.optimum(alpha).isPresent() && !truth.frontier().equals(new BruteForce(free).frontier())
                    ? 1
                    : 0;
        }
        assertThat(binding).as("cases in which the rule changes the answer").isGreaterThan(CASES / 8);
        assertThat(impossible).as("cases in which the rule cannot hold").isPositive();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void mixedWithOtherRulesRequestsAndSizes(int kind) {
        Random random = new Random(100 + kind);
        int possible = 0;
        for (int round = 0; round < CASES; round++) {
            Instance base = RandomInstances.withAdditions(random, 8, 9);
            List<TeamRule> rules = new ArrayList<>(base.rules());
            List<Request> requests = new ArrayList<>(base.requests());
            for (int added : List.of(kind, random.nextInt(RandomInstances.COLUMN_RULE_KINDS))) {
                TeamRule rule = RandomInstances.columnRule(random, base, added);
                if (random.nextBoolean()) {
                    rules.add(rule);
                } else {
                    requests.add(new Request.Prefer(rule));
                }
            }
            Instance instance = base.withRules(rules).withRequests(requests);
            BruteForce truth = new BruteForce(instance);

            Agreement.assertProven(Tfp.solve(instance, ONE_THREAD.withAlpha(RandomInstances.alpha(random))), truth);
            if (round % 4 == 0) {
                Agreement.assertWholeFrontier(Tfp.frontier(instance, ONE_THREAD), truth);
            }
            possible += truth.frontier().isEmpty() ? 0 : 1;
        }
        assertThat(possible).isGreaterThan(CASES / 4);
    }

    @Test
    void noTeamsKeepLessThanTheLeastTolerance() {
        Random random = new Random(7);
        int tightened = 0;
        for (int round = 0; round < CASES; round++) {
            Instance like = round % 2 == 0
                    ? RandomInstances.withAdditions(random, 8, 9)
                    : RandomInstances.withoutRules(random, 8, 2 + random.nextInt(3), 9);
            int people = like.people().size();
            Instance base = Instance.of(like.people(), Scores.of(new int[people][people]), like.sizes())
                    .withRules(like.rules())
                    .withRequests(like.requests());
            Map<String, BigDecimal> values = new LinkedHashMap<>();
            int decimals = random.nextInt(2);
            int grain = 1 + random.nextInt(5);
            base.people().stream()
                    .skip(round % 5 == 0 ? 1 : 0)
                    .forEach(name ->
                            values.put(name, BigDecimal.valueOf((long) grain * random.nextInt(12) - 7, decimals)));

            Result result = Tfp.solve(plus(base, new TeamRule.BestBalance("skill", values)), ONE_THREAD);

            if (new BruteForce(base).frontier().isEmpty()) {
                assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
                continue;
            }
            Matcher reported = Pattern.compile(
                            "within (\\S+) of the class's, the least tolerance possible in steps of (\\S+)")
                    .matcher(result.notes().get(0));
            assertThat(reported.find()).as(result.notes().get(0)).isTrue();
            BigDecimal tolerance = new BigDecimal(reported.group(1));
            Agreement.assertProven(
                    result, new BruteForce(plus(base, new TeamRule.Balance("skill", values, tolerance))));
            if (tolerance.signum() > 0) {
                TeamRule tighter =
                        new TeamRule.Balance("skill", values, tolerance.subtract(new BigDecimal(reported.group(2))));
                assertThat(new BruteForce(plus(base, tighter)).frontier()).isEmpty();
                tightened++;
            }
        }
        assertThat(tightened).isGreaterThan(CASES / 3);
    }

    @Test
    void aBalanceThatWasCutShortIsNotCalledProven() {
        List<String> people = List.of("a", "b", "c", "d");
        Map<String, BigDecimal> values =
                Map.of("a", BigDecimal.TEN, "b", BigDecimal.TEN, "c", BigDecimal.ONE, "d", BigDecimal.ONE);
        Instance instance = Instance.ofTeamSize(people, new int[4][4], 2)
                .withRules(List.of(new TeamRule.BestBalance("skill", values)));

        Result result = Tfp.solve(
                instance,
                ONE_THREAD
                        .withCancellation(() -> true)
                        .withStart(new Formation(List.of(people.subList(0, 2), people.subList(2, 4)))));

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.notes())
                .anyMatch(note -> note.contains("within 4.5") && note.contains("a smaller one may be possible"));
    }

    private static Instance plus(Instance instance, TeamRule rule) {
        return instance.withRules(
                Stream.concat(instance.rules().stream(), Stream.of(rule)).toList());
    }
}

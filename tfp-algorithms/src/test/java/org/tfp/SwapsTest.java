package org.tfp;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tfp.problem.Breach;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Measure;
import org.tfp.problem.Place;
import org.tfp.problem.Request;
import org.tfp.problem.Review;
import org.tfp.problem.Swap;
import org.tfp.problem.TeamRule;
import org.tfp.testing.RandomInstances;
import org.tfp.testing.RandomPlaces;

/** Best swaps and make-up, against scoring every changed formation in full. */
class SwapsTest {
    private static final Options BRIEF = Options.defaults().withTimeLimit(Duration.ZERO);
    private static final int SEEDS = 300;

    @Test
    void swapsAgreeWithAReviewOfEachChange() {
        Map<String, Integer> seen = new TreeMap<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            Instance instance = instance(random, seed);
            Formation teams = teams(random, instance);
            String person =
                    instance.people().get(random.nextInt(instance.people().size()));
            Review now = Tfp.review(instance, teams, BRIEF);
            List<Swap> swaps = Swaps.best(instance, teams, person, Integer.MAX_VALUE);
            Map<Formation, Review> reviews = new HashMap<>();
            everyChange(teams, person).forEach(after -> reviews.put(after, Tfp.review(instance, after, BRIEF)));
            for (Swap swap : swaps) {
                Review then = reviews.get(changed(teams, person, swap.partner(), swap.team()));
                String what = "seed " + seed + ": " + swap;
                assertThat(swap.violations())
                        .as(what)
                        .isNotPositive()
                        .isEqualTo(then.violations().size() - now.violations().size());
                assertThat(swap.breaches())
                        .as(what)
                        .isEqualTo(then.evaluation().breaches().size()
                                - now.evaluation().breaches().size());
                assertThat(swap.total())
                        .as(what)
                        .isEqualByComparingTo(then.evaluation()
                                .totalUtility()
                                .subtract(now.evaluation().totalUtility()));
                seen.merge(
                        (teams.places().isEmpty() ? "" : "placed ")
                                + (swap.violations() < 0 ? "mending " : "")
                                + (swap.partner().isPresent() ? "swap" : "move"),
                        1,
                        Integer::sum);
            }
            List<Swap> legal = swaps.stream()
                    .filter(swap -> swap.violations() == -now.violations().size())
                    .toList();
            assertThat(swaps.subList(0, legal.size())).as("seed %d", seed).isEqualTo(legal);
            if (now.violations().isEmpty()) {
                assertThat(swaps)
                        .as("seed %d", seed)
                        .isSortedAccordingTo(Comparator.comparingInt(Swap::breaches)
                                .thenComparing(Swap::total, Comparator.reverseOrder()));
            }
            if (instance.rules().stream().noneMatch(TeamRule.Lock.class::isInstance)) {
                assertThat(legal.stream().map(swap -> changed(teams, person, swap.partner(), swap.team())))
                        .as("seed %d", seed)
                        .containsExactlyInAnyOrderElementsOf(everyChange(teams, person).stream()
                                .filter(after -> reviews.get(after).violations().isEmpty())
                                .toList());
            }
        }
        assertThat(seen).hasSize(8);
    }

    @Test
    void makeUpIsKeptJustWhereTheClauseHolds() {
        Set<String> broken = new TreeSet<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            Instance instance = instance(random, seed);
            List<String> people = instance.people();
            for (TeamRule rule : instance.rules()) {
                for (List<String> team : RandomInstances.formation(random, people, 1 + random.nextInt(people.size()))
                        .teams()) {
                    boolean holds = rule.clause(instance)
                            .allows(team.stream().mapToInt(people::indexOf).toArray());
                    Optional<Measure> measure = rule.gauge(instance).measure(team);
                    assertThat(measure.map(Measure::kept).orElse(true))
                            .as("seed %d: %s in %s", seed, rule, team)
                            .isEqualTo(holds);
                    measure.ifPresent(own -> assertThat(own.involved()).isSubsetOf(team));
                    if (!holds) {
                        broken.add(rule.getClass().getSimpleName());
                    }
                }
            }
        }
        assertThat(broken).hasSize(RandomInstances.RULE_KINDS + RandomInstances.COLUMN_RULE_KINDS);
    }

    @Test
    void aSpreadThatNoOneSwapMendsSaysItsNumbersAndIsBroughtNearer() {
        List<String> girls = List.of("F1", "F2", "F3", "F4");
        List<String> boys = List.of("M1", "M2", "M3", "M4");
        Instance instance = Instance.ofTeamSize(
                        Stream.concat(girls.stream(), boys.stream()).toList(), new int[8][8], 4)
                .withRules(List.of(new TeamRule.Spread("Sex", new TreeMap<>(Map.of("F", girls, "M", boys)))));
        Formation teams = new Formation(List.of(girls, boys)).withLabels(List.of("Oak", "Elm"));

        assertThat(Tfp.review(instance, teams, BRIEF).violations().get(1))
                .isEqualTo(new Breach(
                        boys, "Elm breaks the rule that Sex is spread evenly over the teams (F 0, M 4; allowed 2)"));
        Swap best = Swaps.best(instance, teams, "M1", 1).get(0);
        assertThat(best.action() + ": " + best.effect())
                .isEqualTo("Swap with F1 in Oak: comes nearer to the rules, total satisfaction unchanged");

        Formation nearer = changed(teams, "M1", best.partner(), best.team());
        assertThat(Tfp.review(instance, nearer, BRIEF).violations().get(0).involved())
                .containsExactly("F2", "F3", "F4");
        assertThat(Swaps.best(instance, nearer, "F1", 9))
                .as("swapping back goes further from the rule")
                .map(swap -> swap.partner().orElseThrow())
                .containsExactly("F2", "F3", "F4");
    }

    @Test
    void aSwapSaysWhichWayTheRequestsGo() {
        Instance instance = Instance.ofTeamSize(List.of("A", "B", "C", "D"), new int[4][4], 2)
                .withRequests(List.of(new Request.Avoid(Map.of("A", List.of("B", "C"), "C", List.of("A")))));

        assertThat(Swaps.best(instance, new Formation(List.of(List.of("A", "B"), List.of("C", "D"))), "A", 9))
                .map(swap -> swap.effect().split(",")[0] + " " + swap.isGain())
                .containsExactly("keeps 1 more request true", "misses 1 more request false");
    }

    @Test
    void nobodyWhoseLockHoldsIsMoved() {
        Instance instance = Instance.ofTeamSize(List.of("A", "B", "C", "D"), new int[4][4], 2)
                .withRules(List.of(new TeamRule.Lock(Map.of("Red", List.of("A")))));
        Formation teams = new Formation(List.of(List.of("A", "B"), List.of("C", "D")));

        assertThat(Swaps.best(instance, teams, "A", 9)).isEmpty();
        assertThat(Swaps.best(instance, teams, "C", 9)).map(Swap::action).containsExactly("Swap with B in Red");
    }

    private static Instance instance(Random random, int seed) {
        if (seed % 3 == 0) {
            return RandomPlaces.withRule(random, RandomPlaces.mixed(random), random.nextInt(RandomPlaces.RULE_KINDS));
        }
        Instance instance = RandomInstances.withAdditions(random, 9, 9);
        if (seed % 3 == 1 || instance.people().size() < 3) {
            return instance;
        }
        return instance.withRules(List.of(
                RandomInstances.columnRule(random, instance, random.nextInt(RandomInstances.COLUMN_RULE_KINDS))));
    }

    /** Dealt evenly, and now and then into too many teams or with one person astray. */
    private static Formation teams(Random random, Instance instance) {
        List<String> people = instance.people();
        int count = Math.min(people.size(), instance.teamCount() + (random.nextInt(4) == 0 ? 1 : 0));
        List<Place> places = new ArrayList<>(instance.places().all());
        Collections.shuffle(places, random);
        Formation dealt = new Formation(
                RandomInstances.formation(random, people, count).teams(),
                IntStream.range(0, places.isEmpty() ? 0 : count)
                        .mapToObj(team -> places.get(team % places.size()).name())
                        .toList());
        return count > 1 && random.nextInt(3) == 0
                ? changed(dealt, dealt.teams().get(0).get(0), Optional.empty(), 1)
                : dealt;
    }

    private static List<Formation> everyChange(Formation teams, String person) {
        List<Formation> all = new ArrayList<>();
        for (int team = 0; team < teams.teams().size(); team++) {
            if (!teams.teams().get(team).contains(person)) {
                all.add(changed(teams, person, Optional.empty(), team));
                for (String partner : teams.teams().get(team)) {
                    all.add(changed(teams, person, Optional.of(partner), team));
                }
            }
        }
        return all;
    }

    private static Formation changed(Formation before, String person, Optional<String> partner, int to) {
        List<List<String>> teams = new ArrayList<>();
        List<String> places = new ArrayList<>();
        for (int team = 0; team < before.teams().size(); team++) {
            List<String> members = new ArrayList<>(before.teams().get(team));
            if (members.remove(person)) {
                partner.ifPresent(members::add);
            } else if (team == to) {
                partner.ifPresent(members::remove);
                members.add(person);
            }
            if (!members.isEmpty()) {
                teams.add(members);
                before.places().stream().skip(team).limit(1).forEach(places::add);
            }
        }
        return new Formation(teams, places);
    }
}

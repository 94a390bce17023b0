package org.tfp.generator;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.tfp.problem.AllowedSizes;
import org.tfp.problem.EmptySeat;
import org.tfp.problem.Instance;
import org.tfp.problem.Request;
import org.tfp.problem.Scores;
import org.tfp.problem.TeamRule;
import org.tfp.problem.TeamSizes;

/**
 * A class with friendships and avoid lists, to which rules are added one by one. Each rule draws its attribute so that
 * some planted teams keep it. Those teams ignore the friendships, so they give away no good answer. A rule about sex
 * plants them anew, and so must come first.
 */
final class PlantedCohort {
    private static final double OF_THE_CIRCLES_SEX = 0.75;
    private static final double AVOIDS_SOMEONE = 0.16;
    private static final double AVOIDS_WITHIN_CIRCLE = 0.3;
    private static final double NEEDS_SUPPORT = 0.15;
    private static final double DESIGNERS = 0.15;
    private static final double CODERS = 0.45;
    private static final int TIMES = 15;
    private static final int FEWEST_FREE_TIMES = 6;
    private static final int MOST_FREE_TIMES = 11;
    private static final int TOPICS = 6;
    private static final int TOPICS_EACH = 3;

    private final int people;
    private final TeamSizes sizes;
    private final Random random;
    private final Friendships.Drawn network;
    private final boolean[] female;
    private final List<TeamRule> rules = new ArrayList<>();
    private final List<Request> requests = new ArrayList<>();

    /** The planted teams. */
    final int[][] teams;

    PlantedCohort(int people, TeamSizes sizes, Random random) {
        this.people = people;
        this.sizes = sizes;
        this.random = random;
        network = Friendships.draw(people, 1, random);
        female = new boolean[people];
        Map<Integer, Boolean> mostlyFemale = new LinkedHashMap<>();
        for (int person = 0; person < people; person++) {
            boolean usual = mostlyFemale.computeIfAbsent(network.circles()[person], circle -> random.nextBoolean());
            female[person] = random.nextDouble() < OF_THE_CIRCLES_SEX ? usual : !usual;
        }
        AllowedSizes allowed = sizes.forPeople(people);
        teams = new int[(allowed.fewestTeams() + allowed.mostTeams()) / 2][];
        deal(shuffled(people));
        requests.add(new Request.Avoid(byName(this::avoided)));
    }

    Instance instance() {
        return Instance.of(names(person -> true), Scores.of(network.scores()), sizes)
                .withEmptySeat(EmptySeat.ZERO)
                .withRules(rules)
                .withRequests(requests);
    }

    PlantedCohort wishesEach(int count) {
        return add(new Request.WishesEach(count, byName(person -> names(other -> wishesFor(person, other)))));
    }

    PlantedCohort spreadSex() {
        deal(bySex());
        return add(new TeamRule.Spread("sex", groups("F", "M", person -> female[person])));
    }

    PlantedCohort singleSex() {
        separateSexes();
        return add(new TeamRule.Common("sex", byName(person -> List.of(female[person] ? "F" : "M")), 1));
    }

    PlantedCohort noLoneWoman() {
        separateSexes();
        return add(new TeamRule.NeverAlone("sex=F", names(person -> female[person])));
    }

    PlantedCohort sharedTimes(int least) {
        IntSupplier count = () -> FEWEST_FREE_TIMES + random.nextInt(MOST_FREE_TIMES - FEWEST_FREE_TIMES + 1);
        return add(common("time", TIMES, count, least));
    }

    PlantedCohort sharedTopic() {
        return add(common("topic", TOPICS, () -> TOPICS_EACH, 1));
    }

    /** Every team has a coder, and at most one designer. */
    PlantedCohort roles() {
        boolean[] coder = new boolean[people];
        boolean[] designer = new boolean[people];
        for (int[] team : teams) {
            boolean hasDesigner = false;
            for (int member : team) {
                double draw = random.nextDouble();
                coder[member] = draw < CODERS;
                designer[member] = !hasDesigner && draw > 1 - DESIGNERS;
                hasDesigner |= designer[member];
            }
            if (Arrays.stream(team).noneMatch(member -> coder[member])) {
                coder[team[0]] = true;
                designer[team[0]] = false;
            }
        }
        add(new TeamRule.Quota("role=coder", names(person -> coder[person]), 1, Instance.MAX_PEOPLE));
        return add(new TeamRule.Quota("role=designer", names(person -> designer[person]), 0, 1));
    }

    /**
     * Moves points of skill from the strongest planted team to the weakest until all are within the tolerance. That ends
     * if a point shifts no team's mean by more than the tolerance.
     */
    PlantedCohort balancedSkill(String tolerance) {
        int[] skills = skills();
        double mean = Arrays.stream(skills).average().orElseThrow();
        double most = Double.parseDouble(tolerance) - 1e-9;
        Comparator<int[]> bySkill = Comparator.comparingDouble(team -> mean(team, skills));
        while (Arrays.stream(teams).anyMatch(team -> Math.abs(mean(team, skills) - mean) > most)) {
            int giver = anyOf(Collections.max(List.of(teams), bySkill), member -> skills[member] > 1);
            int taker = anyOf(Collections.min(List.of(teams), bySkill), member -> skills[member] < 5);
            skills[giver]--;
            skills[taker]++;
        }
        return add(balance(skills, tolerance));
    }

    PlantedCohort preferBalancedSkill(String tolerance) {
        return add(new Request.Prefer(balance(skills(), tolerance)));
    }

    PlantedCohort preferSpreadSupport() {
        double[] draws = IntStream.range(0, people)
                .mapToDouble(person -> random.nextDouble())
                .toArray();
        return add(new Request.Prefer(
                new TeamRule.Spread("support", groups("yes", "no", person -> draws[person] < NEEDS_SUPPORT))));
    }

    private PlantedCohort add(TeamRule rule) {
        rules.add(rule);
        return this;
    }

    private PlantedCohort add(Request request) {
        requests.add(request);
        return this;
    }

    private List<String> avoided(int person) {
        TreeSet<Integer> avoided = new TreeSet<>();
        for (int left = random.nextDouble() < AVOIDS_SOMEONE ? 1 + random.nextInt(2) : 0; left > 0; left--) {
            boolean near = random.nextDouble() < AVOIDS_WITHIN_CIRCLE;
            int[] others = IntStream.range(0, people)
                    .filter(other -> other != person && !wishesFor(person, other))
                    .filter(other -> !near || network.circles()[other] == network.circles()[person])
                    .toArray();
            if (others.length > 0) {
                avoided.add(others[random.nextInt(others.length)]);
            }
        }
        return names(avoided::contains);
    }

    private boolean wishesFor(int person, int other) {
        return network.scores()[person][other] > 0;
    }

    /** Each member has their planted team's values, and others at random. */
    private TeamRule common(String name, int values, IntSupplier count, int least) {
        Map<Integer, List<String>> own = new LinkedHashMap<>();
        for (int[] team : teams) {
            List<Integer> shared = shuffled(values).subList(0, least);
            for (int member : team) {
                List<Integer> order = shuffled(values);
                order.sort(Comparator.comparing(value -> !shared.contains(value)));
                own.put(
                        member,
                        order.stream()
                                .limit(count.getAsInt())
                                .sorted()
                                .map(value -> name + (value + 1))
                                .toList());
            }
        }
        return new TeamRule.Common(name, byName(person -> own.getOrDefault(person, List.of())), least);
    }

    /** From 1 to 5, and most often 3. */
    private int[] skills() {
        return IntStream.range(0, people)
                .map(person -> 1 + random.nextInt(3) + random.nextInt(3))
                .toArray();
    }

    private TeamRule balance(int[] skills, String tolerance) {
        return new TeamRule.Balance(
                "skill", byName(person -> BigDecimal.valueOf(skills[person])), new BigDecimal(tolerance));
    }

    private static double mean(int[] team, int[] skills) {
        return Arrays.stream(team).map(member -> skills[member]).average().orElseThrow();
    }

    private int anyOf(int[] team, IntPredicate test) {
        int[] fitting = Arrays.stream(team).filter(test).toArray();
        return fitting[random.nextInt(fitting.length)];
    }

    private void deal(List<Integer> order) {
        Arrays.setAll(teams, team -> IntStream.iterate(team, place -> place < people, place -> place + teams.length)
                .map(order::get)
                .toArray());
    }

    /** The one team that would be mixed takes the sex of its middle member. */
    private void separateSexes() {
        List<Integer> order = bySex();
        Arrays.setAll(teams, team -> IntStream.range(team * people / teams.length, (team + 1) * people / teams.length)
                .map(order::get)
                .toArray());
        for (int[] team : teams) {
            boolean women = female[team[team.length / 2]];
            Arrays.stream(team).forEach(member -> female[member] = women);
        }
    }

    private List<Integer> bySex() {
        List<Integer> order = shuffled(people);
        order.sort(Comparator.comparing(person -> female[person]));
        return order;
    }

    private List<Integer> shuffled(int count) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(order, random);
        return order;
    }

    private Map<String, List<String>> groups(String those, String others, IntPredicate test) {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        groups.put(those, names(test));
        groups.put(others, names(test.negate()));
        return groups;
    }

    private <T> Map<String, T> byName(IntFunction<T> value) {
        Map<String, T> values = new LinkedHashMap<>();
        IntStream.range(0, people).forEach(person -> values.put(name(person), value.apply(person)));
        return values;
    }

    private List<String> names(IntPredicate test) {
        return IntStream.range(0, people)
                .filter(test)
                .mapToObj(PlantedCohort::name)
                .toList();
    }

    private static String name(int person) {
        return "p" + (person + 1);
    }
}

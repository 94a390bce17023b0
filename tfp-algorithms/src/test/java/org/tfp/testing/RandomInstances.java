package org.tfp.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.internal.feasibility.FeasibilitySolver;
import org.tfp.internal.lp.WatchedBackend;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.mip.Backends;
import org.tfp.mip.Limits;
import org.tfp.problem.EmptySeat;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Request;
import org.tfp.problem.Scores;
import org.tfp.problem.TeamRule;
import org.tfp.problem.TeamSizes;

/** Small instances of every awkward kind: ties, zeros, negatives, decimals, uneven counts and all the rules. */
public final class RandomInstances {
    public static final int RULE_KINDS = 8;
    public static final int COLUMN_RULE_KINDS = 3;
    public static final int REQUEST_KINDS = 4;

    private static final double[] ALPHAS = {0, 0.01, 0.2, 1.0 / 3, 0.5, 0.75, 0.9, 0.99, 1};

    private RandomInstances() {}

    public static double alpha(Random random) {
        return ALPHAS[random.nextInt(ALPHAS.length)];
    }

    /** Any team size from 1 to everyone; half of the instances have rules, and some of those are infeasible. */
    public static Instance any(Random random, int mostPeople, int mostScore) {
        int people = random.nextInt(4) == 0 ? 1 + random.nextInt(mostPeople) : mostPeople - random.nextInt(4);
        int teamSize = random.nextInt(5) == 0 ? 1 + random.nextInt(people) : 2 + random.nextInt(3);
        Instance instance = withoutRules(random, people, teamSize, mostScore);
        List<TeamRule> rules = new ArrayList<>();
        for (int left = people > 2 && random.nextBoolean() ? 1 + random.nextInt(3) : 0; left > 0; left--) {
            rules.add(rule(random, instance, random.nextInt(RULE_KINDS)));
        }
        return instance.withRules(rules);
    }

    /** {@link #any}, mostly with a range or a list of sizes, and mostly with requests. */
    public static Instance withAdditions(Random random, int mostPeople, int mostScore) {
        Instance base = any(random, mostPeople, mostScore);
        int people = base.people().size();
        Instance sized = random.nextInt(3) == 0 ? base : base.withSizes(sizes(random, people));
        return sized.withRequests(random.ints(people > 2 ? random.nextInt(4) : 0, 0, REQUEST_KINDS)
                .mapToObj(kind -> request(random, sized, kind))
                .toList());
    }

    /** {@link #withAdditions}, where the largest team has three. */
    public static Instance inThrees(Random random, int mostPeople, int mostScore) {
        return Stream.generate(() -> withAdditions(random, mostPeople, mostScore))
                .filter(instance -> instance.allowedSizes().largest() == 3
                        && instance.people().size() > 3)
                .findFirst()
                .orElseThrow();
    }

    /** A list, or a range with or without a count. */
    public static TeamSizes sizes(Random random, int people) {
        List<Integer> sizes = new ArrayList<>();
        for (int left = people; left > 0; left -= sizes.get(sizes.size() - 1)) {
            sizes.add(Math.min(left, random.nextInt(6) == 0 ? 1 + random.nextInt(people) : 2 + random.nextInt(3)));
        }
        int max = Collections.max(sizes) + random.nextInt(2);
        return switch (random.nextInt(3)) {
            case 0 -> TeamSizes.exactly(sizes);
            case 1 -> TeamSizes.between(Collections.min(sizes), max);
            default -> TeamSizes.between(Collections.min(sizes), max, sizes.size());
        };
    }

    /** A request of the given kind, below {@link #REQUEST_KINDS}, for an instance of at least three people. */
    public static Request request(Random random, Instance instance, int kind) {
        List<String> people = instance.people();
        Map<String, List<String>> named = new LinkedHashMap<>();
        people.forEach(person -> named.put(
                person,
                people.stream()
                        .filter(other -> !other.equals(person) && random.nextInt(people.size()) < 2)
                        .toList()));
        return switch (kind) {
            case 0 -> new Request.WishesEach(1 + random.nextInt(2), named);
            case 1 -> new Request.Avoid(named);
            case 2 -> new Request.NewTeammates(formation(random, people, 2 + random.nextInt(2)));
            default -> new Request.Prefer(rule(random, instance, random.nextInt(RULE_KINDS)));
        };
    }

    /** The people dealt evenly into so many teams. */
    public static Formation formation(Random random, List<String> people, int teams) {
        List<String> shuffled = new ArrayList<>(people);
        Collections.shuffle(shuffled, random);
        return new Formation(IntStream.range(0, teams)
                .mapToObj(team -> shuffled.subList(team * people.size() / teams, (team + 1) * people.size() / teams))
                .toList());
    }

    public static Instance withoutRules(Random random, int people, int teamSize, int mostScore) {
        int kind = random.nextInt(12);
        int[][] units = new int[people][people];
        for (int[] row : units) {
            for (int rated = 0; rated < people; rated++) {
                int uniform = random.nextInt(mostScore + 1);
                row[rated] = switch (kind) {
                    case 0 -> 0;
                    case 1 -> random.nextInt(2);
                    case 2 -> random.nextInt(4) == 0 ? uniform : 0;
                    case 3 -> uniform - mostScore / 2;
                    case 4 -> 3 * random.nextInt(4);
                    case 5, 6, 7 -> (mostScore * rated / people + uniform) / 2;
                    default -> uniform;
                };
            }
        }
        List<String> names =
                IntStream.range(0, people).mapToObj(index -> "p" + index).toList();
        return Instance.ofTeamSize(names, Scores.ofUnits(units, random.nextInt(6) == 0 ? 1 : 0), teamSize)
                .withEmptySeat(random.nextInt(4) == 0 ? EmptySeat.ZERO : EmptySeat.AVERAGE);
    }

    /** A rule of the given kind, below {@link #RULE_KINDS}, for an instance of at least three people. */
    public static TeamRule rule(Random random, Instance instance, int kind) {
        List<String> shuffled = new ArrayList<>(instance.people());
        Collections.shuffle(shuffled, random);
        int split = 1 + random.nextInt(shuffled.size() - 1);
        List<String> some = shuffled.subList(0, split);
        List<String> few = shuffled.subList(0, random.nextInt(4) == 0 ? 3 : 2);
        int quota = random.nextInt(2);
        return switch (kind) {
            case 0 -> new TeamRule.Quota("trait", some, quota, 1 + random.nextInt(instance.teamSize()));
            case 1 -> new TeamRule.Spread("major", groups(some, shuffled.subList(split, shuffled.size() - quota)));
            case 2 -> new TeamRule.NeverAlone("minority", some);
            case 3 -> balance(random, shuffled.subList(quota, shuffled.size()));
            case 4 -> new TeamRule.Together(few);
            case 5 -> new TeamRule.Apart(few);
            case 6 -> common(random, shuffled);
            default -> new TeamRule.Lock(groups(few.subList(1, few.size()), shuffled.subList(0, 1)));
        };
    }

    /** A together-by, busy or within rule, for kinds below {@link #COLUMN_RULE_KINDS}. Some people have no value. */
    public static TeamRule columnRule(Random random, Instance instance, int kind) {
        List<String> people = instance.people().stream()
                .filter(person -> random.nextInt(6) > 0)
                .toList();
        if (kind == 0) {
            return new TeamRule.TogetherBy(
                    "household",
                    people.stream()
                            .collect(Collectors.groupingBy(
                                    person -> "home" + random.nextInt(2 * people.size()),
                                    LinkedHashMap::new,
                                    Collectors.toList())));
        }
        if (kind == 1) {
            int times = 2 + random.nextInt(3);
            Map<String, List<String>> busy = new LinkedHashMap<>();
            people.forEach(name -> busy.put(
                    name,
                    random.ints(random.nextInt(3), 0, times)
                            .mapToObj(time -> "time" + time)
                            .toList()));
            return new TeamRule.Busy("busy", busy, random.nextInt(4) == 0 ? 2 : 1);
        }
        Map<String, BigDecimal> values = new LinkedHashMap<>();
        people.forEach(name -> values.put(name, BigDecimal.valueOf(5L * (random.nextInt(9) - 4), 1)));
        return new TeamRule.Within("zone", values, BigDecimal.valueOf(5L * random.nextInt(8), 1));
    }

    private static Map<String, List<String>> groups(List<String> first, List<String> second) {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        groups.put("first", first);
        groups.put("second", second);
        return groups;
    }

    private static TeamRule common(Random random, List<String> people) {
        int least = random.nextInt(4) == 0 ? 2 : 1;
        Map<String, List<String>> values = new LinkedHashMap<>();
        people.forEach(name -> values.put(
                name,
                random.ints(random.nextInt(4) * (2 * least - 1), 0, 3)
                        .mapToObj(value -> "slot" + value)
                        .toList()));
        return new TeamRule.Common("free", values, least);
    }

    private static TeamRule balance(Random random, List<String> people) {
        Map<String, BigDecimal> values = new LinkedHashMap<>();
        people.forEach(name -> values.put(name, BigDecimal.valueOf(5L * (2 + random.nextInt(9)), 1)));
        return new TeamRule.Balance("skill", values, BigDecimal.valueOf(25L * random.nextInt(6), 2));
    }

    /** Some legal formation as padded teams, if there is one. */
    public static Optional<int[][]> legalTeams(ScaledInstance scaled) {
        Instance instance = scaled.instance();
        return FeasibilitySolver.find(
                        instance, instance.rules(), new WatchedBackend(Backends.named("highs")), Limits.none())
                .solution()
                .map(teams -> Arrays.stream(teams).map(scaled.padding()::pad).toArray(int[][]::new));
    }

    /**
     * The same sizes, rules and requests on a few wishes each. Some raters have a base other than 0 or dislike someone, and
     * some classes are made of like circles.
     */
    public static Instance sparse(Random random, Instance like) {
        int people = like.people().size();
        int kind = random.nextInt(6);
        int circle = 2 + random.nextInt(2);
        int[][] scores = new int[people][people];
        for (int rater = 0; rater < people; rater++) {
            Arrays.fill(scores[rater], kind == 0 ? random.nextInt(3) : 0);
            for (int wishes = random.nextInt(4); wishes > 0 && kind < 5; wishes--) {
                scores[rater][random.nextInt(people)] +=
                        kind == 1 ? 1 : kind == 2 ? 1000 + random.nextInt(9000) : random.nextInt(8) - 2;
            }
            for (int rated = 0; rated < people && kind == 5; rated++) {
                scores[rater][rated] = rated / circle == rater / circle ? 2 + rater % circle : 0;
            }
        }
        return Instance.of(like.people(), Scores.of(scores), like.sizes())
                .withEmptySeat(like.emptySeat())
                .withRules(like.rules())
                .withRequests(like.requests());
    }

    /** Sparse scores and a range of sizes, where teams must share a value that most people have only one of. */
    public static Instance inParts(Random random) {
        List<String> people = IntStream.range(0, 7 + random.nextInt(3))
                .mapToObj(index -> "p" + index)
                .toList();
        Map<String, List<String>> values = new HashMap<>();
        people.forEach(name -> values.put(
                name, random.nextInt(12) == 0 ? List.of("a", "b") : List.of(random.nextBoolean() ? "a" : "b")));
        Instance sized = Instance.of(
                        people,
                        Scores.of(new int[people.size()][people.size()]),
                        TeamSizes.between(2, 3 + random.nextInt(3)))
                .withRules(List.of(new TeamRule.Common("site", values, 1)));
        return sparse(random, sized.withRequests(List.of(request(random, sized, 0))));
    }
}

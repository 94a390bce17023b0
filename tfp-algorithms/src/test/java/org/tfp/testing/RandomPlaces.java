package org.tfp.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Place;
import org.tfp.problem.PlaceRule;
import org.tfp.problem.Places;
import org.tfp.problem.Scores;
import org.tfp.problem.TeamRule;
import org.tfp.problem.TeamSizes;

/** Small random instances with places. */
public final class RandomPlaces {
    public static final int RULE_KINDS = 4;

    private RandomPlaces() {}

    /** With no scores for teammates, no rules and no requests. */
    public static Instance allocation(Random random) {
        List<String> people = IntStream.range(0, 4 + random.nextInt(3))
                .mapToObj(index -> "p" + index)
                .toList();
        return at(
                random,
                Instance.of(
                        people,
                        Scores.of(new int[people.size()][people.size()]),
                        random.nextInt(3) > 0 ? TeamSizes.any() : RandomInstances.sizes(random, people.size())));
    }

    /** With any scores, sizes, rules and requests. */
    public static Instance mixed(Random random) {
        Instance teams = Stream.generate(() -> random.nextBoolean()
                        ? RandomInstances.withAdditions(random, 7, 9)
                        : RandomInstances.withoutRules(random, 5 + random.nextInt(3), 2 + random.nextInt(2), 9))
                .filter(instance -> instance.people().size() > 3)
                .findFirst()
                .orElseThrow();
        Instance sized = random.nextBoolean() || teams.people().size() > 6 ? teams : teams.withSizes(TeamSizes.any());
        Instance placed = at(random, random.nextBoolean() ? sized : RandomInstances.sparse(random, sized));
        return withRule(
                random,
                random.nextBoolean() ? placed : withRule(random, placed, random.nextInt(RULE_KINDS)),
                random.nextInt(2 * RULE_KINDS));
    }

    /** A kind beyond the last adds nothing. */
    public static Instance withRule(Random random, Instance instance, int kind) {
        List<String> names = instance.places().all().stream().map(Place::name).toList();
        String person = instance.people().get(random.nextInt(instance.people().size()));
        String place = names.get(random.nextInt(names.size()));
        Stream<TeamRule> rule =
                switch (kind) {
                    case 0 -> Stream.of(new PlaceRule.Pin(person, place));
                    case 1 -> Stream.of(new PlaceRule.Bar(person, place));
                    case 2 ->
                        Stream.of(
                                new PlaceRule.Match("track", values(random, instance.people()), values(random, names)));
                    case 3 ->
                        Stream.of(new PlaceRule.Limit(
                                "tutor",
                                Stream.of("x", "y")
                                        .map(tutor -> new PlaceRule.Limit.Group(
                                                tutor, some(random, names), random.nextInt(3)))
                                        .toList()));
                    default -> Stream.empty();
                };
        return instance.withRules(Stream.concat(instance.rules().stream(), rule).toList());
    }

    private static Instance at(Random random, Instance instance) {
        for (int tries = 0; ; tries++) {
            try {
                return instance.withPlaces(places(random, instance.people(), tries));
            } catch (InvalidProblemException tooFewSeats) {
                assertThat(tries).as(tooFewSeats.getMessage()).isLessThan(200);
            }
        }
    }

    private static Places places(Random random, List<String> people, int tries) {
        List<Place> all = IntStream.range(0, 2 + random.nextInt(3))
                .mapToObj(index -> {
                    int min = 1 + random.nextInt(3);
                    return new Place(
                            "P" + index,
                            min,
                            random.nextInt(6) == 0 ? Place.NO_LIMIT : min + random.nextInt(3),
                            1 + random.nextInt(2 + tries / 10),
                            random.nextInt(6) == 0);
                })
                .toList();
        List<String> names = all.stream().map(Place::name).toList();
        Map<String, List<List<String>>> rankings = new LinkedHashMap<>();
        Map<String, Map<String, BigDecimal>> ratings = new LinkedHashMap<>();
        for (String person : people) {
            List<String> listed = some(random, names);
            rankings.put(
                    person,
                    listed.size() > 1 && random.nextInt(4) == 0
                            ? List.of(listed.subList(0, 1), listed.subList(1, listed.size()))
                            : listed.stream().map(List::of).toList());
            ratings.put(
                    person,
                    listed.stream()
                            .collect(Collectors.toMap(
                                    name -> name, name -> BigDecimal.valueOf(5L * random.nextInt(9) - 10, 1))));
        }
        Places plain = Places.of(all)
                .withWeight(new BigDecimal(List.of("1", "1", "0", "0.25", "3").get(random.nextInt(5))));
        Places liked =
                switch (random.nextInt(6)) {
                    case 0 -> plain;
                    case 1, 2 -> plain.withRatings(ratings);
                    default -> plain.withRankings(rankings);
                };
        return random.nextInt(4) == 0 ? liked.withWorstChoice(1 + random.nextInt(2)) : liked;
    }

    private static Map<String, List<String>> values(Random random, List<String> keys) {
        return keys.stream().collect(Collectors.toMap(key -> key, key -> some(random, List.of("a", "b"))));
    }

    private static List<String> some(Random random, List<String> values) {
        List<String> shuffled = new ArrayList<>(values);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, random.nextInt(values.size() + 1));
    }
}

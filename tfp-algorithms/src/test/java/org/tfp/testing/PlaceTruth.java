package org.tfp.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.problem.EmptySeat;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Place;
import org.tfp.problem.PlaceRule;
import org.tfp.problem.TeamRule;

/** An instance with places, solved from the definition and sharing no code with the product. For up to about 8 people. */
public final class PlaceTruth {
    /** A legal formation and its figures. */
    public record Seating(Formation formation, int breaches, BigDecimal total, BigDecimal uplift) {
        public BigDecimal objective(double alpha) {
            return new BruteForce.Outcome(total, uplift).objective(alpha);
        }
    }

    /** Every legal formation. */
    public final List<Seating> all = new ArrayList<>();

    private final Instance instance;
    private final List<String> people;
    private final List<Place> places;
    private final Definitions definitions;
    private final int seats;
    private final List<List<String>> groups;
    private final List<List<String>> breakAways;
    private final Map<List<String>, Map<String, BigDecimal>> offers = new HashMap<>();

    // Most formations share their teams with many others.
    private final Map<List<List<String>>, BigDecimal> uplifts = new HashMap<>();
    private final Map<List<String>, Integer> breachesOf = new HashMap<>();
    private final Map<List<String>, List<Place>> seatings = new HashMap<>();
    private final Map<String, Map<String, BigDecimal>> placeScores = new HashMap<>();
    private final Map<List<String>, Boolean> outside = new HashMap<>();

    public PlaceTruth(Instance instance) {
        this.instance = instance;
        people = instance.people();
        places = instance.places().all();
        definitions = new Definitions(Instance.of(people, instance.scores(), instance.sizes())
                .withRequests(instance.requests())
                .withRules(instance.rules().stream()
                        .filter(rule -> !(rule instanceof PlaceRule))
                        .toList()));
        seats = IntStream.rangeClosed(1, people.size())
                .filter(size -> definitions.allowsSize(size)
                        && places.stream().anyMatch(place -> size >= place.min() && size <= place.max()))
                .max()
                .orElse(0);
        groups = IntStream.range(1, 1 << people.size())
                .mapToObj(set -> people.stream()
                        .filter(name -> (set >> people.indexOf(name) & 1) != 0)
                        .toList())
                .filter(definitions::isLegal)
                .toList();
        breakAways = groups.stream()
                .filter(group -> !instance.scores().areAllZero()
                        && definitions.breaches(group) == 0
                        && places.stream()
                                .anyMatch(place -> maySit(group, place)
                                        && group.stream().noneMatch(name -> isOutside(name, place.name()))))
                .toList();
        groups.forEach(group -> offers.put(
                group, group.stream().collect(Collectors.toMap(name -> name, name -> fromTeammates(name, group)))));
        list(people, List.of(), List.of());
    }

    public int fewestBreaches() {
        return all.stream().mapToInt(Seating::breaches).min().orElseThrow();
    }

    public Stream<Seating> best() {
        int fewest = fewestBreaches();
        return all.stream().filter(seating -> seating.breaches == fewest);
    }

    public BigDecimal optimum(double alpha) {
        return best().map(seating -> seating.objective(alpha))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** The evaluation is of a legal formation, and its figures are exact. */
    public void assertScored(Evaluation evaluation) {
        assertThat(all)
                .filteredOn(seating -> asSet(seating.formation).equals(asSet(evaluation.formation())))
                .singleElement()
                .satisfies(seating -> {
                    assertThat(evaluation.breaches()).hasSize(seating.breaches);
                    assertThat(evaluation.totalUtility()).isEqualByComparingTo(seating.total);
                    assertThat(evaluation.maxUplift())
                            .isEqualByComparingTo(seating.uplift)
                            .isEqualByComparingTo(evaluation.maxUpliftBound());
                });
    }

    public static Set<List<Object>> asSet(Formation formation) {
        return IntStream.range(0, formation.teams().size())
                .mapToObj(team -> List.<Object>of(
                        formation.places().get(team),
                        Set.copyOf(formation.teams().get(team))))
                .collect(Collectors.toSet());
    }

    private void list(List<String> unseated, List<List<String>> teams, List<String> at) {
        if (unseated.isEmpty()) {
            if (definitions.allowsSizes(teams.stream().map(List::size).toList()) && keepsCounts(at)) {
                all.add(score(teams, at));
            }
            return;
        }
        for (List<String> group : groups) {
            for (Place place : group.get(0).equals(unseated.get(0)) && unseated.containsAll(group)
                    ? seatings.computeIfAbsent(group, key -> places.stream()
                            .filter(each -> maySit(group, each))
                            .toList())
                    : List.<Place>of()) {
                if (Collections.frequency(at, place.name()) < place.teams()) {
                    list(
                            unseated.stream()
                                    .filter(name -> !group.contains(name))
                                    .toList(),
                            Stream.concat(teams.stream(), Stream.of(group)).toList(),
                            Stream.concat(at.stream(), Stream.of(place.name())).toList());
                }
            }
        }
    }

    private boolean maySit(List<String> group, Place place) {
        return group.size() >= place.min()
                && group.size() <= place.max()
                && group.stream()
                        .allMatch(name -> instance.rules().stream().allMatch(rule -> lets(rule, name, place.name())));
    }

    private static boolean lets(TeamRule rule, String person, String place) {
        if (rule instanceof PlaceRule.Pin pin && pin.person().equals(person)) {
            return pin.place().equals(place);
        }
        if (rule instanceof PlaceRule.Bar bar && bar.person().equals(person)) {
            return !bar.place().equals(place);
        }
        if (rule instanceof PlaceRule.Match match) {
            List<String> own = match.ofPeople().getOrDefault(person, List.of());
            List<String> there = match.ofPlaces().getOrDefault(place, List.of());
            return own.isEmpty() || there.isEmpty() || own.stream().anyMatch(there::contains);
        }
        return true;
    }

    private boolean keepsCounts(List<String> at) {
        return places.stream().allMatch(place -> !place.required() || at.contains(place.name()))
                && instance.rules().stream()
                        .flatMap(rule ->
                                rule instanceof PlaceRule.Limit limit ? limit.groups().stream() : Stream.empty())
                        .allMatch(group ->
                                at.stream().filter(group.places()::contains).count() <= group.teams());
    }

    private Seating score(List<List<String>> teams, List<String> at) {
        Map<String, BigDecimal> now = new HashMap<>();
        BigDecimal total = BigDecimal.ZERO;
        int breaches = 0;
        for (int team = 0; team < teams.size(); team++) {
            now.putAll(offers.get(teams.get(team)));
            breaches += breachesOf.computeIfAbsent(teams.get(team), definitions::breaches);
            for (String name : teams.get(team)) {
                total = total.add(now.get(name))
                        .add(placeScores
                                .computeIfAbsent(name, this::scoresOf)
                                .getOrDefault(at.get(team), BigDecimal.ZERO)
                                .multiply(instance.places().weight()));
                breaches += outside.computeIfAbsent(List.of(name, at.get(team)), seat -> isOutside(name, seat.get(1)))
                        ? 1
                        : 0;
            }
        }
        return new Seating(
                new Formation(teams, at), breaches, total, uplifts.computeIfAbsent(teams, key -> uplift(now)));
    }

    private BigDecimal uplift(Map<String, BigDecimal> now) {
        return breakAways.stream()
                .map(offers::get)
                .filter(offer ->
                        offer.keySet().stream().allMatch(name -> offer.get(name).compareTo(now.get(name)) >= 0))
                .map(offer -> offer.keySet().stream()
                        .map(name -> offer.get(name).subtract(now.get(name)))
                        .reduce(BigDecimal.ZERO, BigDecimal::add))
                .reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    private Map<String, BigDecimal> scoresOf(String person) {
        Map<String, BigDecimal> scores =
                new HashMap<>(instance.places().ratings().getOrDefault(person, Map.of()));
        int longest = instance.places().rankings().values().stream()
                .mapToInt(List::size)
                .max()
                .orElse(0);
        List<List<String>> choices = instance.places().rankings().getOrDefault(person, List.of());
        IntStream.rangeClosed(1, choices.size()).forEach(rank -> choices.get(rank - 1)
                .forEach(place -> scores.put(place, BigDecimal.valueOf(longest + 1L - rank))));
        return scores;
    }

    private boolean isOutside(String person, String place) {
        Map<String, BigDecimal> scores = scoresOf(person);
        return !scores.isEmpty()
                && (!scores.containsKey(place)
                        || scores.values().stream()
                                        .distinct()
                                        .filter(score -> score.compareTo(scores.get(place)) > 0)
                                        .count()
                                >= instance.places().worstChoice().orElse(Integer.MAX_VALUE));
    }

    private BigDecimal fromTeammates(String person, List<String> team) {
        Function<List<String>, BigDecimal> sum = others -> others.stream()
                .map(other -> instance.scores().get(people.indexOf(person), people.indexOf(other)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        int decimals = instance.scores().decimals();
        BigDecimal mean = sum.apply(people)
                .divide(BigDecimal.valueOf(people.size() - 1L), 12, RoundingMode.FLOOR)
                .add(BigDecimal.valueOf(5, decimals + 1))
                .setScale(decimals, RoundingMode.FLOOR);
        return sum.apply(team)
                .add(
                        instance.emptySeat() == EmptySeat.AVERAGE
                                ? mean.multiply(BigDecimal.valueOf((long) seats - team.size()))
                                : BigDecimal.ZERO);
    }
}

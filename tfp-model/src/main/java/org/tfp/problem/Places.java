package org.tfp.problem;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The places at which teams sit, and what people think of them. Immutable. */
public final class Places {
    /** For teams that sit nowhere in particular. */
    public static final Places NONE = new Places(List.of(), Map.of(), Map.of(), BigDecimal.ONE, OptionalInt.empty());

    /**
     * A place on someone's list.
     *
     * @param rank from 1; equal ratings share one, and the next lower rating has the next
     * @param score before the {@link #weight()}
     */
    public record Choice(String place, int rank, BigDecimal score) {}

    private final List<Place> all;
    private final Map<String, List<List<String>>> rankings;
    private final Map<String, Map<String, BigDecimal>> ratings;
    private final BigDecimal weight;
    private final OptionalInt worstChoice;
    private final Map<String, Integer> indexByName = new HashMap<>();
    private final Map<String, List<Choice>> choices = new LinkedHashMap<>();

    private Places(
            List<Place> all,
            Map<String, List<List<String>>> rankings,
            Map<String, Map<String, BigDecimal>> ratings,
            BigDecimal weight,
            OptionalInt worstChoice) {
        this.all = all;
        this.rankings = rankings;
        this.ratings = ratings;
        this.weight = weight;
        this.worstChoice = worstChoice;
        for (Place place : all) {
            if (indexByName.put(place.name(), indexByName.size()) != null) {
                throw new InvalidProblemException(
                        "there are two places called '" + place.name() + "'; give each a name of its own");
            }
        }
        int longest = rankings.values().stream().mapToInt(Places::length).max().orElse(0);
        rankings.forEach((person, tiers) -> keep(person, ranked(tiers, longest)));
        ratings.forEach((person, rated) -> keep(person, rated(rated)));
    }

    /** Places of which nobody has an opinion yet. */
    public static Places of(List<Place> places) {
        return new Places(List.copyOf(places), Map.of(), Map.of(), BigDecimal.ONE, OptionalInt.empty());
    }

    /**
     * With each person's choices, best first, in place of any earlier opinions. The places of one choice are tied. A k-th
     * choice scores {@code K + 1 - k}, where K is the longest list.
     */
    public Places withRankings(Map<String, List<List<String>>> byPerson) {
        Map<String, List<List<String>>> copy = new LinkedHashMap<>();
        byPerson.forEach((person, tiers) ->
                copy.put(person, tiers.stream().map(List::copyOf).toList()));
        return new Places(all, Collections.unmodifiableMap(copy), Map.of(), weight, worstChoice);
    }

    /** With each person's ratings, in place of any earlier opinions. Their list is the places that they rate. */
    public Places withRatings(Map<String, Map<String, BigDecimal>> byPerson) {
        Map<String, Map<String, BigDecimal>> copy = new LinkedHashMap<>();
        byPerson.forEach((person, rated) -> copy.put(person, Collections.unmodifiableMap(new LinkedHashMap<>(rated))));
        return new Places(all, Map.of(), Collections.unmodifiableMap(copy), weight, worstChoice);
    }

    /** Multiplies the scores for places, beside those for teammates. */
    public Places withWeight(BigDecimal factor) {
        if (factor.signum() < 0) {
            throw new InvalidProblemException("the weight of places is " + factor.toPlainString() + "; use 0 or more");
        }
        return new Places(all, rankings, ratings, factor, worstChoice);
    }

    /** Counts a place below this rank as outside a person's list. It keeps its score. */
    public Places withWorstChoice(int rank) {
        if (rank < 1) {
            throw new InvalidProblemException("the worst choice is " + rank + "; use 1 or more");
        }
        return new Places(all, rankings, ratings, weight, OptionalInt.of(rank));
    }

    public List<Place> all() {
        return all;
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    /** Where this exact name is in {@link #all()}. */
    public OptionalInt indexOf(String place) {
        Integer index = indexByName.get(place);
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    public Map<String, List<List<String>>> rankings() {
        return rankings;
    }

    public Map<String, Map<String, BigDecimal>> ratings() {
        return ratings;
    }

    public BigDecimal weight() {
        return weight;
    }

    public OptionalInt worstChoice() {
        return worstChoice;
    }

    /** Best first; empty for someone who listed none. */
    public List<Choice> choicesOf(String person) {
        return choices.getOrDefault(person, List.of());
    }

    /** Absent if the person did not list the place, which then scores 0. */
    public Optional<Choice> choiceOf(String person, String place) {
        return choicesOf(person).stream()
                .filter(choice -> choice.place.equals(place))
                .findAny();
    }

    /** Whether sitting there is a breach: the person listed places, and this is not among those that count. */
    public boolean isOutsideList(String person, String place) {
        return !choicesOf(person).isEmpty()
                && choiceOf(person, place).filter(this::counts).isEmpty();
    }

    /** Whether a choice is no lower than the {@link #worstChoice()}. */
    public boolean counts(Choice choice) {
        return choice.rank <= worstChoice.orElse(Integer.MAX_VALUE);
    }

    /** The lowest rank that anyone gives; 0 if nobody lists a place. */
    public int lowestRank() {
        return everyChoice().mapToInt(Choice::rank).max().orElse(0);
    }

    /** The decimal places that the weighted scores need. */
    public int decimals() {
        return everyChoice()
                .map(Choice::score)
                .distinct()
                .mapToInt(score ->
                        Math.max(0, score.multiply(weight).stripTrailingZeros().scale()))
                .max()
                .orElse(0);
    }

    Set<String> people() {
        return choices.keySet();
    }

    Stream<Choice> everyChoice() {
        return choices.values().stream().flatMap(List::stream);
    }

    int index(String place, Supplier<String> source) {
        return indexOf(place)
                .orElseThrow(() -> new InvalidProblemException(source.get() + " names '" + place
                        + "', which is not among the places; correct or remove the name"));
    }

    private void keep(String person, List<Choice> listed) {
        Set<String> seen = new HashSet<>();
        for (Choice choice : listed) {
            index(choice.place, () -> "the list of '" + person + "'");
            if (!seen.add(choice.place)) {
                throw new InvalidProblemException(
                        "'" + person + "' lists '" + choice.place + "' twice; list each place once");
            }
        }
        choices.put(person, listed);
    }

    private static int length(List<List<String>> tiers) {
        return IntStream.range(0, tiers.size())
                        .filter(tier -> !tiers.get(tier).isEmpty())
                        .max()
                        .orElse(-1)
                + 1;
    }

    private static List<Choice> ranked(List<List<String>> tiers, int longest) {
        return IntStream.range(0, tiers.size())
                .boxed()
                .flatMap(tier -> tiers.get(tier).stream()
                        .map(place -> new Choice(place, tier + 1, BigDecimal.valueOf((long) longest - tier))))
                .toList();
    }

    private static List<Choice> rated(Map<String, BigDecimal> rated) {
        TreeSet<BigDecimal> levels = new TreeSet<>(rated.values());
        return rated.entrySet().stream()
                .map(own ->
                        new Choice(own.getKey(), levels.tailSet(own.getValue()).size(), own.getValue()))
                .sorted(Comparator.comparingInt(Choice::rank))
                .toList();
    }
}

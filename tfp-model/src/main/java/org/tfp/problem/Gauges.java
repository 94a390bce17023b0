package org.tfp.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tfp.problem.Measure.Figure;

/** How each kind of rule measures a team. Each agrees with the rule's clause on whether the rule is kept. */
final class Gauges {
    private static final int MOST_VALUES_BESIDE_A_FAULT = 4;
    private static final int MOST_DECIMALS = 12;

    private Gauges() {}

    static Gauge quota(TeamRule.Quota rule) {
        Set<String> holders = Set.copyOf(rule.members());
        return team -> {
            Figure count = Figure.count(rule.name(), among(team, holders).size(), rule.quota(), rule.cap());
            return measure(
                    rule.name(),
                    List.of(count),
                    count.amount() + " of " + team.size(),
                    count.range(),
                    count.fits(),
                    those(team, person -> holders.contains(person) == count.isTooHigh()));
        };
    }

    static Gauge neverAlone(TeamRule.NeverAlone rule) {
        Set<String> holders = Set.copyOf(rule.members());
        return team -> {
            List<String> own = among(team, holders);
            return measure(
                    rule.name(),
                    List.of(Figure.count(rule.name(), own.size(), own.isEmpty() ? 0 : 2, Instance.MAX_PEOPLE)),
                    own.size() + " of " + team.size(),
                    "0, or 2 or more",
                    own.size() != 1,
                    own);
        };
    }

    static Gauge spread(TeamRule.Spread rule, Instance instance) {
        Map<String, Set<String>> groups = new LinkedHashMap<>();
        rule.groups().forEach((value, members) -> groups.put(value, Set.copyOf(members)));
        boolean even = instance.allowedSizes().even();
        long shares = even ? instance.teamCount() : instance.people().size();
        return team -> {
            List<Figure> counts = new ArrayList<>();
            Set<String> surplus = new HashSet<>();
            Set<String> scarce = new HashSet<>();
            groups.forEach((value, members) -> {
                long share = (long) members.size() * (even ? 1 : team.size());
                List<String> own = among(team, members);
                Figure count = Figure.count(value, own.size(), share / shares, -Math.floorDiv(-share, shares));
                counts.add(count);
                if (!count.fits()) {
                    (count.isTooHigh() ? surplus : scarce).addAll(own);
                }
            });
            List<Figure> shown = worthShowing(counts);
            boolean alike = shown.stream().map(Figure::range).distinct().count() == 1;
            return measure(
                    rule.name(),
                    counts,
                    shown.isEmpty()
                            ? "none"
                            : byValue(shown, count -> count.amount().toString()),
                    alike ? shown.get(0).range() : byValue(shown, Figure::range),
                    counts.stream().allMatch(Figure::fits),
                    surplus.isEmpty() ? those(team, person -> !scarce.contains(person)) : among(team, surplus));
        };
    }

    /** Without a tolerance, any mean keeps the rule. */
    static Gauge mean(TeamRule.OfMeans rule, Optional<BigDecimal> tolerance) {
        Map<String, BigDecimal> values = rule.values();
        BigDecimal everyone = BigDecimal.valueOf(values.size());
        BigDecimal total = values.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        return team -> {
            List<String> own = those(team, values::containsKey);
            if (own.isEmpty()) {
                return Optional.empty();
            }
            BigDecimal size = BigDecimal.valueOf(own.size());
            BigDecimal sum = own.stream().map(values::get).reduce(BigDecimal.ZERO, BigDecimal::add);
            BigDecimal excess = sum.multiply(everyone).subtract(total.multiply(size));
            boolean kept = tolerance
                    .map(most -> excess.abs().compareTo(most.multiply(everyone).multiply(size)) <= 0)
                    .orElse(true);
            // Rounded no further than still shows on which side of the limit the mean lies.
            int decimals = Math.max(
                    2, tolerance.map(most -> most.stripTrailingZeros().scale()).orElse(0));
            Figure mean;
            BigDecimal centre;
            do {
                centre = total.divide(everyone, decimals, RoundingMode.HALF_UP);
                mean = new Figure(
                        "mean",
                        sum.divide(size, decimals, RoundingMode.HALF_UP),
                        tolerance.map(centre::subtract),
                        tolerance.map(centre::add));
            } while (mean.fits() != kept && ++decimals <= MOST_DECIMALS);
            return measure(
                    rule.name(),
                    List.of(mean),
                    "mean " + plain(mean.amount()) + (tolerance.isEmpty() ? ", the class's " + plain(centre) : ""),
                    tolerance.isEmpty()
                            ? ""
                            : plain(mean.least().orElseThrow()) + " to "
                                    + plain(mean.most().orElseThrow()),
                    kept,
                    those(
                            own,
                            person -> Objects.requireNonNull(values.get(person))
                                            .multiply(everyone)
                                            .compareTo(total)
                                    == excess.signum()));
        };
    }

    static Gauge within(TeamRule.Within rule) {
        return team -> {
            TreeSet<BigDecimal> own = team.stream()
                    .filter(rule.values()::containsKey)
                    .map(rule.values()::get)
                    .collect(Collectors.toCollection(TreeSet::new));
            if (own.isEmpty()) {
                return Optional.empty();
            }
            Figure width = new Figure(
                    "difference", own.last().subtract(own.first()), Optional.empty(), Optional.of(rule.width()));
            return measure(
                    rule.name(),
                    List.of(width),
                    own.size() == 1
                            ? "all " + plain(own.first())
                            : plain(own.first()) + " to " + plain(own.last()) + ", " + plain(width.amount()) + " apart",
                    plain(rule.width()) + " apart",
                    width.fits(),
                    those(team, person -> {
                        BigDecimal value = rule.values().get(person);
                        return value != null && (value.compareTo(own.first()) == 0 || value.compareTo(own.last()) == 0);
                    }));
        };
    }

    static Gauge common(TeamRule.Common rule) {
        return team -> {
            List<String> answered = withValues(team, rule.values());
            return answered.isEmpty()
                    ? Optional.empty()
                    : shared(rule.name(), rule.sharedBy(team).size(), "in common", rule.least(), answered);
        };
    }

    static Gauge busy(TeamRule.Busy rule) {
        long known =
                rule.values().values().stream().flatMap(List::stream).distinct().count();
        return team -> {
            long taken = team.stream()
                    .flatMap(person -> rule.values().getOrDefault(person, List.of()).stream())
                    .distinct()
                    .count();
            return shared(rule.name(), known - taken, "free for all", rule.least(), withValues(team, rule.values()));
        };
    }

    static Gauge togetherBy(TeamRule.TogetherBy rule) {
        Map<String, List<String>> valuesOf = labelsByPerson(rule.groups());
        return team -> {
            Map<String, List<String>> here = byLabel(team, valuesOf);
            List<Figure> counts = new ArrayList<>();
            Set<String> parted = new HashSet<>();
            here.forEach((value, own) -> {
                int all = rule.groups().getOrDefault(value, List.of()).size();
                if (all > 1) {
                    counts.add(Figure.count(value, own.size(), all, all));
                    parted.addAll(own.size() < all ? own : List.of());
                }
            });
            return counts.isEmpty()
                    ? Optional.empty()
                    : measure(
                            rule.name(),
                            counts,
                            byValue(worthShowing(counts), count -> count.amount() + " of " + count.range()),
                            "",
                            parted.isEmpty(),
                            among(team, parted));
        };
    }

    static Gauge together(TeamRule.Together rule) {
        Set<String> members = Set.copyOf(rule.members());
        return team -> parted("Together", among(team, members), rule.members());
    }

    static Gauge apart(TeamRule.Apart rule) {
        Set<String> members = Set.copyOf(rule.members());
        return team -> met("Apart", among(team, members));
    }

    static Gauge lock(TeamRule.Lock rule) {
        Map<String, List<String>> labelsOf = labelsByPerson(rule.teams());
        return team -> {
            Map<String, List<String>> here = byLabel(team, labelsOf);
            if (here.size() > 1) {
                return met(
                        "Locked apart",
                        here.values().stream().map(own -> own.get(0)).toList());
            }
            return here.entrySet().stream()
                    .findFirst()
                    .flatMap(own ->
                            parted("Locked", own.getValue(), rule.teams().getOrDefault(own.getKey(), List.of())));
        };
    }

    private static Optional<Measure> parted(String name, List<String> here, List<String> all) {
        if (here.isEmpty() || here.size() == all.size()) {
            return Optional.empty();
        }
        return measure(
                name,
                List.of(Figure.count("people", here.size(), all.size(), all.size())),
                "it has " + Mentions.some(here) + " without "
                        + Mentions.some(those(all, person -> !here.contains(person))),
                "",
                false,
                here);
    }

    private static Optional<Measure> met(String name, List<String> here) {
        return here.size() < 2
                ? Optional.empty()
                : measure(
                        name,
                        List.of(Figure.count("people", here.size(), 0, 1)),
                        "it has " + Mentions.some(here),
                        "",
                        false,
                        here);
    }

    private static Optional<Measure> shared(String name, long values, String how, int least, List<String> involved) {
        Figure count = Figure.count(how, values, least, Instance.MAX_PEOPLE);
        return measure(name, List.of(count), values + " " + how, count.range(), count.fits(), involved);
    }

    private static Optional<Measure> measure(
            String name, List<Figure> figures, String found, String allowed, boolean kept, List<String> involved) {
        return Optional.of(new Measure(name, figures, found, allowed, kept, false, involved));
    }

    /** Leaves out values that are rightly absent, and any that would bury a fault. */
    private static List<Figure> worthShowing(List<Figure> counts) {
        List<Figure> faults = counts.stream().filter(count -> !count.fits()).toList();
        List<Figure> present = counts.stream()
                .filter(count -> count.amount().signum() > 0 || !count.fits())
                .toList();
        return faults.isEmpty() || present.size() <= MOST_VALUES_BESIDE_A_FAULT ? present : faults;
    }

    private static String byValue(List<Figure> counts, Function<Figure, String> words) {
        return counts.stream()
                .map(count -> count.value() + " " + words.apply(count))
                .collect(Collectors.joining(", "));
    }

    private static Map<String, List<String>> labelsByPerson(Map<String, List<String>> groups) {
        return byLabel(List.copyOf(groups.keySet()), groups);
    }

    /** The items under each of the labels that they have. */
    private static Map<String, List<String>> byLabel(List<String> items, Map<String, List<String>> labelsOf) {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        items.forEach(item -> labelsOf.getOrDefault(item, List.of())
                .forEach(label ->
                        groups.computeIfAbsent(label, key -> new ArrayList<>()).add(item)));
        return groups;
    }

    private static List<String> withValues(List<String> team, Map<String, List<String>> values) {
        return those(team, person -> !values.getOrDefault(person, List.of()).isEmpty());
    }

    private static List<String> among(List<String> team, Set<String> people) {
        return those(team, people::contains);
    }

    private static List<String> those(List<String> team, Predicate<String> test) {
        return team.stream().filter(test).toList();
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}

package org.tfp.io;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tfp.io.internal.format.Text;
import org.tfp.problem.Breach;
import org.tfp.problem.Evaluation;

/**
 * What changes from some teams to others of the same class: what it costs, and whom.
 *
 * @param total the change in total utility
 * @param shifts everyone whose utility changes, the greatest loss first
 * @param lostLastWish those who had a wish met, and now have none
 * @param gotFirstWish those who had none met, and now have one
 * @param newBreaches the breaches of requests that were not there before
 * @param placeChanges everyone who sits at another place, in the instance's order
 */
public record Difference(
        BigDecimal total,
        List<Shift> shifts,
        List<String> lostLastWish,
        List<String> gotFirstWish,
        List<Breach> newBreaches,
        List<PlaceChange> placeChanges) {

    /** With nobody at another place. */
    public Difference(
            BigDecimal total,
            List<Shift> shifts,
            List<String> lostLastWish,
            List<String> gotFirstWish,
            List<Breach> newBreaches) {
        this(total, shifts, lostLastWish, gotFirstWish, newBreaches, List.of());
    }

    /** One person's place before and after. */
    public record PlaceChange(String person, String from, String to) {}

    /** The change in one person's utility. */
    public record Shift(String person, BigDecimal change) {}

    /** Both outcomes must have teams, of the same people. */
    public static Difference between(Outcome before, Outcome after) {
        Evaluation old = before.result().best().orElseThrow();
        Evaluation now = after.result().best().orElseThrow();
        List<Shift> shifts = now.utilities().entrySet().stream()
                .map(own -> new Shift(
                        own.getKey(), own.getValue().subtract(old.utilities().get(own.getKey()))))
                .filter(shift -> shift.change().signum() != 0)
                .sorted(Comparator.comparing(Shift::change))
                .toList();
        List<String> hadNone = withoutWish(before.wishes());
        List<String> haveNone = withoutWish(after.wishes());
        return new Difference(
                now.totalUtility().subtract(old.totalUtility()),
                shifts,
                without(haveNone, hadNone),
                without(hadNone, haveNone),
                newBreaches(old, now),
                placeChanges(before, after));
    }

    /** The difference in plain words, the total first. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        sentences.add(
                total.signum() == 0
                        ? "Total satisfaction is unchanged."
                        : "Total satisfaction " + (total.signum() < 0 ? "falls" : "rises") + " by "
                                + Text.number(total.abs()) + ".");
        add(
                sentences,
                "At another place",
                placeChanges.stream()
                        .map(change -> change.person() + " (" + change.from() + " to " + change.to() + ")")
                        .toList());
        add(sentences, "Left with none of their wishes", lostLastWish);
        add(sentences, "Now with a wish", gotFirstWish);
        add(sentences, "Worse off", shifted(-1));
        add(sentences, "Better off", shifted(1));
        return sentences;
    }

    /** A team that stays whole keeps its breaches, though their words change with its label. */
    private static List<Breach> newBreaches(Evaluation old, Evaluation now) {
        Set<Set<String>> teams = old.teams().stream()
                .filter(team -> team.size() > 1)
                .map(Set::copyOf)
                .collect(Collectors.toSet());
        return without(now.breaches(), old.breaches()).stream()
                .filter(breach -> !teams.contains(Set.copyOf(breach.people())))
                .toList();
    }

    private static List<PlaceChange> placeChanges(Outcome before, Outcome after) {
        return before.allocation()
                .flatMap(old -> after.allocation().map(now -> after.instance().people().stream()
                        .map(person -> new PlaceChange(person, old.placeOf(person), now.placeOf(person)))
                        .filter(change -> !change.from().equals(change.to()))
                        .toList()))
                .orElse(List.of());
    }

    private List<String> shifted(int sign) {
        return shifts.stream()
                .filter(shift -> shift.change().signum() == sign)
                .sorted(Comparator.comparing(shift -> shift.change().abs().negate()))
                .map(shift -> shift.person() + " (" + (sign > 0 ? "+" : "") + Text.number(shift.change()) + ")")
                .toList();
    }

    private static void add(List<String> sentences, String heading, List<String> people) {
        if (!people.isEmpty()) {
            sentences.add(heading + ": " + Text.some(people) + ".");
        }
    }

    private static List<String> withoutWish(Map<String, Outcome.WishCount> wishes) {
        return wishes.entrySet().stream()
                .filter(own -> own.getValue().made() > 0 && own.getValue().met() == 0)
                .map(Map.Entry::getKey)
                .toList();
    }

    private static <T> List<T> without(List<T> items, List<T> others) {
        return items.stream().filter(Predicate.not(others::contains)).toList();
    }
}

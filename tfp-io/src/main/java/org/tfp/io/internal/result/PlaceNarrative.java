package org.tfp.io.internal.result;

import static org.tfp.io.internal.format.Text.count;
import static org.tfp.io.internal.format.Text.listed;
import static org.tfp.io.internal.format.Text.number;
import static org.tfp.io.internal.format.Text.ordinal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.tfp.io.allocation.Allocation;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Instance;
import org.tfp.problem.Places;

/** The sentences about places that the text output and the report share. */
public final class PlaceNarrative {
    private static final int MOST_WANTED_NAMED = 5;

    private PlaceNarrative() {}

    /** Which choice a person got, in a word or two. */
    public static String choice(Places places, Allocation allocation, String person) {
        OptionalInt rank = allocation.rankOf(person);
        if (rank.isPresent()) {
            return ordinal(rank.getAsInt());
        }
        return places.choicesOf(person).isEmpty() ? "no list" : "not listed";
    }

    /** How many got each choice; nothing if nobody made one. */
    public static List<String> choices(Instance instance, Evaluation best) {
        Places places = instance.places();
        long choosers = instance.people().stream()
                .filter(person -> !places.choicesOf(person).isEmpty())
                .count();
        List<String> sentences = new ArrayList<>();
        long unlisted = choosers;
        for (int rank = 1; rank <= best.choicesMet().size(); rank++) {
            int got = best.choicesMet().get(rank - 1);
            unlisted -= got;
            if (got > 0) {
                boolean below = rank > places.worstChoice().orElse(rank);
                sentences.add(ordinal(rank) + " choice: " + share(got, choosers)
                        + (below ? ", which counts as outside their lists." : "."));
            }
        }
        if (unlisted > 0) {
            sentences.add("A place that they did not list: " + share(unlisted, choosers) + ".");
        }
        if (choosers > 0 && choosers < instance.people().size()) {
            sentences.add(count(instance.people().size() - choosers, "person", "people") + " listed no place.");
        }
        return sentences;
    }

    /** Which places were most wanted, and which do not run. */
    static List<String> places(Allocation allocation) {
        List<String> sentences = new ArrayList<>();
        List<String> wanted = allocation.mostWanted().stream()
                .filter(place -> place.firstChoices() > 0)
                .limit(MOST_WANTED_NAMED)
                .map(place -> place.place() + " (" + count(place.firstChoices(), "first choice", "first choices")
                        + " for " + count(place.seats(), "seat", "seats") + ")")
                .toList();
        if (!wanted.isEmpty()) {
            sentences.add("Most wanted: " + listed(wanted) + ".");
        }
        List<String> unused = allocation.notRunning();
        sentences.add(
                unused.isEmpty()
                        ? "Every place runs."
                        : count(unused.size(), "place does", "places do") + " not run: " + listed(unused) + ".");
        return sentences;
    }

    /** What a place is worth to a person. */
    static String worth(Places places) {
        String score = places.ratings().isEmpty()
                ? "A place scores " + places.lowestRank() + " as a 1st choice, one less for each later choice,"
                : "A place scores its rating,";
        return score + " and 0 if it is not listed."
                + (places.weight().compareTo(BigDecimal.ONE) == 0
                        ? ""
                        : " That is multiplied by " + number(places.weight()) + ".");
    }

    private static String share(long people, long of) {
        return count(people, "person", "people") + " (" + number(100.0 * people / of, 1) + "%)";
    }
}

package org.tfp.io.internal.answers;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.words.Words;
import org.tfp.problem.Places;

/** What people say of places, as they wrote the names, on its way to becoming {@link Places}. */
final class ChoiceSheet {
    /** A place's name as it is written, and the cell in which it stands. */
    record Mention(String name, int row, int column) {}

    private record Entry(int person, String name, BigDecimal value) {}

    private final Form form;
    private final Cohort cohort;
    private final Reading reading;
    private final ChosenNames names;
    private final List<Entry> entries = new ArrayList<>();

    ChoiceSheet(Form form, Cohort cohort, Reading reading) {
        this.form = form;
        this.cohort = cohort;
        this.reading = reading;
        names = new ChosenNames(form.table(), reading);
    }

    /** A place that is on offer, whether or not anyone chooses it. */
    void offer(Mention place) {
        names.add(place);
    }

    void add(int person, Mention place, BigDecimal rankOrRating) {
        names.add(place);
        entries.add(new Entry(person, place.name(), rankOrRating));
    }

    Places asRanks() {
        Map<String, List<List<String>>> rankings = new LinkedHashMap<>();
        byPerson(BigDecimal::min).forEach((person, ranks) -> {
            List<List<String>> tiers = new ArrayList<>();
            ranks.forEach((place, rank) -> {
                while (tiers.size() < rank.intValue()) {
                    tiers.add(new ArrayList<>());
                }
                tiers.get(rank.intValue() - 1).add(place);
            });
            rankings.put(person, tiers);
        });
        Places places = Places.of(reading.places().table().places()).withRankings(rankings);
        note(
                places.lowestRank() > 1
                        ? "a first choice of place is worth " + places.lowestRank() + ", and each next 1 less"
                        : "each place that someone chose is worth 1 to them");
        return places;
    }

    Places asRatings() {
        Map<String, Map<String, BigDecimal>> ratings = byPerson(BigDecimal::max);
        note("a place is worth its rating, and more is better");
        return Places.of(reading.places().table().places()).withRatings(ratings);
    }

    private Map<String, Map<String, BigDecimal>> byPerson(BinaryOperator<BigDecimal> better) {
        Map<String, String> meant = names.resolve();
        Map<String, Map<String, BigDecimal>> byPerson = new LinkedHashMap<>();
        Set<String> repeating = new LinkedHashSet<>();
        entries.sort(Comparator.comparingInt(Entry::person));
        for (Entry entry : entries) {
            String place = meant.get(entry.name());
            if (place != null) {
                String person = cohort.name(entry.person());
                Map<String, BigDecimal> own = byPerson.computeIfAbsent(person, key -> new LinkedHashMap<>());
                if (own.containsKey(place)) {
                    repeating.add(person);
                }
                own.merge(place, entry.value(), better);
            }
        }
        if (!repeating.isEmpty()) {
            note(Words.count(repeating.size(), "person") + " listed a place twice, and the better answer counts: "
                    + Words.list(repeating));
        }
        List<String> silent = IntStream.range(0, cohort.size())
                .filter(person -> !cohort.isAdded(person))
                .mapToObj(cohort::name)
                .filter(person -> !byPerson.containsKey(person))
                .toList();
        if (!silent.isEmpty()) {
            note(Words.count(silent.size(), "person") + " listed no place, taken as content with any: "
                    + Words.list(silent));
        }
        return byPerson;
    }

    private void note(String text) {
        reading.note(form.table().source(), text);
    }
}

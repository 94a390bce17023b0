package org.tfp.io.internal.answers;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.people.Matching;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.places.PlaceList;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Newcomer;
import org.tfp.io.reading.Setting;
import org.tfp.problem.Places;

/** Puts what the options say of added people beside what the files say of the others. */
public final class AddedAnswers {
    private final Cohort cohort;
    private final String source;
    private final Reading reading;

    public AddedAnswers(Cohort cohort, String source, Reading reading) {
        this.cohort = cohort;
        this.source = source;
        this.reading = reading;
    }

    /** With their facts, wishes and avoid lists. */
    public Answers addTo(Answers answers) {
        Map<String, List<String>> avoided = new LinkedHashMap<>();
        Map<Integer, List<Integer>> wishes = new LinkedHashMap<>();
        forEach((person, given) -> {
            given.facts()
                    .forEach((column, value) -> cohort.attributes().set(header(column), person, value, cohort.size()));
            List<Integer> wished = classmates(given.wishes(), person);
            if (!wished.isEmpty()) {
                wishes.put(person, wished);
            }
            List<Integer> shunned = classmates(given.avoids(), person);
            if (!shunned.isEmpty()) {
                avoided.put(
                        cohort.name(person), shunned.stream().map(cohort::name).toList());
            }
        });
        wishes.forEach(answers.sheet()::wishUnlessAnswered);
        Answers all = answers.with(new Bonds(avoided, List.of()));
        return wishes.isEmpty() || all.kind() != Answers.Kind.NONE ? all : all.with(Answers.Kind.LISTS);
    }

    /** With their choices, which are worth what the best choices of the others are. */
    public Places addTo(Places places) {
        Map<String, List<String>> chosen = new LinkedHashMap<>();
        forEach((person, given) -> {
            if (!given.places().isEmpty()
                    && places.choicesOf(cohort.name(person)).isEmpty()) {
                chosen.put(cohort.name(person), places(given.places()));
            }
        });
        if (chosen.isEmpty()) {
            return places;
        }
        List<BigDecimal> levels = places.ratings().values().stream()
                .flatMap(own -> own.values().stream())
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        if (levels.isEmpty()) {
            Map<String, List<List<String>>> rankings = new LinkedHashMap<>(places.rankings());
            chosen.forEach((person, own) ->
                    rankings.put(person, own.stream().map(List::of).toList()));
            return places.withRankings(rankings);
        }
        Map<String, Map<String, BigDecimal>> ratings = new LinkedHashMap<>(places.ratings());
        chosen.forEach((person, own) -> {
            Map<String, BigDecimal> rated = new LinkedHashMap<>();
            own.forEach(place -> rated.put(place, levels.get(Math.min(rated.size(), levels.size() - 1))));
            ratings.put(person, rated);
        });
        return places.withRatings(ratings);
    }

    private void forEach(BiConsumer<Integer, Newcomer> step) {
        for (String text : reading.options().all(Setting.ADD)) {
            Newcomer given = Newcomer.parse(text);
            int person = cohort.find(given.name());
            try {
                if (person < cohort.size()) {
                    step.accept(person, given);
                }
            } catch (InputException e) {
                throw e.blaming(Setting.ADD.to(text));
            }
        }
    }

    private String header(String column) {
        List<String> headers = cohort.attributes().headersCalled(column);
        if (headers.size() > 1 || Words.key(column).isEmpty()) {
            throw new InputException("it is not clear which column " + Words.quote(column) + " is; use one of "
                    + Words.list(headers.isEmpty() ? cohort.attributes().headers() : headers));
        }
        if (headers.isEmpty()) {
            reading.note(
                    source,
                    "there is no column " + Words.quote(column)
                            + new Names(cohort.attributes().headers()).suggestion(column)
                            + ", so it is blank for everyone who was not added");
        }
        return headers.isEmpty() ? column : headers.get(0);
    }

    private List<Integer> classmates(List<String> names, int person) {
        Matching matching = cohort.matching();
        Set<Integer> named = new LinkedHashSet<>();
        // "Lee, Ann" may have been parted at its comma.
        for (String name : names.stream().allMatch(cohort::knows) ? names : matching.split(String.join(", ", names))) {
            int other = matching.match(name);
            if (other < 0) {
                throw new InputException(matching.whyUnknown(name) + "; correct or remove the name");
            }
            if (other < cohort.size() && other != person) {
                named.add(other);
            }
        }
        return List.copyOf(named);
    }

    /** A place may have gone since the person was added, which must not stop the class from being read. */
    private List<String> places(List<String> names) {
        PlaceList listed = reading.places();
        if (listed.isEmpty()) {
            throw new InputException("there are no places to choose among", Cure.of("to list them", Setting.PLACES));
        }
        Set<String> open = new LinkedHashSet<>();
        for (String name : names) {
            Optional<String> place = listed.find(reading.meant(name));
            if (place.isEmpty()) {
                reading.note(source, listed.whyUnknown(name) + "; this choice of an added person does not count");
            }
            place.filter(found -> !listed.isClosed(found)).ifPresent(open::add);
        }
        return List.copyOf(open);
    }
}

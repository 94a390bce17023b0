package org.tfp.io.internal.answers;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;

/** Reads the people whom a response names. */
final class NamedPeople {
    private NamedPeople() {}

    /** The classmates named, in order, without the respondent, repeats and those who have left. */
    static int[] inRow(Form form, int row, List<Integer> columns, int person, Cohort cohort) {
        Set<Integer> named = new LinkedHashSet<>();
        for (int column : columns) {
            for (String name : namesIn(form, row, column, cohort)) {
                int other = cohort.matching().resolve(name, form, row, column);
                cohort.matching().count(other >= 0);
                if (other >= 0 && other < cohort.size() && other != person) {
                    named.add(other);
                }
            }
        }
        return named.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Whom each person names in the columns, for those who name anyone. */
    static Map<String, List<String>> byPerson(Form form, IntUnaryOperator rowOf, List<Integer> columns, Cohort cohort) {
        return columns.isEmpty()
                ? Map.of()
                : byPerson(
                        person -> rowOf.applyAsInt(person) < 0
                                ? new int[0]
                                : inRow(form, rowOf.applyAsInt(person), columns, person, cohort),
                        cohort);
    }

    static Map<String, List<String>> byPerson(IntFunction<int[]> namedBy, Cohort cohort) {
        Map<String, List<String>> lists = new LinkedHashMap<>();
        for (int person = 0; person < cohort.size(); person++) {
            int[] named = namedBy.apply(person);
            if (named.length > 0) {
                lists.put(
                        cohort.name(person),
                        Arrays.stream(named).mapToObj(cohort::name).toList());
            }
        }
        return lists;
    }

    /** Whether a cell says yes: anything but a blank, a 0 or a word for no. */
    static boolean isTicked(String text) {
        return !NumberCells.isBlank(text)
                && NumberCells.plain(text) != 0
                && !Vocabulary.of("no").has(text);
    }

    private static List<String> namesIn(Form form, int row, int column, Cohort cohort) {
        String text = form.table().cell(row, column);
        if (text.isEmpty()) {
            return List.of();
        }
        List<String> names = cohort.matching().split(text);
        // Under "Avoid [Ann]", a tick names Ann.
        Optional<String> headed = names.stream().anyMatch(cohort::knows)
                ? Optional.empty()
                : GridHeader.of(form.label(column))
                        .map(GridHeader::name)
                        .filter(name -> Words.hasLetter(name) && cohort.knows(name));
        return headed.isEmpty() ? names : isTicked(text) ? List.of(headed.get()) : List.of();
    }
}

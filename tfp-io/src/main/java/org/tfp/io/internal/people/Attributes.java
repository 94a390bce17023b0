package org.tfp.io.internal.people;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tfp.io.internal.words.Words;

/** The columns of the roster and the survey that describe people. A blank is an empty string, and line breaks stay. */
public final class Attributes {
    private final List<String> headers = new ArrayList<>();
    private final Map<String, List<String>> valuesByKey = new HashMap<>();

    /** Adds a cell for each person. Under a header that is already there, it only fills blanks. */
    public void add(String header, List<String> cells) {
        String key = Words.key(header);
        List<String> values = cells.stream().map(Words::tidyLines).toList();
        List<String> earlier = valuesByKey.get(key);
        if (earlier != null) {
            for (int person = 0; person < values.size(); person++) {
                earlier.set(person, earlier.get(person).isEmpty() ? values.get(person) : earlier.get(person));
            }
        } else if (!key.isEmpty()) {
            headers.add(header);
            valuesByKey.put(key, new ArrayList<>(values));
        }
    }

    /** Replaces one cell, in a new column if need be. */
    public void set(String header, int person, String cell, int people) {
        add(header, Collections.nCopies(people, ""));
        column(header).ifPresent(values -> values.set(person, Words.tidyLines(cell)));
    }

    /** The header that equals the name, or else all that have its words, as a survey's questions may. */
    public List<String> headersCalled(String name) {
        List<String> equal = headers.stream()
                .filter(header -> Words.key(header).equals(Words.key(name)))
                .toList();
        return !equal.isEmpty()
                ? equal
                : headers.stream()
                        .filter(header -> (" " + Words.words(header) + " ").contains(" " + Words.words(name) + " "))
                        .toList();
    }

    /** Keeps the values of these people, in this order. */
    void keep(List<Integer> people) {
        valuesByKey.replaceAll((key, values) ->
                new ArrayList<>(people.stream().map(values::get).toList()));
    }

    public List<String> headers() {
        return List.copyOf(headers);
    }

    public Optional<List<String>> column(String header) {
        return Optional.ofNullable(valuesByKey.get(Words.key(header)));
    }
}

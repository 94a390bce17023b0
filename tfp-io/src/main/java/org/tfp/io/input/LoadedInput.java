package org.tfp.io.input;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.tfp.problem.Instance;

/** An instance, and what else its files say about the people. */
public final class LoadedInput {
    private final Instance instance;
    private final Cohort cohort;
    private final boolean fromLists;

    LoadedInput(Instance instance, Cohort cohort, boolean fromLists) {
        this.instance = instance;
        this.cohort = cohort;
        this.fromLists = fromLists;
    }

    public Instance instance() {
        return instance;
    }

    /**
     * The person's cell in a roster or survey column; absent when blank or when there is no such column. Headers match
     * regardless of case, accents, spaces and punctuation.
     */
    public Optional<String> attribute(String person, String column) {
        OptionalInt index = instance.indexOf(person);
        return cohort.attributes()
                .column(column)
                .filter(values -> index.isPresent())
                .map(values -> values.get(index.getAsInt()))
                .filter(value -> !value.isEmpty());
    }

    /** The roster's headers, then the survey's own. */
    public List<String> attributeColumns() {
        return cohort.attributes().headers();
    }

    /** Whether the scores came from wish or choice lists, so that a score above 0 is a wish. */
    public boolean fromLists() {
        return fromLists;
    }

    Cohort cohort() {
        return cohort;
    }
}

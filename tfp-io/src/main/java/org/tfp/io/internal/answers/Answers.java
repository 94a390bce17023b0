package org.tfp.io.internal.answers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tfp.io.internal.people.Cohort;
import org.tfp.problem.Places;
import org.tfp.problem.Scores;

/**
 * The people and scores of a file, before blanks are filled.
 *
 * @param shape how the file was read, for the notes
 * @param avoided whom each person asked to avoid
 * @param groups people who signed up together, or must be together
 * @param places those that the file lists or chooses among, with the choices
 */
public record Answers(
        String shape,
        Cohort cohort,
        ScoreSheet sheet,
        Kind kind,
        Map<String, List<String>> avoided,
        List<List<String>> groups,
        Places places) {

    public enum Kind {
        /** Numbers in a table, which may turn out to be ranks. */
        NUMBERS,
        /** Scores made from lists of names. */
        LISTS,
        /** A JSON instance's utilities. */
        UTILITIES,
        /** No scores at all. */
        NONE;

        /** The wishes of those who have any: in lists, everyone named; else everyone scored above the rater's mean. */
        public Map<String, List<String>> wishes(List<String> people, Scores scores) {
            Map<String, List<String>> wishes = new LinkedHashMap<>();
            for (int rater = 0; rater < people.size(); rater++) {
                long sum = 0;
                for (int rated = 0; rated < people.size(); rated++) {
                    sum += scores.units(rater, rated);
                }
                long threshold = this == LISTS ? 0 : Math.floorDiv(sum, Math.max(1, people.size() - 1));
                List<String> wished = new ArrayList<>();
                for (int rated = 0; rated < people.size(); rated++) {
                    if (rated != rater && scores.units(rater, rated) > threshold) {
                        wished.add(people.get(rated));
                    }
                }
                if (!wished.isEmpty()) {
                    wishes.put(people.get(rater), List.copyOf(wished));
                }
            }
            return Collections.unmodifiableMap(wishes);
        }
    }

    public Answers(String shape, Cohort cohort, ScoreSheet sheet, Kind kind) {
        this(shape, cohort, sheet, kind, Map.of(), List.of(), Places.NONE);
    }

    /** With more lists of whom people are to be kept from, or with. */
    Answers with(Bonds bonds) {
        Bonds all = new Bonds(avoided, groups).plus(bonds);
        return new Answers(shape, cohort, sheet, kind, all.avoided(), all.groups(), places);
    }

    Answers with(Kind other) {
        return new Answers(shape, cohort, sheet, other, avoided, groups, places);
    }

    /** With places, and the words for how it was all read. */
    public Answers with(String wholeShape, Places chosen) {
        return new Answers(wholeShape, cohort, sheet, kind, avoided, groups, chosen);
    }
}

package org.tfp.io.internal.answers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.words.Firmness;
import org.tfp.io.internal.words.Grades;
import org.tfp.io.internal.words.ListSense;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;

/**
 * A column that says what kind of pair each row is, such as "friend" or "avoid". Without it, a pair that is marked to be
 * kept apart would pass for a wish.
 *
 * @param ticks whether the header says "avoid", and the cells only yes or no
 */
record PairMarks(Form form, int column, boolean ticks) {

    private static final int MOST_KINDS = 12;

    /** What a row asks for. */
    enum Kind {
        WISH,
        AVOID,
        MUST,
        NOTHING,
        UNKNOWN
    }

    /** The first of the columns that marks some pair as one to keep apart, or as a must. */
    static Optional<PairMarks> among(Form form, List<Integer> columns) {
        for (int column : columns) {
            Set<String> words = form.isNumeric(column, false) && ListSense.of(form.label(column)) != ListSense.AVOID
                    ? Set.of()
                    : form.names(new Form.NameColumn(column), form.rows());
            boolean ticks = !words.isEmpty()
                    && words.stream().allMatch(Words::isYesOrNo)
                    && ListSense.ofMark(form.label(column)) == ListSense.AVOID;
            // Without a plus beside it, a dash is a blank.
            if (ticks
                    || words.equals(Set.of("+", "-"))
                    || (words.size() <= MOST_KINDS
                            && words.stream()
                                    .map(PairMarks::kind)
                                    .anyMatch(kind -> kind == Kind.AVOID || kind == Kind.MUST))) {
                return Optional.of(new PairMarks(form, column, ticks));
            }
        }
        return Optional.empty();
    }

    /** Each row's kind. A blank is an ordinary pair. */
    IntFunction<Kind> byRow() {
        Map<String, Kind> known = new HashMap<>();
        return row -> known.computeIfAbsent(form.table().cell(row, column), this::of);
    }

    /** The column's different words of this kind. */
    List<String> words(Kind kind) {
        return form.names(new Form.NameColumn(column), form.rows()).stream()
                .filter(word -> of(word) == kind)
                .toList();
    }

    private Kind of(String word) {
        if (ticks) {
            return NamedPeople.isTicked(word) ? Kind.AVOID : Kind.WISH;
        }
        if (word.equals("-")
                && form.names(new Form.NameColumn(column), form.rows()).contains("+")) {
            return Kind.AVOID;
        }
        return Words.key(word).isEmpty() ? Kind.WISH : kind(word);
    }

    private static Kind kind(String word) {
        if (Firmness.isMust(word)) {
            return Kind.MUST;
        }

        if (Vocabulary.of("bad-tie").has(word) || Vocabulary.of("good-tie").has(word)) {
            return Vocabulary.of("good-tie").has(word) ? Kind.WISH : Kind.AVOID;
        }
        return switch (ListSense.ofMark(word)) {
            case WISH -> Kind.WISH;
            case AVOID -> Kind.AVOID;
            case UNCLEAR -> Grades.of(word).equals(OptionalInt.of(0)) ? Kind.NOTHING : Kind.UNKNOWN;
        };
    }
}

package org.tfp.io.internal.answers;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.settings.WordScale;
import org.tfp.io.internal.table.CellTable;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.io.internal.words.Grades;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.ListSense;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Setting;

/** The scores in a table's cells: numbers, or the words of a scale. */
final class ScoreCells {
    static final int MOST_WORDS = 12;

    private final Form form;
    private final Collection<Integer> columns;
    private final NumberCells numbers;
    private final WordScale scale;
    private final boolean worded;

    ScoreCells(Form form, Collection<Integer> columns, Reading reading) {
        this.form = form;
        this.columns = columns;
        this.numbers = new NumberCells(form.table(), reading.options().decimalMark());
        this.scale = reading.options().scale();
        this.worded = !scale.isEmpty();
    }

    /** Stops where the heading or title says that a high number is bad, and no option says which way they run. */
    static void checkDirection(Form form, String heading, Reading reading) {
        if (reading.options().scores() != null || !reading.options().scale().isEmpty()) {
            return;
        }
        boolean costs = Vocabulary.of("cost").occursIn(heading)
                || ListSense.isOnly("cost", form.captions().get(0));
        // A course may be called "Conflict Resolution", so a caption counts only if it says nothing else.
        boolean labelled = form.captions().stream().anyMatch(caption -> ListSense.isOnly("avoid", caption));
        if (costs || (!heading.isEmpty() && Headers.isNegative(heading)) || (labelled && isNeverNegative(form))) {
            throw form.table()
                    .error(
                            Math.max(0, form.header()),
                            "by the heading, title or file name, a high number here may be bad",
                            ScoreSheet.IF_COSTS,
                            ScoreSheet.IF_RATINGS);
        }
    }

    private static boolean isNeverNegative(Form form) {
        return Arrays.stream(form.sampleRows()).allMatch(row -> form.table().row(row).stream()
                .noneMatch(cell -> cell.startsWith("-") && cell.length() > 1));
    }

    CellTable table() {
        return form.table();
    }

    boolean isWorded() {
        return worded;
    }

    boolean rounded() {
        return numbers.rounded();
    }

    /** The cell's score in millionths, or {@link NumberCells#BLANK}. */
    long read(int row, int column) {
        if (worded) {
            Optional<BigDecimal> worth = scale.worth(table().cell(row, column));
            if (worth.isPresent()) {
                return NumberCells.millionths(worth.get());
            }
        }
        try {
            return numbers.read(row, column);
        } catch (InputException e) {
            throw NumberCells.isNumber(table().cell(row, column)) ? e : withScale(e, row, column);
        }
    }

    /** Where the answers are mostly words, the refusal offers a scale of them. One word among numbers is a slip. */
    private InputException withScale(InputException refusal, int row, int column) {
        Map<String, String> words = new LinkedHashMap<>();
        int lead = 0;
        for (int each : form.rows()) {
            Set<String> cells = new HashSet<>(table().row(each));
            for (int scores : columns) {
                // Anything may stand on the diagonal.
                String text = columns.size() > 1 && cells.contains(form.label(scores))
                        ? ""
                        : Words.tidy(table().cell(each, scores));
                if (NumberCells.isNumber(text)) {
                    lead--;
                } else if (!NumberCells.isBlank(text) && words.size() <= MOST_WORDS) {
                    words.putIfAbsent(Words.fold(text), text);
                    lead++;
                }
            }
        }
        boolean graded =
                words.values().stream().allMatch(word -> Grades.of(word).isPresent());
        String all = String.join("", words.values());
        boolean unwritable = all.contains(";") || all.contains("=") || (words.size() == 1 && all.contains(","));
        if (words.size() > MOST_WORDS || (lead <= 0 && !graded) || unwritable) {
            return refusal;
        }
        Optional<List<String>> ladder = Grades.onLadder(words.values());
        List<String> ordered = new ArrayList<>(ladder.orElse(List.copyOf(words.values())));
        if (ladder.isEmpty()) {
            ordered.sort(Comparator.comparingInt(word -> Grades.of(word).orElse(0)));
        }
        // A blank is worth 0, so where there are blanks a word of dislike must be worth less.
        boolean numbered = ordered.size() == 1
                || (graded
                        && (columns.size() == 1
                                || lead < form.rows().length * (columns.size() - 1)
                                || ordered.stream().map(Grades::of).distinct().count() < ordered.size()));
        String joint = all.contains(",") ? ";" : ",";
        String offered = ordered.stream()
                .map(word -> numbered ? word + "=" + Grades.of(word).orElse(1) : word)
                .collect(Collectors.joining(joint));
        String purpose = numbered
                ? "if these numbers are what the words are worth"
                : graded || ladder.isPresent()
                        ? "if this is their order from worst to best"
                        : "once you have put the words in order from worst to best";
        return table().error(
                        row,
                        column,
                        Words.quote(table().cell(row, column)) + " is not a number"
                                + (scale.isEmpty() ? "" : " or a word of the scale") + "; the answers are in words: "
                                + Words.list(ordered),
                        Cure.of(purpose, Setting.SCALE, offered));
    }
}

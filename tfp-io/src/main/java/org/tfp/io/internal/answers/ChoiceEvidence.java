package org.tfp.io.internal.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.places.PlaceList;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.io.internal.words.ChoiceWords;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.ColumnUse.Role;

/** What the cells of a table have to do with places, and which of its columns could hold choices. */
final class ChoiceEvidence {
    private static final int SAMPLE_CELLS = 40;

    private final Form form;
    private final Reading reading;
    private final Form.NameColumn names;
    private final Respondents respondents;
    private final List<Integer> columns;
    private final boolean picked;

    ChoiceEvidence(Form form, Reading reading) {
        this.form = form;
        this.reading = reading;
        ColumnPicks picks = new ColumnPicks(form, reading);
        names = NameColumns.first(form, picks);
        respondents = new Respondents(form, names, reading);
        List<Integer> asked = new ArrayList<>(picks.placeQuestions());
        // "project" is part of "Who would you like to do the project with?" too.
        Predicate<Integer> other = column -> !picks.is(column, Role.PLACES)
                && (ChoiceWords.isNoChoice(form.label(column))
                        || ChoiceWords.asksAboutClassmates(form.label(column))
                        || names.includes(column));
        if (!asked.stream().allMatch(other)) {
            asked.removeIf(other);
        }
        picked = !asked.isEmpty();
        // Unless the options speak of places, a rule on one choice makes attributes of them all.
        Set<String> ruled = form.labels().stream()
                .filter(label -> !isTold() && reading.isNamedByRule(label))
                .map(Headers::stem)
                .collect(Collectors.toSet());
        columns = picked
                ? asked
                : IntStream.range(0, form.fullWidth())
                        .filter(column -> !names.includes(column)
                                && picks.role(column) == null
                                && !Headers.isAboutRespondent(form.label(column))
                                && !ruled.contains(Headers.stem(form.label(column))))
                        .boxed()
                        .toList();
    }

    Form form() {
        return form;
    }

    Reading reading() {
        return reading;
    }

    Form.NameColumn names() {
        return names;
    }

    Respondents respondents() {
        return respondents;
    }

    /** Those that the options pick, or else all that nothing else has claimed. */
    List<Integer> columns() {
        return columns;
    }

    boolean isPicked() {
        return picked;
    }

    /** Whether the options say that there are places. */
    boolean isTold() {
        return reading.options().speaksOfPlaces();
    }

    /** The first few filled cells. */
    List<String> cells(int column) {
        return Arrays.stream(form.sampleRows())
                .mapToObj(row -> form.table().cell(row, column))
                .filter(cell -> !NumberCells.isBlank(cell))
                .limit(SAMPLE_CELLS)
                .toList();
    }

    /** Whether most of the column's cells name a listed place. */
    boolean holdsPlaces(int column) {
        PlaceList places = reading.places();
        return !places.isEmpty()
                && mostly(column, cell -> places.split(cell).stream()
                        .anyMatch(name -> places.find(reading.meant(name)).isPresent()));
    }

    /** Whether the column is empty, or most of its cells are ranks, ratings or ticks. */
    boolean holdsMarks(int column) {
        return cells(column).isEmpty()
                || mostly(
                        column,
                        cell -> ChoiceMarks.isMark(cell)
                                || reading.options().scale().worth(cell).isPresent());
    }

    boolean areNumbers(List<Integer> some) {
        return some.stream().allMatch(column -> cells(column).stream().noneMatch(Words::hasLetter));
    }

    /** Whether few rows have one value twice, as is so of choices and not of ratings. */
    boolean differWithinRows(List<Integer> some) {
        long repeating = Arrays.stream(form.sampleRows())
                .mapToObj(row -> some.stream()
                        .map(column -> form.table().cell(row, column))
                        .filter(cell -> !NumberCells.isBlank(cell) && !cell.equals("0"))
                        .toList())
                .filter(cells -> Set.copyOf(cells).size() < cells.size())
                .count();
        return 3 * repeating <= form.sampleRows().length;
    }

    Set<String> values(int column) {
        return form.names(new Form.NameColumn(column), form.sampleRows());
    }

    private boolean mostly(int column, Predicate<String> test) {
        List<String> cells = cells(column);
        return !cells.isEmpty() && 2 * cells.stream().filter(test).count() >= cells.size();
    }
}

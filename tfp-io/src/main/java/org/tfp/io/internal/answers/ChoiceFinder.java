package org.tfp.io.internal.answers;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.places.PlaceList;
import org.tfp.io.internal.table.CellTable;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.words.ChoiceWords;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.Setting;

/** Recognises choices of places, before the table's other columns are looked at. */
final class ChoiceFinder {
    private static final int SCANNED = 40;

    /**
     * @param plain whether they count even in a table that has wishes or rules to go by. Roles, times and earlier
     *     projects can look much the same
     */
    record Found(Choices choices, boolean plain) {}

    private ChoiceFinder() {}

    static Optional<Found> find(Form headed, Reading reading) {
        boolean told = reading.options().speaksOfPlaces();
        if (!told && reading.options().shape() != null) {
            return Optional.empty();
        }
        Form form = lacksHeader(headed, reading) ? withoutHeader(headed) : headed;
        if (!told
                && form.header() >= 0
                && !Vocabulary.of("topic").occursIn(form.label(0))
                && form.labels().stream().noneMatch(ChoiceFinder::mayAsk)) {
            return Optional.empty();
        }
        ChoiceEvidence evidence = new ChoiceEvidence(form, reading);
        return byRow(evidence)
                .or(() -> new ChoiceGridFinder(evidence).find())
                .or(() -> new ChoiceListFinder(evidence).find())
                .map(found -> new Found(
                        found.choices(),
                        told || (found.plain() && !reading.options().files().placeless())));
    }

    static Cure counting(String purpose, Form form, List<Integer> columns) {
        return new Cure(purpose, ColumnPicks.picking(form, columns, Setting.PLACE_QUESTION, ""));
    }

    private static boolean mayAsk(String label) {
        return ChoiceWords.namesKindOfPlace(label) || ChoiceWords.asksForChoice(label);
    }

    /** Whether the first row is an answer: its first choice comes again below. Bare numbers need an option's word. */
    private static boolean lacksHeader(Form form, Reading reading) {
        String first = form.label(1);
        if (first.isEmpty()
                || form.label(0).isEmpty()
                || mayAsk(form.label(0))
                || (!Words.hasLetter(first) && !reading.options().speaksOfPlaces())
                || form.labels().stream().limit(SCANNED).anyMatch(Headers::isAboutRespondent)) {
            return false;
        }
        CellTable table = form.table();
        PlaceList places = reading.places();
        return Arrays.stream(form.rows()).limit(SCANNED).anyMatch(row -> IntStream.range(
                                1, Math.min(SCANNED, table.width(row)))
                        .anyMatch(column -> table.cell(row, column).equals(first)))
                || Stream.of(first, table.cell(form.rows()[0], 1)).allMatch(cell -> places.split(cell).stream()
                        .anyMatch(name -> places.named(name).isPresent()));
    }

    /** Short lists at the top are no titles. */
    private static Form withoutHeader(Form headed) {
        int first = headed.header();
        while (first > 0 && headed.table().filled(first - 1) > 1) {
            first--;
        }
        return Form.headerless(headed.table(), first);
    }

    /** Several rows a person, each with one place. */
    private static Optional<Found> byRow(ChoiceEvidence evidence) {
        Form form = evidence.form();
        SeveralRows several = new SeveralRows(form, form.sampleRows(), row -> form.name(row, evidence.names()));
        if (!several.areUsual() || several.areTimed()) {
            return Optional.empty();
        }
        List<Integer> marks = IntStream.range(0, form.width())
                .filter(column -> !evidence.names().includes(column))
                .filter(column -> (ChoiceWords.isBareChoice(form.label(column))
                                || Headers.isScore(form.label(column))
                                || Vocabulary.of("rating").occursIn(form.label(column)))
                        && !ChoiceWords.namesKindOfPlace(form.label(column))
                        && evidence.holdsMarks(column))
                .boxed()
                .toList();
        List<Integer> places = evidence.columns().stream()
                .filter(column -> !marks.contains(column) && several.divides(column))
                .filter(column -> evidence.isPicked()
                        || (evidence.holdsPlaces(column) && !evidence.areNumbers(List.of(column)))
                        || (ChoiceWords.namesKindOfPlace(form.label(column))
                                && !ChoiceWords.asksAboutClassmates(form.label(column))))
                .toList();
        if (places.size() != 1 || marks.size() > 1) {
            return Optional.empty();
        }
        boolean alone = IntStream.range(0, form.width())
                .filter(column -> !evidence.names().includes(column) && !Headers.isAboutRespondent(form.label(column)))
                .allMatch(column -> places.contains(column) || marks.contains(column));
        return Optional.of(new Found(
                new ChoiceRows(form, places.get(0), marks.isEmpty() ? -1 : marks.get(0)), alone && !marks.isEmpty()));
    }
}

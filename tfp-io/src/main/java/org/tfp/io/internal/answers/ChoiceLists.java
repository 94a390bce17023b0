package org.tfp.io.internal.answers;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.places.PlaceList;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.words.CellValues;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.NameList;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.ScoreKind;
import org.tfp.io.reading.Setting;
import org.tfp.problem.Places;

/**
 * Places named in order: a column for each choice, or one cell with a list.
 *
 * @param columns best first
 */
record ChoiceLists(Form form, List<Integer> columns) implements Choices {
    private static final Pattern TIE = Pattern.compile("[;|\\n；]");
    private static final Pattern NUMBERS = Pattern.compile("\\d+([, ]+\\d+)+");

    @Override
    public Places read(Cohort cohort, Reading reading) {
        Map<String, List<String>> names = split(cohort, reading);
        boolean inOrder = columns.size() == 1 && isInOrder(names, reading);
        ChoiceSheet sheet = new ChoiceSheet(form, cohort, reading);
        for (int person = 0; person < cohort.size(); person++) {
            for (int row : cohort.answerRows(person)) {
                for (int choice = 0; choice < columns.size(); choice++) {
                    int column = columns.get(choice);
                    List<String> listed = names.getOrDefault(form.table().cell(row, column), List.of());
                    for (int at = 0; at < listed.size(); at++) {
                        sheet.add(
                                person,
                                new ChoiceSheet.Mention(listed.get(at), row, column),
                                BigDecimal.valueOf(1L + (inOrder ? at : choice)));
                    }
                }
            }
        }
        return sheet.asRanks();
    }

    /** The names in each different cell. */
    private Map<String, List<String>> split(Cohort cohort, Reading reading) {
        List<String> cells = IntStream.range(0, cohort.size())
                .boxed()
                .flatMap(person -> cohort.answerRows(person).stream())
                .flatMap(row -> columns.stream().map(column -> form.table().cell(row, column)))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .toList();
        PlaceList places = reading.places();
        List<List<String>> values = places.isEmpty() ? guessValues(cells) : List.of();
        Map<String, List<String>> names = new LinkedHashMap<>();
        for (int at = 0; at < cells.size(); at++) {
            String cell = cells.get(at);
            List<String> listed = !reading.meant(cell).equals(cell)
                    ? List.of(cell)
                    : places.isEmpty() ? values.get(at) : places.split(cell);
            names.put(
                    cell,
                    listed.stream().filter(name -> !isNothing(name, places)).toList());
        }
        return names;
    }

    /** With no list of places to go by, a comma in one of several columns belongs to a title unless both sides stand alone. */
    private List<List<String>> guessValues(List<String> cells) {
        List<List<String>> loose = CellValues.of(cells);
        Set<String> alone = cells.stream().map(CellValues::key).collect(Collectors.toSet());
        return IntStream.range(0, cells.size())
                .mapToObj(at -> {
                    String cell = cells.get(at);
                    if (NUMBERS.matcher(cell).matches()) {
                        return List.of(cell.split("[, ]+"));
                    }
                    if (columns.size() == 1) {
                        return NameList.isRanked(cell) && NameList.values(cell).size() > 1
                                ? NameList.values(cell)
                                : cell.startsWith("[") ? NameList.values(cell) : loose.get(at);
                    }
                    return loose.get(at).stream().map(CellValues::key).allMatch(alone::contains)
                            ? loose.get(at)
                            : TIE.splitAsStream(cell).map(Words::tidy).toList();
                })
                .toList();
    }

    private static boolean isNothing(String name, PlaceList places) {
        return (Words.key(name).isEmpty() || Vocabulary.of("nobody").has(name))
                && places.named(name).isEmpty();
    }

    /** Whether the names in one cell run from best to worst. Checkboxes list them in the form's order, whoever answers. */
    private boolean isInOrder(Map<String, List<String>> names, Reading reading) {
        ScoreKind given = reading.options().placeScores();
        if (given != null || names.values().stream().allMatch(listed -> listed.size() < 2)) {
            return given == ScoreKind.RANK;
        }
        String header = form.label(columns.get(0));
        if (Headers.isRanking(header) || names.keySet().stream().anyMatch(NameList::isRanked)) {
            return true;
        }
        boolean ordered = Headers.ordinal(header) != 1
                && !Words.words(header).matches(".*(any|no particular) order.*")
                && differInOrder(names.values());
        reading.note(
                form.table().source(),
                "the places in one cell of " + ColumnNotes.listed(form, columns) + " are taken as "
                        + (ordered ? "running from best to worst" : "equally wanted"),
                ordered
                        ? Cure.of("if they are equally wanted", Setting.PLACE_SCORES, "rating")
                        : Cure.of("if the first is best", Setting.PLACE_SCORES, "rank"));
        return ordered;
    }

    private static boolean differInOrder(Collection<List<String>> lists) {
        Set<List<String>> steps = new HashSet<>();
        for (List<String> list : lists) {
            List<String> keys = list.stream().map(Names::looseKey).distinct().toList();
            for (int first = 0; first < keys.size(); first++) {
                for (int later = first + 1; later < keys.size(); later++) {
                    steps.add(List.of(keys.get(first), keys.get(later)));
                    if (steps.contains(List.of(keys.get(later), keys.get(first)))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }
}

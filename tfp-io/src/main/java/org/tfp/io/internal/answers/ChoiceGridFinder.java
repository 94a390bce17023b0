package org.tfp.io.internal.answers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tfp.io.internal.places.PlaceList;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.io.internal.words.ChoiceWords;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;

/** Recognises a column for each place. */
final class ChoiceGridFinder {
    private static final String BARE = "";

    private final ChoiceEvidence evidence;
    private final Form form;
    private final PlaceList places;
    private final boolean directed;
    // Whether the corner says that the columns are places, as "Student/Project" does.
    private final boolean cornered;

    ChoiceGridFinder(ChoiceEvidence evidence) {
        this.evidence = evidence;
        form = evidence.form();
        places = evidence.reading().places();
        directed = evidence.reading().options().placeScores() != null;
        String corner = form.label(evidence.names().column());
        cornered =
                ChoiceWords.namesKindOfPlace(corner) || Vocabulary.of("topic").occursIn(corner);
    }

    Optional<ChoiceFinder.Found> find() {
        if (form.header() < 0) {
            return byPosition();
        }
        Map<String, Map<Integer, String>> questions = new LinkedHashMap<>();
        for (int column : evidence.columns()) {
            GridHeader header = split(form.label(column));
            if (!header.name().isEmpty() && !isNumberedChoice(header)) {
                questions
                        .computeIfAbsent(header.question(), key -> new TreeMap<>())
                        .put(column, header.name());
            }
        }
        List<ChoiceGrid> grids = new ArrayList<>();
        questions.forEach((question, columns) -> {
            Map<Integer, String> kept = question.equals(BARE) ? bare(columns) : columns;
            if (kept.size() > 1 && isGrid(question, kept)) {
                grids.add(new ChoiceGrid(
                        form, kept, question.equals(BARE) ? form.captions().get(0) : GridHeader.wording(question)));
            }
        });
        if (grids.size() > 1 && evidence.isTold()) {
            throw form.table()
                    .error(
                            form.header(),
                            "several questions are about the places: "
                                    + Words.list(grids.stream()
                                            .map(ChoiceGrid::question)
                                            .toList()),
                            grids.stream()
                                    .map(grid -> ChoiceFinder.counting(
                                            "to count "
                                                    + ColumnNotes.listed(
                                                            form, grid.columns().subList(0, 1)) + " and its like",
                                            form,
                                            grid.columns()))
                                    .toArray(Cure[]::new));
        }
        return grids.size() == 1
                ? Optional.of(new ChoiceFinder.Found(grids.get(0), isPlain(grids.get(0))))
                : Optional.empty();
    }

    /** With no header and the direction given, the columns are the listed places in order, or else places 1, 2, 3. */
    private Optional<ChoiceFinder.Found> byPosition() {
        List<Integer> columns = evidence.columns();
        if (!directed
                || columns.size() < 2
                || !evidence.areNumbers(columns)
                || (!places.isEmpty() && places.table().places().size() != columns.size())) {
            return Optional.empty();
        }
        Map<Integer, String> names = new TreeMap<>();
        for (int column : columns) {
            names.put(
                    column,
                    places.isEmpty()
                            ? String.valueOf(names.size() + 1)
                            : places.names().get(names.size()));
        }
        return Optional.of(new ChoiceFinder.Found(new ChoiceGrid(form, names, ""), true));
    }

    /** A place's own name may have a dash or a colon in it, and a listed one may follow any words. */
    private GridHeader split(String label) {
        if (places.named(label).isPresent()) {
            return new GridHeader(BARE, label);
        }
        int open = label.indexOf('[');
        if (open >= 0 && label.endsWith("]")) {
            return GridHeader.of(label).orElseThrow();
        }
        for (int at = 1; at < label.length() && !places.isEmpty(); at++) {
            String rest = label.substring(at);
            if (" _-:.".indexOf(label.charAt(at - 1)) >= 0
                    && Words.hasLetter(rest)
                    && places.named(rest).isPresent()
                    && rest.equals(rest.strip())) {
                return new GridHeader(label.substring(0, at), rest);
            }
        }
        return GridHeader.of(label)
                .filter(header -> form.labels().stream()
                                .filter(other -> other.startsWith(header.question()))
                                .count()
                        > 1)
                .orElse(new GridHeader(BARE, label));
    }

    /** "Choice 2" and "Projects [2nd choice]" head lists, even of numbered places. */
    private static boolean isNumberedChoice(GridHeader header) {
        return (ChoiceWords.asksForChoice(header.name()) && Headers.ordinal(header.name()) > 0)
                || ChoiceWords.isBareChoice(header.name())
                || (ChoiceWords.asksForChoice(header.question()) && !Words.hasLetter(header.name()));
    }

    /** Among bare headers there are other columns too. An unknown one between places, or much like one, is a slip. */
    private Map<Integer, String> bare(Map<Integer, String> columns) {
        if (evidence.isPicked()) {
            return columns;
        }
        List<Integer> known = columns.keySet().stream()
                .filter(column -> places.find(evidence.reading().meant(form.label(column)))
                        .isPresent())
                .toList();
        Map<Integer, String> kept = new TreeMap<>(columns);
        kept.entrySet().removeIf(column -> {
            String name = column.getValue();
            int at = column.getKey();
            if (known.contains(at)) {
                return false;
            }
            boolean mayBePlace = known.isEmpty()
                    ? (directed
                                    && !Headers.isTrait(name)
                                    && !Headers.isSummary(name)
                                    && !evidence.reading().isNamedByRule(name))
                            || (cornered && !Words.hasLetter(name))
                            || (ChoiceWords.namesKindOfPlace(name) && name.matches(".*(\\d|\\s\\p{Lu})"))
                    : (at > known.get(0) && at < known.get(known.size() - 1))
                            || (Words.hasLetter(name)
                                    && !places.lookalikes(name).isEmpty())
                            || Headers.stem(name).equals(Headers.stem(form.label(known.get(0))));
            return !mayBePlace || !evidence.holdsMarks(at);
        });
        return kept;
    }

    private boolean isGrid(String question, Map<Integer, String> columns) {
        List<Integer> all = List.copyOf(columns.keySet());
        long known = columns.values().stream()
                .filter(name -> places.find(name).isPresent())
                .count();
        boolean marks = all.stream().allMatch(evidence::holdsMarks);
        if (isListOfNumbers(columns)
                || (!marks
                        && (known < 2
                                || all.stream()
                                        .anyMatch(column ->
                                                evidence.holdsPlaces(column) && !evidence.holdsMarks(column))))) {
            return false;
        }
        if (evidence.isPicked()) {
            return true;
        }
        boolean classmates = 2
                                * columns.values().stream()
                                        .filter(evidence.respondents()::knows)
                                        .count()
                        > columns.size()
                && !(cornered || ChoiceWords.namesKindOfPlace(question));
        if (classmates || ChoiceWords.isNoChoice(question) || ChoiceWords.asksAboutClassmates(question)) {
            return false;
        }
        if (columns.values().stream()
                        .anyMatch(name ->
                                Words.hasLetter(name) && evidence.respondents().knows(name))
                && known < 2) {
            return false;
        }
        return known > 1
                || (question.equals(BARE) && (places.isEmpty() || directed))
                || (ChoiceWords.namesKindOfPlace(question) && (places.isEmpty() || ChoiceWords.asksForChoice(question)))
                || (places.isEmpty() && ChoiceWords.isBareChoice(question));
    }

    /** Under "Project 1, Project 2", different numbers that run past the count of columns are places, not ranks. */
    private boolean isListOfNumbers(Map<Integer, String> columns) {
        List<Integer> all = List.copyOf(columns.keySet());
        return evidence.isTold()
                && !directed
                && columns.values().stream().allMatch(name -> Headers.ordinal(name) > 0)
                && evidence.areNumbers(all)
                && evidence.differWithinRows(all)
                && (places.isEmpty()
                        ? all.stream()
                                .flatMap(column -> evidence.cells(column).stream())
                                .anyMatch(cell -> NumberCells.plain(cell) > all.size() * NumberCells.ONE)
                        : all.size() < places.names().size() && evidence.holdsPlaces(all.get(0)));
    }

    private boolean isPlain(ChoiceGrid grid) {
        return (cornered && grid.places().values().stream().noneMatch(Words::hasLetter))
                || (ChoiceWords.namesKindOfPlace(grid.question()) && Headers.isRanking(grid.question()));
    }
}

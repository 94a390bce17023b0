package org.tfp.io.internal.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.words.CellValues;
import org.tfp.io.internal.words.ChoiceWords;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.ListSense;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Setting;

/** Recognises columns whose cells name places. */
final class ChoiceListFinder {
    private static final int MOST_QUESTIONS_OFFERED = 4;

    private final ChoiceEvidence evidence;
    private final Form form;
    private final Reading reading;

    ChoiceListFinder(ChoiceEvidence evidence) {
        this.evidence = evidence;
        form = evidence.form();
        reading = evidence.reading();
    }

    Optional<ChoiceFinder.Found> find() {
        if (evidence.isPicked()) {
            return found(evidence.columns());
        }
        List<List<Integer>> questions = questions();
        List<List<Integer>> naming =
                questions.stream().filter(this::namesListedPlaces).toList();
        List<List<Integer>> asking =
                naming.stream().filter(this::asksForListedPlaces).toList();
        if (asking.isEmpty() && !naming.isEmpty()) {
            askWhether(naming);
        }
        if (asking.isEmpty()) {
            // With a list of places, reading these reports the names that it lacks.
            asking = questions.stream().filter(this::looksLikeChoices).toList();
        }
        List<Integer> all = asking.stream().flatMap(List::stream).toList();
        if (asking.size() == 1 || isOneRanking(all)) {
            return found(all);
        }
        List<List<Integer>> ranked =
                asking.stream().filter(question -> question.size() > 1).toList();
        if (ranked.size() == 1) {
            return found(ranked.get(0));
        }
        if (asking.size() > 1 && evidence.isTold()) {
            throw severalQuestions(asking, all);
        }
        return Optional.empty();
    }

    /** The columns by question. A second "Choice 1" begins another, and one with no header goes on from the one before. */
    private List<List<Integer>> questions() {
        Map<String, List<Integer>> questions = new LinkedHashMap<>();
        Map<String, Integer> seen = new HashMap<>();
        String key = "";
        int before = -1;
        for (int column : evidence.columns()) {
            String label = form.label(column);
            if (!label.isEmpty()) {
                String stem = Headers.stem(label);
                int ordinal = Headers.ordinal(label);
                key = stem + "\n" + (ordinal > 0 ? seen.merge(stem + ordinal, 1, Integer::sum) : 1);
            } else if (column != before + 1) {
                key = "\n\n" + column;
            }
            questions.computeIfAbsent(key, question -> new ArrayList<>()).add(column);
            before = column;
        }
        return List.copyOf(questions.values());
    }

    /** Any small number could be a numbered place, so one column of them needs a header that says so. */
    private boolean namesListedPlaces(List<Integer> question) {
        String label = form.label(question.get(0));
        return question.stream().anyMatch(evidence::holdsPlaces)
                && !ChoiceWords.isNoChoice(label)
                && !(reading.isNamedByRule(label) && !ChoiceWords.asksForChoice(label))
                && (!evidence.areNumbers(question)
                        || (!ChoiceWords.asksAboutClassmates(label)
                                && (question.size() > 1
                                        ? evidence.differWithinRows(question)
                                        : ChoiceWords.namesKindOfPlace(label) || ChoiceWords.asksForChoice(label))));
    }

    private boolean asksForListedPlaces(List<Integer> question) {
        String label = form.label(question.get(0));
        boolean numbers = evidence.areNumbers(question);
        // As many numbers as there are places may as well be a rank for each.
        return ChoiceWords.asksForChoice(label)
                || (question.size() > 1
                        && (!numbers
                                || ((label.isEmpty() || ChoiceWords.namesKindOfPlace(label))
                                        && question.size()
                                                < reading.places().names().size())));
    }

    /** With no list to go by: the header asks for a choice, and the cells are not classmates. */
    private boolean looksLikeChoices(List<Integer> question) {
        String label = form.label(question.get(0));
        boolean kind = ChoiceWords.namesKindOfPlace(label);
        boolean asks = ChoiceWords.asksForChoice(label);
        boolean several = question.size() > 1;
        boolean numbers = evidence.areNumbers(question);
        boolean worded = form.header() < 0
                ? several && !numbers && sharesValues(question)
                : several
                        ? asks || (kind && (!numbers || evidence.isTold()))
                        : asks && (kind || (!numbers && ChoiceWords.isBareChoice(label)));
        if (!worded
                || ChoiceWords.isNoChoice(label)
                || ChoiceWords.asksAboutClassmates(label)
                || (!numbers && question.stream().allMatch(evidence::holdsMarks))
                || !evidence.differWithinRows(question)) {
            return false;
        }
        List<Respondents.Sample> samples =
                question.stream().map(evidence.respondents()::sample).toList();
        int known = samples.stream().mapToInt(Respondents.Sample::known).sum();
        int unknown = samples.stream().mapToInt(Respondents.Sample::unknown).sum();
        if (numbers && known > 0) {
            ColumnEvidence topics = new ColumnEvidence(form, evidence.names(), reading);
            return kind || samples.stream().anyMatch(sample -> topics.holdsTopics(label, ListSense.of(label), sample));
        }
        return kind
                ? 4 * known < unknown
                : known == 0
                        && unknown > 0
                        && (evidence.isTold()
                                || evidence.cells(question.get(0)).stream().allMatch(ChoiceWords::namesKindOfPlace)
                                || areNoClassmates(question));
    }

    /** Classmates under other names would be about as many as the rows. Places are far fewer, or more. */
    private boolean areNoClassmates(List<Integer> question) {
        List<String> cells = Arrays.stream(form.sampleRows())
                .boxed()
                .flatMap(row -> question.stream().map(column -> form.table().cell(row, column)))
                .toList();
        List<String> named = CellValues.of(cells).stream()
                .flatMap(List::stream)
                .map(CellValues::key)
                .toList();
        int different = Set.copyOf(named).size();
        int people = form.names(evidence.names(), form.sampleRows()).size();
        return (people > 3 && 4 * different <= 3 * people)
                || (different > people && different < named.size() && question.size() > 1);
    }

    /** One person's first choice is another's second, as is not so of a class and a gender. */
    private boolean sharesValues(List<Integer> question) {
        return !Collections.disjoint(evidence.values(question.get(0)), evidence.values(question.get(1)));
    }

    /** As "Top choice", "Second preference" and "Backup" are. */
    private boolean isOneRanking(List<Integer> columns) {
        List<Integer> ordinals = columns.stream()
                .map(form::label)
                .filter(label -> !label.isEmpty() && !Vocabulary.of("rung").occursIn(label))
                .map(Headers::ordinal)
                .toList();
        return !columns.isEmpty()
                && !ordinals.contains(0)
                && Set.copyOf(ordinals).size() == ordinals.size();
    }

    private Optional<ChoiceFinder.Found> found(List<Integer> columns) {
        List<Integer> ordered = new ArrayList<>(columns);
        ordered.removeIf(column -> columns.size() > 1
                && form.label(column).isEmpty()
                && evidence.cells(column).isEmpty());
        if (ordered.isEmpty()) {
            return Optional.empty();
        }
        ordered.sort(null);
        if (ordered.stream().allMatch(column -> Headers.ordinal(form.label(column)) > 0)) {
            ordered.sort(Comparator.comparingInt(column -> Headers.ordinal(form.label(column))));
        }
        String label = form.label(ordered.get(0));
        boolean plain = (ordered.size() > 1 || Headers.isRanking(label))
                && ChoiceWords.asksForChoice(label)
                && (ChoiceWords.namesKindOfPlace(label) || ChoiceWords.isBareChoice(label));
        return Optional.of(new ChoiceFinder.Found(new ChoiceLists(form, ordered), plain));
    }

    /** Under "Room" or "Project", a place may be last year's, or one that has been settled. */
    private void askWhether(List<List<Integer>> questions) {
        List<Integer> first = questions.get(0);
        List<Cure> cures = new ArrayList<>(List.of(ChoiceFinder.counting("if they are people's choices", form, first)));
        if (evidence.areNumbers(first) && first.size() > 1 && form.header() < 0) {
            cures.add(new Cure("if each column is a place, and 1 is best", ChoiceMarks.IF_RANKS.changes()));
        }
        cures.add(new Cure("if they are not to count", ColumnPicks.picking(form, first, Setting.COLUMN, "=attribute")));
        throw form.table()
                .error(
                        Math.max(0, form.header()),
                        "it is not clear whether the places in " + ColumnNotes.listed(form, first) + " are choices",
                        cures.toArray(Cure[]::new));
    }

    private InputException severalQuestions(List<List<Integer>> questions, List<Integer> all) {
        List<Cure> cures = new ArrayList<>();
        questions.stream()
                .limit(MOST_QUESTIONS_OFFERED)
                .forEach(question -> cures.add(
                        ChoiceFinder.counting("to count only " + ColumnNotes.listed(form, question), form, question)));
        if (questions.size() == all.size()) {
            cures.add(ChoiceFinder.counting("if they are one list, best first", form, all));
        }
        return form.table()
                .error(
                        Math.max(0, form.header()),
                        "several questions are answered with places: "
                                + ColumnNotes.listed(
                                        form,
                                        questions.stream()
                                                .map(question -> question.get(0))
                                                .toList()),
                        cures.toArray(Cure[]::new));
    }
}

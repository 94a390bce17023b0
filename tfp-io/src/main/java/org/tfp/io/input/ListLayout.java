package org.tfp.io.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A row for each respondent, with the names they chose in one cell or several.
 *
 * @param remarks notes on the columns that hold names and were left out
 */
record ListLayout(Form form, Form.NameColumn names, List<Integer> columns, List<String> remarks, Reading reading)
        implements Layout {
    @Override
    public Answers read() {
        Table table = form.table();
        form.noteSkippedRows(reading.notes());
        remarks.forEach(remark -> reading.note(table.source(), remark));
        List<String> people = Names.distinct(form.names(names, form.rows()));
        Limits.checkPeople(people.size(), table.source());
        addRankedByAll(people);
        Cohort cohort = new Cohort(Names.distinct(people), true, table.source(), reading);
        Responses responses = new Responses(form, names, columns, cohort, reading);
        List<int[]> lists = new ArrayList<>();
        int longest = 0;
        for (int person = 0; person < cohort.size(); person++) {
            int row = responses.rowOf(person);
            lists.add(row < 0 ? new int[0] : list(person, row, cohort));
            longest = Math.max(longest, lists.get(person).length);
        }
        cohort.reportUnknown();
        responses.noteRepeats(reading);

        boolean ordered = isOrdered(lists, cohort.size())
                || (reading.options().shape == null && showOrder(lists, responses, cohort));
        ScoreSheet sheet = new ScoreSheet(cohort, table.source(), reading);
        for (int person = 0; person < cohort.size(); person++) {
            int[] list = lists.get(person);
            for (int place = 0; place < list.length; place++) {
                sheet.set(person, list[place], (ordered ? longest - place : 1) * Numbers.ONE);
            }
        }
        String shape = longest == 0
                ? "lists of names, all of them blank"
                : ordered
                        ? "ordered choices, the first worth " + longest + " and each next 1 less"
                        : "wish lists, each name worth 1";
        String origin = form.origin().equals("Google Forms") || form.origin().isEmpty() ? "" : form.origin() + ", ";
        String question = form.header() < 0 ? "" : ", from " + Words.list(questions());
        return new Answers(shape + question + " (" + origin + table.format() + ")", cohort, sheet, Answers.Kind.LISTS);
    }

    private List<String> questions() {
        return columns.stream()
                .map(form::label)
                .filter(label -> !label.isEmpty())
                .toList();
    }

    /** The classmates named, in order, without the respondent, repeats and those who have left. */
    private int[] list(int person, int row, Cohort cohort) {
        Set<Integer> named = new LinkedHashSet<>();
        for (int column : columns) {
            String text = form.table().cell(row, column);
            if (text.isEmpty()) {
                continue;
            }
            for (String name : cohort.knows(text) ? List.of(text) : NameList.split(text, cohort::knows)) {
                int other = cohort.resolve(name, form.table(), row, column);
                if (other >= 0 && other < cohort.size() && other != person) {
                    named.add(other);
                }
            }
        }
        return named.stream().mapToInt(Integer::intValue).toArray();
    }

    /**
     * A ranking question offers the whole class, so a name in every answer is a person, even one who did not answer.
     * A respondent whom nobody ranks may then be that person under another name, and is left to be reported.
     */
    private void addRankedByAll(List<String> people) {
        if (questions().size() != 1
                || !(form.origin().equals("Microsoft Forms")
                        || Headers.isRanking(questions().get(0)))) {
            return;
        }
        Map<String, Integer> mentions = new HashMap<>();
        int answers = 0;
        for (int row : form.rows()) {
            String text = form.table().cell(row, columns.get(0));
            if (text.contains(";")) {
                answers++;
                for (String piece : text.split(";", -1)) {
                    mentions.merge(Words.tidy(piece), 1, Integer::sum);
                }
            }
        }
        mentions.remove("");
        Names respondents = new Names(people);
        List<String> absent = new ArrayList<>();
        for (Map.Entry<String, Integer> mention : mentions.entrySet()) {
            if (answers > 1 && mention.getValue() >= answers && !respondents.has(mention.getKey())) {
                absent.add(mention.getKey());
            }
        }
        if (!absent.isEmpty() && reading.roster() == null) {
            Names offered = new Names(List.copyOf(mentions.keySet()));
            people.removeIf(name -> !offered.has(name));
        }
        people.addAll(absent);
    }

    private boolean isOrdered(List<int[]> lists, int people) {
        InputOptions options = reading.options();
        if (options.shape != null || options.scores == InputOptions.ScoreKind.RANK) {
            return options.shape != InputOptions.Shape.WISHES;
        }
        List<String> questions = questions();
        if (questions.size() > 1) {
            return questions.stream().anyMatch(Headers::isOrdered)
                    || questions.stream().noneMatch(Headers::asksForPeople)
                    || namesEveryone(lists, people);
        }
        if (questions.isEmpty()) {
            return columns.size() > 1 || namesEveryone(lists, people);
        }
        String question = questions.get(0);
        return Headers.isRanking(question)
                || (Headers.isOrdered(question) && Headers.ordinal(question) > 0)
                || namesEveryone(lists, people);
    }

    /** Whether most of the lists that have several names show an order in their text. */
    private boolean showOrder(List<int[]> lists, Responses responses, Cohort cohort) {
        int lead = 0;
        for (int person = 0; person < lists.size(); person++) {
            if (lists.get(person).length > 1) {
                String text = form.table().cell(responses.rowOf(person), columns.get(0));
                lead += NameList.isRanked(text) && !cohort.knows(text) ? 1 : -1;
            }
        }
        return lead > 0;
    }

    /** Lists that all name the whole class say nothing except by their order. */
    private static boolean namesEveryone(List<int[]> lists, int people) {
        return people > 3 && lists.stream().allMatch(list -> list.length == 0 || list.length == people - 1);
    }
}

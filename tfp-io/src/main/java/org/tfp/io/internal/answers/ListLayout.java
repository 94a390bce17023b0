package org.tfp.io.internal.answers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.settings.Settings;
import org.tfp.io.internal.table.CellTable;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.table.InputLimits;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.io.internal.words.ChoiceWords;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.NameList;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.ColumnUse.Role;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.ScoreKind;
import org.tfp.io.reading.Setting;

/**
 * A row for each respondent, with the names they chose, or want to avoid, in one cell or several.
 *
 * @param columns those that hold wishes, in the order of preference
 */
record ListLayout(ColumnRoles roles, List<Integer> columns, Reading reading) implements Layout {
    @Override
    public boolean hasScores() {
        return !columns.isEmpty();
    }

    @Override
    public Answers read() {
        CellTable table = form().table();
        form().noteSkippedRows(reading.notes());
        ColumnNotes.write(roles, reading);
        noteDoubts();
        List<String> people = reading.distinct(form().names(roles.names(), form().rows()));
        InputLimits.checkPeople(people.size(), table.source());
        boolean added = addRankedByAll(people);
        Cohort cohort = new Cohort(added ? reading.distinct(people) : people, true, table.source(), reading);
        Responses responses = new Responses(roles, cohort, reading);
        List<int[]> lists = new ArrayList<>();
        int longest = 0;
        for (int person = 0; person < cohort.size(); person++) {
            lists.add(responses.named(person, columns));
            longest = Math.max(longest, lists.get(person).length);
        }
        // Where nobody who is named has answered, one person may have signed up each team.
        boolean groups = longest == 0 && hasScores() && reading.roster() == null && GroupsLayout.fits(form(), reading);
        List<Cure> cures = new ArrayList<>(groups ? List.of(GroupsLayout.CURE) : List.of());
        if (longest == 0
                && hasScores()
                && roles.having(Role.PLACES).isEmpty()
                && columns.stream().allMatch(column -> roles.sample(column).known() == 0)
                && questions().stream().noneMatch(ChoiceWords::asksAboutClassmates)) {
            cures.add(ChoiceFinder.counting("if they are places, such as projects", form(), columns));
        }
        Bonds bonds = responses.bonds(cures);
        responses.noteRepeats();
        ScoreSheet sheet = new ScoreSheet(cohort, table.source(), reading);
        if (!hasScores()) {
            return new Answers(
                            (roles.having(Role.MUST).isEmpty() ? "avoid lists" : "lists of who must be together")
                                    + ", with no wishes (" + table.format() + ")",
                            cohort,
                            sheet,
                            Answers.Kind.NONE)
                    .with(bonds);
        }
        boolean ordered = isOrdered(lists, cohort.size())
                || (reading.options().shape() == null && showOrder(lists, responses, cohort));
        for (int person = 0; person < cohort.size(); person++) {
            int[] list = lists.get(person);
            for (int place = 0; place < list.length; place++) {
                sheet.set(person, list[place], (ordered ? longest - place : 1) * NumberCells.ONE);
            }
        }
        return new Answers(describe(longest, ordered), cohort, sheet, Answers.Kind.LISTS).with(bonds);
    }

    private Form form() {
        return roles.form();
    }

    private String describe(int longest, boolean ordered) {
        String shape = longest == 0
                ? "lists of names, all of them blank"
                : ordered
                        ? "ordered choices, the first worth " + longest + " and each next 1 less"
                        : "wish lists, each name worth 1";
        String origin =
                form().origin().equals("Google Forms") || form().origin().isEmpty() ? "" : form().origin() + ", ";
        String question = form().header() < 0 ? "" : ", from " + Words.list(questions());
        return shape + question + " (" + origin + form().table().format() + ")";
    }

    private void noteDoubts() {
        String source = form().table().source();
        if (form().header() < 0 && hasScores() && roles.picks().role(columns.get(0)) == null) {
            reading.note(
                    source,
                    "there is no header, so the names are taken as wishes",
                    Cure.of(
                            "if they are people to keep apart",
                            Setting.AVOID_QUESTION,
                            String.valueOf(columns.get(0) + 1)));
        }
        List<String> weights = columns.stream()
                .filter(column ->
                        !columns.contains(column + 1) && Headers.isScore(Headers.stem(form().label(column + 1))))
                .map(column -> form().label(column + 1))
                .toList();
        if (!weights.isEmpty()) {
            reading.note(
                    source,
                    "not counted: " + Words.list(weights)
                            + "; to give each name its own score, use a row for each pair, in columns headed From, To and Score");
        }
    }

    private List<String> questions() {
        return columns.stream()
                .map(form()::label)
                .filter(label -> !label.isEmpty())
                .toList();
    }

    /**
     * A ranking question offers the whole class, so a name in every answer is a person, even one who did not answer.
     * A respondent whom nobody ranks may then be that person under another name, and is left to be reported.
     */
    private boolean addRankedByAll(List<String> people) {
        if (questions().size() != 1
                || !(form().origin().equals("Microsoft Forms")
                        || Headers.isRanking(questions().get(0)))) {
            return false;
        }
        Map<String, Integer> mentions = new HashMap<>();
        int answers = 0;
        for (int row : form().rows()) {
            String text = form().table().cell(row, columns.get(0));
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
        return people.addAll(absent);
    }

    private boolean isOrdered(List<int[]> lists, int people) {
        Settings options = reading.options();
        if (options.shape() != null || options.scores() == ScoreKind.RANK) {
            return !options.isShape("wishes");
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
                String text = form().table().cell(responses.rowOf(person), columns.get(0));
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

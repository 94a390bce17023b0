package org.tfp.io.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A row for each rater and person rated.
 *
 * @param score the column of scores, or -1 when each row is a wish
 */
record PairsLayout(Form form, int from, int to, int score, Reading reading) implements Layout {
    static Optional<Layout> find(Form form, Reading reading) {
        int from = form.column(Headers::isFrom);
        int to = form.column(Headers::isTo);
        if (from >= 0 && to >= 0) {
            return Optional.of(new PairsLayout(form, from, to, scoreColumn(form, from, to, reading), reading));
        }
        List<Integer> columns = new ArrayList<>();
        for (int column = 0; column < form.width(); column++) {
            if (!form.label(column).isEmpty() && !Headers.isRecordKeeping(form.label(column))) {
                columns.add(column);
            }
        }
        boolean forced = reading.options().shape == InputOptions.Shape.PAIRS;
        if (columns.size() < 2 || (!forced && (columns.size() != 3 || !looksLikePairs(form, columns)))) {
            return Optional.empty();
        }
        int score = columns.size() > 2 ? columns.get(2) : -1;
        boolean headerless = score >= 0
                ? Numbers.isNumber(form.label(score))
                : form.names(new Form.NameColumn(columns.get(0)), form.sampleRows())
                        .contains(form.label(columns.get(1)));
        Form read = headerless ? Form.headerless(form.table(), form.header()) : form;
        return Optional.of(new PairsLayout(read, columns.get(0), columns.get(1), score, reading));
    }

    private static int scoreColumn(Form form, int from, int to, Reading reading) {
        List<Integer> numeric = new ArrayList<>(reading.questionColumns(form));
        int named = form.column(Headers::isScore);
        if (numeric.isEmpty() && named >= 0) {
            return named;
        }
        for (int column = 0;
                column < form.width() && reading.options().questions.isEmpty();
                column++) {
            String label = form.label(column);
            if (column != from && column != to && !label.isEmpty() && !Headers.isAboutRespondent(label)) {
                numeric.add(column);
            }
        }
        if (numeric.size() > 1) {
            numeric.removeIf(column -> !form.isNumeric(column, false));
            if (numeric.size() != 1) {
                throw form.table()
                        .error(
                                form.header(),
                                "it is not clear which of " + Words.list(form.labels())
                                        + " holds the scores; name it with --question HEADER");
            }
        }
        return numeric.isEmpty() ? -1 : numeric.get(0);
    }

    private static boolean looksLikePairs(Form form, List<Integer> columns) {
        String second = form.label(columns.get(1));
        String third = form.label(columns.get(2));
        if (!form.isNumeric(columns.get(2), false) || (!Headers.isScore(third) && Headers.asksForPeople(second))) {
            return false;
        }
        Form whole = Numbers.isNumber(third) ? Form.headerless(form.table(), form.header()) : form;
        Set<String> raters = whole.names(new Form.NameColumn(columns.get(0)), whole.sampleRows());
        Set<String> rated = whole.names(new Form.NameColumn(columns.get(1)), whole.sampleRows());
        Names index = new Names(List.copyOf(raters));
        long shared = rated.stream().filter(index::has).count();
        // Three rows of three numbers with no header may as well be a matrix or lists.
        boolean square = form.rows().length == 2 && Numbers.isNumber(second);
        return !square && shared > 0 && 2 * shared >= Math.min(raters.size(), rated.size());
    }

    @Override
    public Answers read() {
        Table table = form.table();
        form.noteSkippedRows(reading.notes());
        Cohort cohort = new Cohort(people(), true, table.source(), reading);
        ScoreSheet sheet = new ScoreSheet(cohort, table.source(), reading);
        Numbers numbers = new Numbers(table, reading.options().decimalMark);
        int width = form.header() < 0 ? table.width(form.rows()[0]) : form.width();
        int repeats = 0;
        int firstRepeat = 0;
        for (int row : form.rows()) {
            if (!table.cell(row, width).isEmpty()) {
                throw table.error(
                        row,
                        "the row has " + table.width(row) + " cells but the first has " + width
                                + "; put quotes round a name or number that contains the separator");
            }
            int rater = cohort.resolve(table.cell(row, from), table, row, from);
            if (table.cell(row, to).isEmpty() && table.cell(row, score).isEmpty()) {
                continue;
            }
            int rated = cohort.resolve(table.cell(row, to), table, row, to);
            if (rater < 0 || rated < 0) {
                continue;
            }
            if (sheet.has(rater, rated) && repeats++ == 0) {
                firstRepeat = row;
            }
            if (score < 0) {
                sheet.set(rater, rated, Numbers.ONE);
            } else {
                sheet.read(rater, rated, numbers, table, row, score);
            }
        }
        cohort.reportUnknown();
        if (repeats > 0) {
            reading.note(table.place(firstRepeat), Words.count(repeats, "repeated pair") + "; the last answer counts");
        }
        if (score >= 0 && Headers.isRanking(form.label(score)) && reading.options().scores == null) {
            throw table.error(form.header(), score, "the header says that these are ranks; " + ScoreSheet.ASK_FOR_KIND);
        }
        String shape =
                (score < 0 ? "from/to wishes, each worth 1" : "a from/to/score list") + " (" + table.format() + ")";
        return new Answers(shape, cohort, sheet, score < 0 ? Answers.Kind.LISTS : Answers.Kind.NUMBERS);
    }

    /** The raters, and those rated who did not answer, without the names that look like slips. */
    private List<String> people() {
        Map<String, Integer> ratings = new LinkedHashMap<>();
        Map<String, Integer> mentions = new LinkedHashMap<>();
        for (int row : form.rows()) {
            ratings.merge(form.table().cell(row, from), 1, Integer::sum);
            mentions.merge(form.table().cell(row, to), 1, Integer::sum);
        }
        Limits.checkPeople(Names.distinct(ratings.keySet()).size(), form.table().source());
        List<String> named = Names.distinct(mentions.keySet());
        Limits.checkPeople(named.size(), form.table().source());
        // Where most people are rated several times, a name that turns up once is not a person.
        boolean dense = form.rows().length >= 2.5 * named.size();
        boolean complete = dense && 2L * form.rows().length > (long) named.size() * named.size();
        Names namedIndex = new Names(named);
        ratings.entrySet()
                .removeIf(rater -> rater.getValue() == 1
                        && !namedIndex.has(rater.getKey())
                        && !reading.isOnRoster(rater.getKey())
                        && (complete
                                || (dense
                                        && !namedIndex
                                                .lookalikes(rater.getKey())
                                                .isEmpty())));
        List<String> raters = Names.distinct(ratings.keySet());
        Names index = new Names(raters);
        List<String> people = new ArrayList<>(raters);
        for (Map.Entry<String, Integer> mention : mentions.entrySet()) {
            String name = mention.getKey();
            int count = mention.getValue();
            if (index.has(name) || name.isEmpty()) {
                continue;
            }
            boolean common = count > 1 && 2 * count > raters.size();
            boolean rare = count == 1 && (dense || reading.roster() != null);
            if (reading.isOnRoster(name)
                    || common
                    || (!rare && index.lookalikes(name).isEmpty())) {
                people.add(name);
            }
        }
        return Names.distinct(people);
    }
}

package org.tfp.io.internal.answers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.answers.PairMarks.Kind;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.table.CellTable;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.table.InputLimits;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.io.internal.words.Firmness;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.ColumnUse;
import org.tfp.io.reading.ColumnUse.Role;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.Setting;

/**
 * A row for each rater and person rated.
 *
 * @param score the column of scores, or -1 when each row is a wish
 * @param avoid whether the rows are of people to keep apart
 * @param marks the column that gives each row a kind of its own, if there is one
 */
record PairsLayout(
        Form form,
        int from,
        int to,
        int score,
        boolean avoid,
        @Nullable PairMarks marks,
        Reading reading) implements Layout {
    @Override
    public boolean hasScores() {
        return !avoid;
    }

    /** Whether the header, or the options, say that each pair must be together. */
    boolean areMusts() {
        ColumnUse.Role given = new ColumnPicks(form, reading).role(to);
        return !avoid && score < 0 && (given == null ? Firmness.isMust(form.label(to)) : given == Role.MUST);
    }

    ColumnRoles roles() {
        Map<Integer, Role> settled = new HashMap<>();
        for (int column = 0; column < form.width(); column++) {
            settled.put(column, Role.UNUSED);
        }
        settled.put(score, avoid ? Role.AVOID : Role.SCORES);
        if (marks != null) {
            settled.put(marks.column(), Role.AVOID);
        }
        settled.put(from, Role.RESPONDENT);
        settled.put(to, avoid ? Role.AVOID : areMusts() ? Role.MUST : score < 0 ? Role.WISHES : Role.SCORES);
        return new ColumnRoles(form, new Form.NameColumn(from), settled, reading);
    }

    @Override
    public Answers read() {
        CellTable table = form.table();
        form.noteSkippedRows(reading.notes());
        ColumnNotes.write(roles(), reading);
        Cohort cohort = new Cohort(people(), true, table.source(), reading);
        int[] rows = reading.options().only().isEmpty()
                ? Participation.settle(cohort, form, row -> List.of(), reading)
                : chosenRows(cohort);
        ScoreSheet sheet = new ScoreSheet(cohort, table.source(), reading);
        Bonds bonds = readRows(rows, cohort, sheet);
        cohort.matching().report();
        noteMarks();
        return answers(cohort, sheet)
                .with(reading.options().has(Setting.NO_AVOID) ? new Bonds(Map.of(), bonds.groups()) : bonds);
    }

    /** A row is about its rater, and about the other person too if they have no rows of their own. */
    private int[] chosenRows(Cohort cohort) {
        CellTable table = form.table();
        Names raters = new Names(List.copyOf(counts(from).keySet()));
        return Participation.settle(
                cohort,
                form,
                row -> raters.has(table.cell(row, to))
                        ? List.of(table.cell(row, from))
                        : List.of(table.cell(row, from), table.cell(row, to)),
                reading);
    }

    private void noteMarks() {
        if (marks != null) {
            String under = " under " + ColumnNotes.listed(form, List.of(marks.column()));
            if (!marks.words(Kind.AVOID).isEmpty() && !reading.options().has(Setting.NO_AVOID)) {
                reading.note(
                        form.table().source(),
                        "pairs marked " + Words.list(marks.words(Kind.AVOID)) + under + " are to be kept apart");
            }
            if (!marks.words(Kind.MUST).isEmpty()) {
                reading.note(
                        form.table().source(),
                        "pairs marked " + Words.list(marks.words(Kind.MUST)) + under + " are kept together, by a rule");
            }
        }
    }

    private Answers answers(Cohort cohort, ScoreSheet sheet) {
        CellTable table = form.table();
        String format = " (" + table.format() + ")";
        if (avoid) {
            new BlankNotes(sheet, cohort, table.source(), reading).noteDoubles(cohort.people());
            return new Answers("pairs to keep apart, all counting alike" + format, cohort, sheet, Answers.Kind.NONE);
        }
        if (areMusts()) {
            return new Answers("pairs who must be together" + format, cohort, sheet, Answers.Kind.NONE);
        }
        if (score < 0) {
            if (form.header() < 0 && !new ColumnPicks(form, reading).is(to, Role.WISHES)) {
                reading.note(
                        table.source(),
                        "there is no header, so each pair is taken as a wish",
                        Cure.of("if they are people to keep apart", Setting.AVOID_QUESTION, String.valueOf(to + 1)));
            }
            return new Answers("from/to wishes, each worth 1" + format, cohort, sheet, Answers.Kind.LISTS);
        }
        if (reading.options().scores() == null && Headers.isRanking(form.label(score))) {
            throw table.error(
                    form.header(),
                    score,
                    "the header says that these are ranks",
                    ScoreSheet.IF_RANKS,
                    ScoreSheet.IF_RATINGS);
        }
        ScoreCells.checkDirection(form, form.label(score), reading);
        return new Answers("a from/to/score list" + format, cohort, sheet, Answers.Kind.NUMBERS);
    }

    /** Fills the sheet, and returns the pairs that are no scores. */
    private Bonds readRows(int[] rows, Cohort cohort, ScoreSheet sheet) {
        CellTable table = form.table();
        Map<String, List<String>> avoided = new LinkedHashMap<>();
        Set<List<String>> musts = new LinkedHashSet<>();
        Kind ofAll = avoid ? Kind.AVOID : areMusts() ? Kind.MUST : Kind.WISH;
        IntFunction<Kind> kinds = marks == null ? row -> ofAll : marks.byRow();
        ScoreCells cells = new ScoreCells(form, List.of(score), reading);
        int width = form.header() < 0 ? Math.max(to + 1, table.width(form.rows()[0])) : form.width();
        int repeats = 0;
        int firstRepeat = 0;
        String lastName = null;
        int lastRater = -1;
        for (int row : rows) {
            if (!table.cell(row, width).isEmpty()) {
                throw table.error(
                        row,
                        "the row has " + table.width(row) + " cells but the first has " + width
                                + "; put quotes round a name or number that contains the separator");
            }
            // A rater's rows usually stand together.
            String raterName = table.cell(row, from);
            int rater =
                    raterName.equals(lastName) ? lastRater : cohort.matching().resolve(raterName, form, row, from);
            lastName = raterName;
            lastRater = rater;
            String name = table.cell(row, to);
            if (name.isEmpty() && table.cell(row, score).isEmpty()) {
                continue;
            }
            int rated = cohort.matching().resolve(name, form, row, to);
            cohort.matching().count(rater >= 0 && rated >= 0);
            if (rater < 0 || rated < 0) {
                continue;
            }
            if (sheet.has(rater, rated) && repeats++ == 0) {
                firstRepeat = row;
            }
            Kind kind = kinds.apply(row);
            boolean twoInClass = rater != rated && Math.max(rater, rated) < cohort.size();
            if (kind == Kind.AVOID) {
                boolean meant = marks != null
                        || NumberCells.isBlank(table.cell(row, score))
                        || NamedPeople.isTicked(table.cell(row, score));
                if (meant && twoInClass) {
                    avoided.computeIfAbsent(cohort.name(rater), key -> new ArrayList<>())
                            .add(cohort.name(rated));
                }
            } else if (kind == Kind.MUST) {
                if (twoInClass) {
                    musts.addAll(Bonds.groups(Map.of(cohort.name(rater), List.of(cohort.name(rated)))));
                }
            } else if (score < 0) {
                sheet.set(rater, rated, kind == Kind.NOTHING ? 0 : NumberCells.ONE);
            } else {
                sheet.read(rater, rated, cells, row, score);
            }
        }
        if (repeats > 0) {
            reading.note(table.place(firstRepeat), Words.count(repeats, "repeated pair") + "; the last answer counts");
        }
        avoided.replaceAll((person, named) -> named.stream().distinct().toList());
        return new Bonds(avoided, List.copyOf(musts));
    }

    /** How often each name stands in the column. */
    private Map<String, Integer> counts(int column) {
        Map<String, int[]> written = new LinkedHashMap<>();
        for (int row : form.rows()) {
            written.computeIfAbsent(form.table().cell(row, column), name -> new int[1])[0]++;
        }
        Map<String, Integer> counts = new LinkedHashMap<>();
        written.forEach((name, count) -> counts.merge(reading.meant(name), count[0], Integer::sum));
        return counts;
    }

    /** The raters, and those rated who did not answer, without the names that look like slips. */
    private List<String> people() {
        Map<String, Integer> ratings = counts(from);
        Map<String, Integer> mentions = counts(to);
        InputLimits.checkPeople(
                Names.distinct(ratings.keySet()).size(), form.table().source());
        List<String> named = Names.distinct(mentions.keySet());
        InputLimits.checkPeople(named.size(), form.table().source());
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
        return reading.distinct(people);
    }
}

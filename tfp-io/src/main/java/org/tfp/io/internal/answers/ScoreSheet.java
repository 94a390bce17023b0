package org.tfp.io.internal.answers;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.settings.Settings;
import org.tfp.io.internal.table.CellTable;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.BlankScore;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.ScoreKind;
import org.tfp.io.reading.Setting;
import org.tfp.problem.Places;
import org.tfp.problem.Scores;

/** Scores in millionths, with blanks, on their way to becoming exact {@link Scores}. */
public final class ScoreSheet {
    static final Cure IF_RANKS = Cure.of("if 1 is best", Setting.SCORES, "rank");
    static final Cure IF_RATINGS = Cure.of("if more is better", Setting.SCORES, "rating");
    static final Cure IF_COSTS = Cure.of("if less is better", Setting.SCORES, "cost");

    private static final long BLANK = NumberCells.BLANK;

    private final Cohort cohort;
    private final String source;
    private final Reading reading;
    private final int size;
    private final long[][] values;
    private final @Nullable ScoreKind scoreKind;
    private final Map<Integer, List<Integer>> addedWishes = new HashMap<>();
    private boolean rounded;
    private boolean fractions;

    public ScoreSheet(Cohort cohort, String source, Reading reading) {
        this.cohort = cohort;
        this.source = source;
        this.reading = reading;
        this.size = cohort.size();
        this.scoreKind = reading.options().scores();
        this.values = new long[cohort.sizeWithLeavers()][cohort.sizeWithLeavers()];
        for (long[] row : values) {
            Arrays.fill(row, BLANK);
        }
    }

    public boolean has(int rater, int rated) {
        return values[rater][rated] != BLANK;
    }

    public void set(int rater, int rated, long millionths) {
        values[rater][rated] = millionths;
        fractions |= millionths != BLANK && millionths % NumberCells.ONE != 0;
    }

    /** Wishes, best first, that are scored once it is known what the file's numbers mean. */
    void wishUnlessAnswered(int rater, List<Integer> wished) {
        addedWishes.put(rater, wished);
    }

    public void markRounded() {
        rounded = true;
    }

    /** Reads the rater's score for each person who has a column. */
    void readRow(int rater, ScoreCells cells, int row, int[] columnOf) {
        CellTable table = cells.table();
        boolean plain = scoreKind != ScoreKind.RANK && !cells.isWorded();
        long[] scores = values[rater];
        for (int rated = 0; rated < columnOf.length; rated++) {
            int digits = plain ? table.digits(row, columnOf[rated]) : -1;
            if (digits >= 0) {
                scores[rated] = digits * NumberCells.ONE;
            } else if (columnOf[rated] >= 0) {
                read(rater, rated, cells, row, columnOf[rated]);
            }
        }
    }

    void read(int rater, int rated, ScoreCells numbers, int row, int column) {
        CellTable table = numbers.table();
        if (rater == rated) {
            // Anything may stand on the diagonal. A number is kept only to recognise a ranking that includes oneself.
            values[rater][rated] = NumberCells.plain(table.cell(row, column));
            return;
        }
        long value = numbers.read(row, column);
        rounded |= numbers.rounded();
        if (scoreKind == ScoreKind.RANK && !isRank(value)) {
            throw notARank(table.place(row, column), table.cell(row, column));
        }
        set(rater, rated, value);
    }

    /** Whether the value can be a rank; 0 stands for unranked. */
    public boolean isRank(long value) {
        return value == BLANK || value == 0 || (value >= NumberCells.ONE && value <= values.length * NumberCells.ONE);
    }

    public InputException notARank(String place, String text) {
        return new InputException(
                place + ": " + Words.quote(text) + " is not a rank from 1 to " + values.length + "; correct it",
                IF_RATINGS);
    }

    /** Turns ranks into scores, reports on blanks and fills them, and evens out the raters, as the options say. */
    public void complete(Answers.Kind kind, Places places) {
        Settings options = reading.options();
        if (kind == Answers.Kind.NUMBERS && options.scores() == null && Ranks.allRowsLookLikeRanks(values)) {
            throw new InputException(source + ": every row looks like a ranking (1, 2, 3, ...)", IF_RANKS, IF_RATINGS);
        }
        boolean ranks = kind != Answers.Kind.LISTS && options.scores() == ScoreKind.RANK;
        for (int rater = 0; rater < size; rater++) {
            values[rater][rater] = BLANK;
            if (ranks) {
                Ranks.toScores(values[rater], size);
            }
        }
        if (ranks) {
            reading.note(source, "rank k is worth " + size + " - k");
        }
        if (kind != Answers.Kind.LISTS && scoreKind == ScoreKind.COST) {
            negate();
        } else if (kind == Answers.Kind.NUMBERS
                && scoreKind == null
                && options.scale().isEmpty()
                && mayBeCosts()) {
            reading.note(source, "a higher score is taken as better", IF_COSTS);
        }
        if (!addedWishes.isEmpty()) {
            scoreAddedWishes(kind == Answers.Kind.LISTS);
        }
        if (options.has(Setting.MUTUAL)) {
            mirror();
        }
        boolean average = options.blank() == BlankScore.AVERAGE && kind != Answers.Kind.LISTS;
        if (kind != Answers.Kind.NONE) {
            new BlankNotes(this, cohort, source, reading).write(kind, average, places);
        }
        long step = average ? step() : 1;
        for (int rater = 0; rater < size; rater++) {
            ScoreRows.fillBlanks(values[rater], rater, size, average ? mean(rater, step) : 0);
            if (options.normalize()) {
                ScoreRows.normalize(values[rater], rater, size);
            }
        }
        if (options.normalize()) {
            reading.note(
                    source,
                    "normalized: each rater's scores now run from 0 to " + ScoreRows.NORMAL_TOP
                            + ", and results are in those units");
        }
    }

    /** The scores with the fewest decimals that hold them, or fewer still if a team's sum would pass 9 digits. */
    public Scores toScores(int teamSize) {
        long widest = 0;
        int widestRater = 0;
        for (int rater = 0; rater < size; rater++) {
            long span = ScoreRows.span(values[rater], size);
            widestRater = span > widest ? rater : widestRater;
            widest = Math.max(widest, span);
        }
        long exactStep = step();
        long step = exactStep;
        long room = Scores.MAX_UNITS / Math.max(1, teamSize - 1);
        // Rounding can widen a row by one unit.
        while (widest / step + (step == exactStep ? 0 : 2) > room) {
            if (step == NumberCells.ONE) {
                throw new InputException(
                        source + ": the scores of " + Words.quote(cohort.name(widestRater))
                                + " can add up to more than 9 digits in one team; use a smaller scale",
                        Cure.of("to rescale each rater", Setting.NORMALIZE));
            }
            step *= 10;
        }
        int decimals = Scores.MAX_DECIMALS - (int) Math.round(Math.log10((double) step));
        if (step != exactStep || (rounded && !reading.options().normalize())) {
            reading.note(
                    source,
                    "scores were rounded to " + Words.count(decimals, "decimal")
                            + (step == exactStep ? "" : ", to keep a team's sum within 9 digits"));
        }
        int[][] units = new int[size][size];
        for (int rater = 0; rater < size; rater++) {
            ScoreRows.toUnits(values[rater], step, units[rater]);
        }
        return Scores.ofUnits(units, decimals);
    }

    /** How many people the rater has scored. Marks each of them. */
    int markScored(int rater, boolean[] scored) {
        long[] row = values[rater];
        int given = 0;
        for (int rated = 0; rated < size; rated++) {
            if (row[rated] != BLANK) {
                given++;
                scored[rated] = true;
            }
        }
        return given;
    }

    /** A wish is worth the best score that anyone gives. In ordered lists each next one is worth 1 less. */
    private void scoreAddedWishes(boolean lists) {
        LongSummaryStatistics given = Arrays.stream(values, 0, size)
                .flatMapToLong(row -> Arrays.stream(row, 0, size))
                .filter(value -> value != BLANK)
                .summaryStatistics();
        long best = given.getCount() == 0 ? NumberCells.ONE : given.getMax();
        addedWishes.forEach((rater, wished) -> {
            if (markScored(rater, new boolean[size]) > 0) {
                reading.note(source, "the answers of " + Words.quote(cohort.name(rater)) + " replace the added wishes");
                return;
            }
            if (!lists && given.getMin() < best) {
                Arrays.fill(values[rater], 0, size, given.getMin());
                values[rater][rater] = BLANK;
            }
            for (int at = 0; at < wished.size(); at++) {
                set(rater, wished.get(at), lists ? Math.max(NumberCells.ONE, best - at * NumberCells.ONE) : best);
            }
        });
    }

    private void negate() {
        for (long[] row : values) {
            for (int rated = 0; rated < row.length; rated++) {
                row[rated] = row[rated] == BLANK ? BLANK : -row[rated];
            }
        }
        reading.note(source, "a cost c is a score of -c");
    }

    private void mirror() {
        for (int rater = 0; rater < size; rater++) {
            for (int rated = 0; rated < size; rated++) {
                values[rater][rated] = has(rater, rated) ? values[rater][rated] : values[rated][rater];
            }
        }
    }

    /** Costs and distances belong to the pair, so no pair has two different ones. Ratings seldom agree so well. */
    private boolean mayBeCosts() {
        for (int rater = 0; rater < size; rater++) {
            for (int rated = 0; rated < rater; rated++) {
                if (has(rater, rated) && has(rated, rater) && values[rater][rated] != values[rated][rater]) {
                    return Vocabulary.of("cost").occursIn(source.substring(source.lastIndexOf('/') + 1));
                }
            }
        }
        return size > 2;
    }

    /** The largest power of ten, up to 1, that divides every score. */
    private long step() {
        long step = NumberCells.ONE;
        for (int rater = 0; rater < size && fractions; rater++) {
            for (int rated = 0; rated < size; rated++) {
                long value = values[rater][rated];
                while (value != BLANK && value % NumberCells.ONE != 0 && value % step != 0) {
                    step /= 10;
                }
            }
        }
        return step;
    }

    /** The mean of the rater's own scores, rounded half up to a step, as an empty seat's worth is. */
    private long mean(int rater, long step) {
        long sum = 0;
        long count = 0;
        for (int rated = 0; rated < size; rated++) {
            sum += has(rater, rated) ? values[rater][rated] / step : 0;
            count += has(rater, rated) ? 1 : 0;
        }
        return count == 0 ? 0 : (Math.floorDiv(sum, count) + (2 * Math.floorMod(sum, count) >= count ? 1 : 0)) * step;
    }
}

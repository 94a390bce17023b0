package org.tfp.io.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tfp.problem.Scores;

/** Scores in millionths, with blanks, on their way to becoming exact {@link Scores}. */
final class ScoreSheet {
    static final String ASK_FOR_KIND = "give --scores rank if 1 is best, or --scores rating if more is better";

    private static final long BLANK = Numbers.BLANK;
    private static final long NORMAL_TOP = 100;

    private final Cohort cohort;
    private final String source;
    private final Reading reading;
    private final int size;
    private final long[][] values;
    private boolean rounded;

    ScoreSheet(Cohort cohort, String source, Reading reading) {
        this.cohort = cohort;
        this.source = source;
        this.reading = reading;
        this.size = cohort.size();
        this.values = new long[cohort.sizeWithLeavers()][cohort.sizeWithLeavers()];
        for (long[] row : values) {
            Arrays.fill(row, BLANK);
        }
    }

    boolean has(int rater, int rated) {
        return values[rater][rated] != BLANK;
    }

    void set(int rater, int rated, long millionths) {
        values[rater][rated] = millionths;
    }

    void markRounded() {
        rounded = true;
    }

    void read(int rater, int rated, Numbers numbers, Table table, int row, int column) {
        if (rater == rated) {
            // Anything may stand on the diagonal. A number is kept only to recognise a ranking that includes oneself.
            values[rater][rated] = Numbers.plain(table.cell(row, column));
            return;
        }
        long value = numbers.read(row, column);
        rounded |= numbers.rounded();
        if (reading.options().scores == InputOptions.ScoreKind.RANK && !isRank(value)) {
            throw table.error(row, column, notARank(table.cell(row, column)));
        }
        values[rater][rated] = value;
    }

    /** Whether --scores rank can use the value; 0 stands for unranked. */
    boolean isRank(long value) {
        return value == BLANK || value == 0 || (value >= Numbers.ONE && value <= values.length * Numbers.ONE);
    }

    String notARank(String text) {
        return Words.quote(text) + " is not a rank from 1 to " + values.length
                + "; correct it, or give --scores rating";
    }

    /** Turns ranks into scores, reports on blanks and fills them, and evens out the raters, as the flags say. */
    void complete(Answers.Kind kind) {
        InputOptions options = reading.options();
        if (kind == Answers.Kind.NUMBERS && options.scores == null && Ranks.allRowsLookLikeRanks(values)) {
            throw new InputException(source + ": every row looks like a ranking (1, 2, 3, ...); " + ASK_FOR_KIND);
        }
        boolean ranks = kind != Answers.Kind.LISTS && options.scores == InputOptions.ScoreKind.RANK;
        for (int rater = 0; rater < size; rater++) {
            values[rater][rater] = BLANK;
            if (ranks) {
                Ranks.toScores(values[rater], size);
            }
        }
        if (ranks) {
            reading.note(source, "rank k is worth " + size + " - k");
        }
        boolean average = options.blank == InputOptions.Blank.AVERAGE && kind != Answers.Kind.LISTS;
        noteBlanks(kind, average);
        long step = average ? step() : 1;
        for (int rater = 0; rater < size; rater++) {
            fillBlanks(rater, average ? mean(rater, step) : 0);
            if (options.normalize) {
                normalize(rater);
            }
        }
        if (options.normalize) {
            reading.note(
                    source,
                    "normalized: each rater's scores now run from 0 to " + NORMAL_TOP
                            + ", and results are in those units");
        }
    }

    /** The scores with the fewest decimals that hold them, or fewer still if a team's sum would pass 9 digits. */
    Scores toScores(int teamSize) {
        long widest = 0;
        int widestRater = 0;
        for (int rater = 0; rater < size; rater++) {
            long least = 0;
            long most = 0;
            for (int rated = 0; rated < size; rated++) {
                least = Math.min(least, values[rater][rated]);
                most = Math.max(most, values[rater][rated]);
            }
            widestRater = most - least > widest ? rater : widestRater;
            widest = Math.max(widest, most - least);
        }
        long exactStep = step();
        long step = exactStep;
        long room = Scores.MAX_UNITS / Math.max(1, teamSize - 1);
        // Rounding can widen a row by one unit.
        while (widest / step + (step == exactStep ? 0 : 2) > room) {
            if (step == Numbers.ONE) {
                throw new InputException(source + ": the scores of " + Words.quote(cohort.name(widestRater))
                        + " can add up to more than 9 digits in one team; use a smaller scale, or --normalize");
            }
            step *= 10;
        }
        int decimals = Scores.MAX_DECIMALS - (int) Math.round(Math.log10((double) step));
        if (step != exactStep || (rounded && !reading.options().normalize)) {
            reading.note(
                    source,
                    "scores were rounded to " + Words.count(decimals, "decimal")
                            + (step == exactStep ? "" : ", to keep a team's sum within 9 digits"));
        }
        int[][] units = new int[size][size];
        for (int rater = 0; rater < size; rater++) {
            for (int rated = 0; rated < size; rated++) {
                long value = values[rater][rated];
                units[rater][rated] = (int) (Long.signum(value) * ((Math.abs(value) + step / 2) / step));
            }
        }
        return Scores.ofUnits(units, decimals);
    }

    /** The largest power of ten, up to 1, that divides every score. */
    private long step() {
        long step = Numbers.ONE;
        for (int rater = 0; rater < size; rater++) {
            for (int rated = 0; rated < size; rated++) {
                long value = values[rater][rated];
                while (value != BLANK && value % Numbers.ONE != 0 && value % step != 0) {
                    step /= 10;
                }
            }
        }
        return step;
    }

    private void noteBlanks(Answers.Kind kind, boolean average) {
        List<String> silent = new ArrayList<>();
        boolean[] named = new boolean[size];
        long blanks = 0;
        for (int rater = 0; rater < size; rater++) {
            int given = 0;
            for (int rated = 0; rated < size; rated++) {
                given += has(rater, rated) ? 1 : 0;
                named[rated] |= has(rater, rated);
            }
            if (given == 0 && size > 1) {
                silent.add(cohort.name(rater));
            } else {
                blanks += size - 1 - given;
            }
        }
        if (blanks > 0) {
            reading.note(
                    source,
                    kind == Answers.Kind.LISTS
                            ? "anyone not on a list is worth 0 to its writer"
                            : Words.count(blanks, "blank score") + ", counted as "
                                    + (average ? "the rater's own mean" : "0 (see --blank average)"));
        }
        if (kind == Answers.Kind.NUMBERS && isTriangle()) {
            reading.note(
                    source,
                    "each pair has a score one way only, and it counts only for the rater;"
                            + " if the scores are mutual, fill in both ways");
        }
        if (!silent.isEmpty()) {
            reading.note(
                    source,
                    Words.count(silent.size(), "non-respondent") + ", taken as content with anyone: "
                            + Words.list(silent));
        }
        List<String> unnamed = new ArrayList<>();
        for (int person = 0; person < size && silent.size() < size && size > 1; person++) {
            if (!named[person]) {
                unnamed.add(cohort.name(person));
            }
        }
        if (!unnamed.isEmpty()) {
            reading.note(source, "nobody " + (kind == Answers.Kind.LISTS ? "lists " : "rates ") + Words.list(unnamed));
        }
        if (!unnamed.isEmpty() && kind == Answers.Kind.LISTS && reading.roster() == null) {
            noteDoubles(unnamed);
        }
    }

    /** Whether just one half of the matrix is filled, as a table of mutual scores often is. */
    private boolean isTriangle() {
        for (int rater = 0; rater < size; rater++) {
            for (int rated = 0; rated < rater; rated++) {
                if (has(rater, rated) == has(rated, rater)) {
                    return false;
                }
            }
        }
        return size > 2;
    }

    /** Someone who answers again and spells their name otherwise shows up as a person whom nobody lists. */
    private void noteDoubles(List<String> unnamed) {
        Names everyone = new Names(cohort.people());
        for (String name : unnamed.subList(0, Math.min(unnamed.size(), 50))) {
            for (String other : everyone.lookalikes(name)) {
                if (!other.equals(name)) {
                    reading.note(
                            source,
                            Words.quote(name) + " and " + Words.quote(other)
                                    + " count as two people; if they are one, spell them alike");
                    break;
                }
            }
        }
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

    private void fillBlanks(int rater, long worth) {
        for (int rated = 0; rated < size; rated++) {
            if (!has(rater, rated)) {
                values[rater][rated] = rated == rater ? 0 : worth;
            }
        }
    }

    private void normalize(int rater) {
        long[] row = values[rater];
        long least = Long.MAX_VALUE;
        long most = Long.MIN_VALUE;
        for (int rated = 0; rated < size; rated++) {
            least = rated == rater ? least : Math.min(least, row[rated]);
            most = rated == rater ? most : Math.max(most, row[rated]);
        }
        for (int rated = 0; rated < size; rated++) {
            long span = most - least;
            row[rated] = rated == rater || span == 0
                    ? 0
                    : (2 * NORMAL_TOP * (row[rated] - least) + span) / (2 * span) * Numbers.ONE;
        }
    }
}

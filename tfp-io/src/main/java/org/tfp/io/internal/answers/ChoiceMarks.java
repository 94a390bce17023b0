package org.tfp.io.internal.answers;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.io.internal.words.ChoiceWords;
import org.tfp.io.internal.words.Grades;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.ScoreKind;
import org.tfp.io.reading.Setting;
import org.tfp.problem.Places;
import org.tfp.problem.Scores;

/** The ranks, ratings or ticks that people give to places, and which way they run. */
final class ChoiceMarks {
    static final Cure IF_RANKS = Cure.of("if 1 is best", Setting.PLACE_SCORES, "rank");
    static final Cure IF_RATINGS = Cure.of("if more is better", Setting.PLACE_SCORES, "rating");

    private record Mark(int person, ChoiceSheet.Mention place, String text, int row, int column) {}

    private final Form form;
    private final List<Integer> columns;
    private final String question;
    private final Reading reading;
    private final List<Mark> marks = new ArrayList<>();
    // A grid has many cells and few different texts.
    private final Map<String, BigDecimal> values = new HashMap<>();

    ChoiceMarks(Form form, List<Integer> columns, String question, Reading reading) {
        this.form = form;
        this.columns = columns;
        this.question = question;
        this.reading = reading;
    }

    /** Whether a cell could be a rank, a rating or a tick. */
    static boolean isMark(String text) {
        return NumberCells.isNumber(text)
                || Words.isYesOrNo(text)
                || ChoiceWords.rankIn(text) > 0
                || Grades.of(text).isPresent();
    }

    void add(int person, ChoiceSheet.Mention place, int row, int column) {
        String text = form.table().cell(row, column);
        if (!NumberCells.isBlank(text)) {
            marks.add(new Mark(person, place, text, row, column));
        }
    }

    /** @param offered how many places the table has */
    Places fill(ChoiceSheet sheet, int offered) {
        Set<String> texts = marks.stream().map(Mark::text).collect(Collectors.toSet());
        boolean scaled = texts.stream()
                .anyMatch(text -> reading.options().scale().worth(text).isPresent());
        ScoreKind given = reading.options().placeScores();
        if (!scaled
                && texts.stream().allMatch(Words::isYesOrNo)
                && (given == null || !texts.stream().allMatch(NumberCells::isNumber))) {
            marks.stream()
                    .filter(mark -> NamedPeople.isTicked(mark.text()))
                    .forEach(mark -> sheet.add(mark.person(), mark.place(), BigDecimal.ONE));
            return sheet.asRanks();
        }
        readValues();
        int most = Math.max(offered, reading.places().names().size());
        if (!(given != null ? given == ScoreKind.RANK : !scaled && areRanks(texts, most))) {
            marks.forEach(mark -> sheet.add(mark.person(), mark.place(), value(mark)));
            return sheet.asRatings();
        }

        if (!scaled) {
            settleZeros(most);
        }
        for (Mark mark : marks) {
            if (value(mark).signum() != 0) {
                sheet.add(mark.person(), mark.place(), rank(mark, most));
            }
        }
        return sheet.asRanks();
    }

    private void readValues() {
        ScoreCells cells = new ScoreCells(form, columns, reading);
        for (Mark mark : marks) {
            values.computeIfAbsent(mark.text(), text -> {
                int rank = reading.options().scale().worth(text).isPresent() ? 0 : ChoiceWords.rankIn(text);
                BigDecimal value = rank > 0
                        ? BigDecimal.valueOf(rank)
                        : BigDecimal.valueOf(cells.read(mark.row(), mark.column()), Scores.MAX_DECIMALS)
                                .stripTrailingZeros();
                return value.setScale(Math.max(0, value.scale()));
            });
        }
    }

    private BigDecimal value(Mark mark) {
        return Objects.requireNonNull(values.get(mark.text()));
    }

    /** The words must say which way the numbers run, and the numbers must not say otherwise. */
    private boolean areRanks(Set<String> texts, int most) {
        if (texts.stream().allMatch(text -> ChoiceWords.rankIn(text) > 0)) {
            return true;
        }
        Optional<Boolean> legend = ChoiceWords.saysOneIsBest(question);
        if (legend.isPresent()) {
            return legend.get();
        }
        Collection<List<BigDecimal>> lists = byPerson();
        long rankings = lists.stream().filter(ChoiceMarks::isRanking).count();
        boolean saysRank = Headers.isRanking(question);
        boolean saysRating =
                Vocabulary.of("rating").occursIn(question) && reading.options().speaksOfPlaces();
        if (saysRank != saysRating && saysRank == (2 * rankings > lists.size())) {
            return saysRank;
        }
        boolean mayRank = values.values().stream().allMatch(value -> value.signum() == 0 || isRank(value, most));
        List<Cure> cures = new ArrayList<>(mayRank ? List.of(IF_RANKS, IF_RATINGS) : List.of(IF_RATINGS));
        if (!reading.options().speaksOfPlaces()) {
            cures.add(Cure.of("if they are not about places, and teams come from rules alone", Setting.SHAPE, "none"));
        }
        boolean numbered = columns.stream().allMatch(column -> Headers.ordinal(form.label(column)) > 0);
        throw form.table()
                .error(
                        Math.max(0, form.header()),
                        "it is not clear whether the numbers in " + ColumnNotes.listed(form, columns)
                                + " are ranks or ratings of places",
                        cures.toArray(Cure[]::new))
                .detailing(
                        numbered
                                ? ". If the numbers are themselves places, head the columns 'Choice 1', 'Choice 2' and so on"
                                : "");
    }

    /** As 1, 2, 3 is, with a tie here and there, and with any zeros left aside. */
    private static boolean isRanking(List<BigDecimal> list) {
        List<BigDecimal> ranks =
                list.stream().filter(value -> value.signum() != 0).toList();
        return ranks.contains(BigDecimal.ONE) && 3 * Set.copyOf(ranks).size() >= 2 * ranks.size();
    }

    /** Some programs count ranks from 0, and others write 0 for a place that is not ranked. */
    private void settleZeros(int most) {
        List<Integer> zeros = byPerson().stream()
                .map(list -> Collections.frequency(list, BigDecimal.ZERO))
                .toList();
        if (!zeros.isEmpty() && zeros.stream().allMatch(count -> count == 1)) {
            String shifted = IntStream.range(0, most)
                    .mapToObj(rank -> rank + "=" + (rank + 1))
                    .collect(Collectors.joining(","));
            throw form.table()
                    .error(
                            "everyone gives one place a rank of 0",
                            new Cure("if 0 is best", List.of(IF_RANKS.changes().get(0), Setting.SCALE.to(shifted))),
                            new Cure(
                                    "if 0 means not ranked",
                                    List.of(IF_RANKS.changes().get(0), Setting.SCALE.to("0=0"))));
        }
        if (zeros.stream().anyMatch(count -> count > 0)) {
            reading.note(form.table().source(), "a 0 is taken to mean that the place is not ranked");
        }
    }

    private BigDecimal rank(Mark mark, int most) {
        BigDecimal rank = value(mark);
        if (!isRank(rank, most)) {
            throw form.table()
                    .error(
                            mark.row(),
                            mark.column(),
                            Words.quote(mark.text()) + " is not a rank from 1 to " + most
                                    + "; correct it, or leave the cell blank",
                            IF_RATINGS);
        }
        return rank;
    }

    private static boolean isRank(BigDecimal value, int most) {
        return value.scale() == 0 && value.signum() > 0 && value.compareTo(BigDecimal.valueOf(most)) <= 0;
    }

    private Collection<List<BigDecimal>> byPerson() {
        return marks.stream()
                .collect(Collectors.groupingBy(Mark::person, Collectors.mapping(this::value, Collectors.toList())))
                .values();
    }
}

package org.tfp.cli.internal.bench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.tfp.cli.internal.bench.records.RunRecord;

/** Some records, and their statistics. A figure that a run lacks is left out, and one that all lack is NaN. */
record Runs(List<RunRecord> list) {
    Runs where(Predicate<RunRecord> test) {
        return new Runs(list.stream().filter(test).toList());
    }

    Runs atAlpha(double alpha) {
        return where(run -> run.problem().alpha() == alpha);
    }

    Runs withoutRules() {
        return where(run -> run.problem().rules() == 0 && run.problem().asInThePaper());
    }

    Runs proven() {
        return where(RunRecord::proven);
    }

    int size() {
        return list.size();
    }

    boolean isEmpty() {
        return list.isEmpty();
    }

    RunRecord first() {
        return list.get(0);
    }

    int count(Predicate<RunRecord> test) {
        return where(test).size();
    }

    /** In rising order. */
    double[] values(ToDoubleFunction<RunRecord> figure) {
        return list.stream()
                .mapToDouble(figure)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
    }

    double mean(ToDoubleFunction<RunRecord> figure) {
        return Arrays.stream(values(figure)).average().orElse(Double.NaN);
    }

    double median(ToDoubleFunction<RunRecord> figure) {
        double[] values = values(figure);
        return values.length == 0 ? Double.NaN : (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
    }

    double max(ToDoubleFunction<RunRecord> figure) {
        return Arrays.stream(values(figure)).max().orElse(Double.NaN);
    }

    double sum(ToDoubleFunction<RunRecord> figure) {
        return Arrays.stream(values(figure)).sum();
    }

    /** In the order in which the keys first appear. */
    <K> Map<K, Runs> by(Function<RunRecord, K> key) {
        Map<K, Runs> groups = new LinkedHashMap<>();
        list.forEach(run -> groups.computeIfAbsent(key.apply(run), absent -> new Runs(new ArrayList<>()))
                .list
                .add(run));
        return groups;
    }

    /** In the fields' natural order, keyed by their values. */
    Map<List<String>, Runs> by(List<Grouping> fields) {
        Comparator<RunRecord> order = fields.stream()
                .map(Grouping::order)
                .reduce(Comparator::thenComparing)
                .orElseThrow();
        return sorted(order)
                .by(run -> fields.stream().map(field -> field.of(run)).toList());
    }

    Map<String, Runs> byModel() {
        return sorted(Grouping.MODEL.order()).by(Grouping.MODEL::of);
    }

    /** Keyed by head count, team size and score range. */
    Map<List<String>, Runs> bySetting() {
        return sorted(Grouping.PEOPLE
                        .order()
                        .thenComparing(Grouping.SIZE.order().reversed())
                        .thenComparingInt(
                                run -> Objects.requireNonNullElse(run.problem().maxUtility(), 0)))
                .by(run -> List.of(
                        Grouping.PEOPLE.of(run),
                        Grouping.SIZE.of(run),
                        Objects.toString(run.problem().maxUtility(), ReportTable.NONE)));
    }

    Runs sorted(Comparator<RunRecord> order) {
        return new Runs(list.stream().sorted(order).toList());
    }

    /** The runs here and there that share a key, side by side. */
    Pairs pairedWith(Runs others, Function<RunRecord, String> key) {
        Map<String, Runs> partners = others.by(key);
        List<Pairs.Pair> pairs = new ArrayList<>();
        for (RunRecord run : list) {
            Runs partner = partners.get(key.apply(run));
            if (partner != null) {
                pairs.add(new Pairs.Pair(run, partner.first()));
            }
        }
        return new Pairs(pairs);
    }
}

package org.tfp.cli.internal.bench.report;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.tfp.cli.internal.bench.records.RunRecord;

/** Runs matched one to one, so that both sides of a comparison cover the same markets. */
record Pairs(List<Pair> list) {
    record Pair(RunRecord left, RunRecord right) {}

    Pairs where(Predicate<Pair> test) {
        return new Pairs(list.stream().filter(test).toList());
    }

    Pairs whereBoth(Predicate<RunRecord> test) {
        return where(pair -> test.test(pair.left()) && test.test(pair.right()));
    }

    int size() {
        return list.size();
    }

    int count(Predicate<Pair> test) {
        return where(test).size();
    }

    double mean(ToDoubleFunction<Pair> figure) {
        return list.stream().mapToDouble(figure).average().orElse(Double.NaN);
    }

    Runs left() {
        return new Runs(list.stream().map(Pair::left).toList());
    }

    Runs right() {
        return new Runs(list.stream().map(Pair::right).toList());
    }
}

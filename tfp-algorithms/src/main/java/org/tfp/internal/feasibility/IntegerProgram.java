package org.tfp.internal.feasibility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.lp.CheckedLp;
import org.tfp.internal.lp.Terms;
import org.tfp.internal.lp.WatchedBackend;
import org.tfp.internal.tree.NodeSolver;
import org.tfp.internal.tree.Subtree;
import org.tfp.internal.tree.Tree;
import org.tfp.mip.Limits;
import org.tfp.mip.SolverException;

/**
 * Finds whole values that keep some linear rows, or proves that there are none. The backend's MIP solver is asked for
 * a solution, but its word that there is none is not taken: a search of our own, pruned only by arithmetic and by
 * checked rays, has to show that.
 */
final class IntegerProgram {
    private static final int MOST_NODES = 5_000;
    private static final double WHOLE = 1e-6;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Row(int[] columns, int[] weights, long min, long max) {}

    private final List<Row> rows = new ArrayList<>();
    private final IntList lower = new IntList();
    private final IntList upper = new IntList();

    /** Column, old lower bound and old upper bound, for each change since the search began. */
    private final IntList trail = new IntList();

    private final WatchedBackend backend;
    private final Limits limits;

    /** The limits' cancellation must include their time limit. */
    IntegerProgram(WatchedBackend backend, Limits limits) {
        this.backend = backend;
        this.limits = limits;
    }

    int addVariable(int most) {
        lower.add(0);
        upper.add(most);
        return upper.size - 1;
    }

    void addRow(Map<Integer, Long> weights, long min, long max) {
        rows.add(new Row(
                weights.keySet().stream().mapToInt(column -> column).toArray(),
                weights.values().stream().mapToInt(Math::toIntExact).toArray(),
                min,
                max));
    }

    Feasibility<int[]> solve() {
        if (!propagate() || IntStream.of(2, 3, 5).anyMatch(this::failsModulo)) {
            return Feasibility.infeasible();
        }
        try (CheckedLp lp = new CheckedLp(backend, 1)) {
            Terms terms = new Terms();
            IntStream.range(0, upper.size).forEach(column -> lp.addColumn(0, upper.values[column], terms));
            for (Row row : rows) {
                terms.clear();
                IntStream.range(0, row.columns.length).forEach(term -> terms.add(row.columns[term], row.weights[term]));
                lp.addRow(row.min, row.max, terms);
            }
            return ask(() -> lp.solveInteger(limits)).map(Feasibility::of).orElseGet(() -> search(lp));
        }
    }

    private Feasibility<int[]> search(CheckedLp lp) {
        Nodes nodes = new Nodes(lp);
        boolean exhausted = Tree.depthFirst(new Range(-1, 0, 0))
                .search(
                        nodes,
                        () -> nodes.found.isPresent()
                                || nodes.visited > MOST_NODES
                                || limits.cancellation().getAsBoolean())
                .isExhausted();
        return new Feasibility<>(nodes.found, exhausted);
    }

    /** A node, which narrows one column; the root narrows none. */
    private static final class Range extends Subtree {
        final int column;
        final int least;
        final int most;
        int mark;

        Range(int column, int least, int most) {
            this.column = column;
            this.least = least;
            this.most = most;
        }
    }

    private final class Nodes implements NodeSolver<Range> {
        Optional<int[]> found = Optional.empty();
        int visited;
        private final CheckedLp lp;
        private boolean solved;

        Nodes(CheckedLp lp) {
            this.lp = lp;
        }

        @Override
        public boolean isWanted(Range node) {
            return true;
        }

        @Override
        public boolean relax(Range node, Tree<Range>.Walk walk) {
            node.mark = trail.size;
            if (node.column >= 0) {
                narrow(node.column, node.least, node.most);
            }
            if (!propagate()) {
                return false;
            }
            if (open().findAny().isEmpty()) {
                found = Optional.of(lower.toArray());
                return false;
            }
            visited++;
            IntStream.range(0, upper.size)
                    .forEach(column -> lp.setBounds(column, lower.values[column], upper.values[column]));
            CheckedLp.Outcome outcome = ask(() -> Optional.of(lp.solve(limits))).orElse(CheckedLp.Outcome.STOPPED);
            solved = outcome == CheckedLp.Outcome.OPTIMAL;
            return outcome != CheckedLp.Outcome.INFEASIBLE;
        }

        /** On the most fractional column, or else on the highest value of any. */
        @Override
        public void branch(Range node, Tree<Range>.Walk walk) {
            int column = open().reduce((best, next) -> fraction(next) > fraction(best) ? next : best)
                    .orElseThrow();
            int split = fraction(column) > 0 ? (int) lp.value(column) : upper.values[column] - 1;
            walk.branch(
                    node,
                    List.of(
                            new Range(column, split + 1, upper.values[column]),
                            new Range(column, lower.values[column], split)));
        }

        @Override
        public void leave(Range node) {
            for (; trail.size > node.mark; trail.size -= 3) {
                lower.values[trail.values[trail.size - 3]] = trail.values[trail.size - 2];
                upper.values[trail.values[trail.size - 3]] = trail.values[trail.size - 1];
            }
        }

        private IntStream open() {
            return IntStream.range(0, upper.size).filter(column -> lower.values[column] < upper.values[column]);
        }

        private double fraction(int column) {
            double value = solved ? lp.value(column) : 0;
            double off = Math.abs(value - Math.rint(value));
            return off > WHOLE && value > lower.values[column] && value < upper.values[column] ? off : 0;
        }
    }

    private <T> Optional<T> ask(Supplier<Optional<T>> solve) {
        try {
            return backend.works() ? solve.get() : Optional.empty();
        } catch (SolverException failure) {
            backend.report(failure);
            return Optional.empty();
        }
    }

    /** Narrows the bounds by each row in turn until none changes. Returns false if a row cannot hold. */
    private boolean propagate() {
        for (int mark = -1; mark < trail.size; ) {
            mark = trail.size;
            if (!rows.stream().allMatch(this::propagate)) {
                return false;
            }
        }
        return true;
    }

    private boolean propagate(Row row) {
        long belowMax = row.max;
        long aboveMin = -row.min;
        for (int term = 0; term < row.columns.length; term++) {
            long atLower = (long) row.weights[term] * lower.values[row.columns[term]];
            long atUpper = (long) row.weights[term] * upper.values[row.columns[term]];
            belowMax -= Math.min(atLower, atUpper);
            aboveMin += Math.max(atLower, atUpper);
        }
        for (int term = 0; term < row.columns.length && belowMax >= 0 && aboveMin >= 0; term++) {
            int column = row.columns[term];
            long size = Math.abs((long) row.weights[term]);
            int least = lower.values[column];
            int most = upper.values[column];
            if (size * (most - least) > Math.min(belowMax, aboveMin)) {
                long rise = (row.weights[term] > 0 ? belowMax : aboveMin) / size;
                long fall = (row.weights[term] > 0 ? aboveMin : belowMax) / size;
                narrow(column, (int) Math.max(least, most - fall), (int) Math.min(most, least + rise));
                belowMax = lower.values[column] > upper.values[column] ? -1 : belowMax;
            }
        }
        return belowMax >= 0 && aboveMin >= 0;
    }

    private void narrow(int column, int least, int most) {
        trail.add(column);
        trail.add(lower.values[column]);
        trail.add(upper.values[column]);
        lower.values[column] = least;
        upper.values[column] = most;
    }

    /** Whether the equations have no solution modulo a prime, which branching is slow to see. */
    private boolean failsModulo(int prime) {
        List<Row> equations = rows.stream().filter(row -> row.min == row.max).toList();
        int last = upper.size;
        Map<Integer, int[]> byPivot = new TreeMap<>();
        boolean affordable = (long) equations.size() * equations.size() * last <= 50_000_000;
        for (Row row : affordable ? equations : List.<Row>of()) {
            int[] rest = new int[last + 1];
            rest[last] = Math.floorMod(row.min, prime);
            for (int term = 0; term < row.columns.length; term++) {
                rest[row.columns[term]] = Math.floorMod(row.weights[term], prime);
            }
            byPivot.forEach((pivot, earlier) -> {
                int factor = prime - rest[pivot];
                if (factor < prime) {
                    Arrays.setAll(rest, column -> (rest[column] * earlier[pivot] + factor * earlier[column]) % prime);
                }
            });
            IntStream.rangeClosed(0, last)
                    .filter(column -> rest[column] != 0)
                    .limit(1)
                    .forEach(pivot -> byPivot.put(pivot, rest));
        }
        return byPivot.containsKey(last);
    }
}

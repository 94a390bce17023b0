package org.tfp.mip.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tfp.mip.Capability.FARKAS_RAY;
import static org.tfp.mip.Capability.LP;
import static org.tfp.mip.Capability.MIP;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.mip.Backend;
import org.tfp.mip.Column;
import org.tfp.mip.Constraint;
import org.tfp.mip.LpSolution;
import org.tfp.mip.MipSolution;
import org.tfp.mip.Model;
import org.tfp.mip.Row;
import org.tfp.mip.Sense;
import org.tfp.mip.SolveStatus;
import org.tfp.mip.Variable;

/** The lazy-cut hook and the column hook. */
final class HookCases extends Cases {
    HookCases(Backend backend) {
        super(backend);
    }

    @Needs(MIP)
    void optimumReachesTheHook() {
        Model model = maximise();
        model.addRow(terms(2, model.addInteger(0, 9, 1)).atMost(7));
        model.setObjectiveOffset(10);
        List<Long> seen = new ArrayList<>();
        MipSolution solution = model.solveMip(NONE, candidate -> {
            seen.add(Math.round(candidate.objective()));
            return List.of();
        });
        assertOptimum(solution, 13);
        assertThat(seen).contains(13L).allMatch(objective -> objective <= 13);
    }

    @Needs(MIP)
    void lazyCutsAgreeWithBruteForce() {
        for (int seed = 0; seed < 24; seed++) {
            RandomKnapsacks problem = new RandomKnapsacks(seed);
            Model model = maximise();
            List<Constraint> lazy = problem.addTo(model, seed % 3);
            MipSolution solution = model.solveMip(NONE, candidate -> lazy);
            assertThat(solution.status()).as("seed %d", seed).isEqualTo(SolveStatus.OPTIMAL);
            assertThat(solution.objective()).as("seed %d", seed).isCloseTo(problem.optimum(), within(1e-4));
        }
    }

    @Needs(MIP)
    void lazyCutsOfEveryKindLastOneSolve() {
        for (boolean integer : new boolean[] {true, false}) {
            Model model = open(Sense.MINIMIZE);
            Variable x = model.addContinuous(0, 9, 1);
            Variable y = model.addContinuous(0, 9, -1);
            Variable z = model.addContinuous(0, 9, 1);
            model.setInteger(x, integer);
            List<Constraint> cuts = List.of(
                    terms(2, x).between(3, 8),
                    terms(1, y).between(1, 5),
                    terms(1, z).equalTo(4));
            MipSolution solution = assertOptimum(model.solveMip(NONE, candidate -> cuts), integer ? 1 : 0.5);
            assertThat(solution.lazyCuts()).isGreaterThanOrEqualTo(3);
            assertOptimum(model.solveMip(NONE), -9);
        }
    }

    @Needs(MIP)
    void lazyCutsCanProveInfeasibility() {
        Model model = maximise();
        Variable x = model.addBinary(1);
        model.setStart(x, 1);
        assertThat(model.solveMip(NONE, candidate -> List.of(terms(2, x).equalTo(1)))
                        .status())
                .isEqualTo(SolveStatus.INFEASIBLE);
    }

    /** Stops at every early call of the hook in turn, by cancelling or by giving up. */
    @Needs(MIP)
    void stoppingFromTheHookKeepsOnlyAcceptedSolutions() {
        RandomKnapsacks problem = new RandomKnapsacks(3);
        for (int trial = 0; trial < 16; trial++) {
            Model model = maximise();
            List<Constraint> lazy = problem.addTo(model, 1);
            model.setStart(model.variable(0), 0);
            boolean giveUp = trial % 2 == 0;
            AtomicInteger callsLeft = new AtomicInteger(2 + trial / 2);
            MipSolution solution =
                    model.solveMip(NONE.withCancellation(() -> !giveUp && callsLeft.get() <= 0), candidate -> {
                        if (callsLeft.decrementAndGet() <= 0 && giveUp) {
                            candidate.giveUp();
                            return List.of();
                        }
                        return lazy;
                    });
            assertThat(solution.status()).isIn(SolveStatus.CANCELLED, SolveStatus.OPTIMAL);
            assertThat(solution.bound()).isGreaterThan(problem.optimum() - 1e-4);
            assertThat(solution.status() == SolveStatus.CANCELLED || solution.objective() > problem.optimum() - 1e-4)
                    .isTrue();
            assertThat(giveUp && callsLeft.get() <= 0 && solution.status() == SolveStatus.OPTIMAL)
                    .isFalse();
            lazy.forEach(model::addRow);
            for (int index = 0; index < model.variableCount(); index++) {
                double value = Math.rint(solution.value(model.variable(index)));
                model.setBounds(model.variable(index), value, value);
            }
            assertOptimum(model.solveMip(NONE), solution.objective());
        }
    }

    @Needs(MIP)
    void exceptionInTheLazyHookReachesTheCaller() {
        Model model = maximise();
        Variable x = model.addInteger(0, 3, 1);
        RuntimeException failure = new ArithmeticException("from the hook");
        assertThatThrownBy(() -> model.solveMip(NONE, candidate -> {
                    throw failure;
                }))
                .isSameAs(failure);
        Error error = new OutOfMemoryError("from the hook");
        assertThatThrownBy(() -> model.solveMip(NONE, candidate -> {
                    throw error;
                }))
                .isSameAs(error);
        Variable foreign = maximise().addBinary(0);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.solveMip(
                        NONE, candidate -> List.of(terms(1, foreign).atMost(0))));
        assertThatIllegalStateException()
                .isThrownBy(() -> model.solveMip(NONE, candidate -> {
                    model.setCost(x, 2);
                    return List.of();
                }));
        assertOptimum(model.solveMip(NONE), 3);
    }

    @Needs(MIP)
    void hookMaySolveAnotherModel() {
        Model outer = maximise();
        Variable x = outer.addInteger(0, 9, 1);
        Model inner = maximise();
        inner.addRow(terms(2, inner.addInteger(0, 9, 1)).atMost(9));
        assertOptimum(
                outer.solveMip(
                        NONE,
                        candidate -> List.of(terms(1, x)
                                .atMost(Math.rint(inner.solveMip(NONE).objective())))),
                4);
    }

    /** Partitions 9 items into triples, one column a round, from triples that all share item 0 and so cannot do it. */
    @Needs({LP, FARKAS_RAY})
    void pricingReachesTheOptimumOfTheFullLp() {
        Model full = maximise();
        Model restricted = maximise();
        for (int item = 0; item < 9; item++) {
            full.addRow(Constraint.empty(1, 1));
            restricted.addRow(Constraint.empty(1, 1));
        }
        int[] profits = new Random(4).ints(1 << 9, 0, 100).toArray();
        List<Integer> triples = IntStream.range(0, 1 << 9)
                .filter(set -> Integer.bitCount(set) == 3)
                .boxed()
                .toList();
        triples.forEach(set -> full.addColumn(triple(full, set, profits[set])));
        IntStream.of(0b111, 0b11001, 0b1100001, 0b110000001)
                .forEach(set -> restricted.addColumn(triple(restricted, set, profits[set])));
        LpSolution solution = restricted.solveLp(NONE, lp -> {
            assertThat(restricted.variableCount()).isLessThan(triples.size());
            ToDoubleFunction<Integer> gain = set -> lp.hasRay()
                    ? members(restricted, set).mapToDouble(lp::ray).sum()
                    : profits[set]
                            - members(restricted, set).mapToDouble(lp::dual).sum();
            int best = Collections.max(triples, Comparator.comparingDouble(gain));
            return gain.applyAsDouble(best) > TOLERANCE ? List.of(triple(restricted, best, profits[best])) : List.of();
        });
        assertThat(solution.status()).isEqualTo(SolveStatus.OPTIMAL);
        assertLpOptimum(full, solution.objective());
    }

    private static Stream<Row> members(Model model, int set) {
        return IntStream.range(0, model.rowCount())
                .filter(item -> (set >> item & 1) != 0)
                .mapToObj(model::row);
    }

    private static Column triple(Model model, int set, double profit) {
        return Column.of(profit, 0, INF, members(model, set).toArray(Row[]::new), new double[] {1, 1, 1});
    }

    @Needs({LP, FARKAS_RAY})
    void columnHookCanThrowBeCancelledOrConfirmInfeasibility() {
        Textbook lp = textbook();
        RuntimeException failure = new ArithmeticException("from the hook");
        assertThatThrownBy(() -> lp.model().solveLp(NONE, duals -> {
                    throw failure;
                }))
                .isSameAs(failure);
        AtomicInteger rounds = new AtomicInteger();
        LpSolution endless = lp.model()
                .solveLp(
                        NONE.withCancellation(() -> rounds.get() == 3),
                        duals -> List.of(Column.builder(rounds.incrementAndGet())
                                .bounds(0, 1)
                                .build()));
        assertThat(endless.status()).isEqualTo(SolveStatus.CANCELLED);
        assertLpOptimum(lp.model(), 11 + 1 + 2 + 3);
        lp.model().setBounds(lp.y(), 5, 6);
        assertThat(lp.model().solveLp(NONE, ray -> List.of()).status()).isEqualTo(SolveStatus.INFEASIBLE);
    }

    /** Three pairs of three items at a half each give 1.5. The cut allows one pair, and the item left over earns 0.25. */
    @Needs({LP, FARKAS_RAY})
    void pricingGoesOnAfterACut() {
        Model model = maximise();
        List<Row> items = Stream.generate(() -> model.addRow(Constraint.empty(Double.NEGATIVE_INFINITY, 1)))
                .limit(3)
                .toList();
        Constraint.Builder onePair = Constraint.builder();
        for (int item = 0; item < 3; item++) {
            onePair.add(
                    model.addColumn(Column.builder(1)
                            .bounds(0, 2)
                            .add(items.get(item), 1)
                            .add(items.get((item + 1) % 3), 1)
                            .build()),
                    1);
        }
        LpSolution solution = model.solveLp(
                NONE,
                lp -> model.variableCount() == 3 && lp.dual(items.get(0)) < 0.25
                        ? List.of(Column.builder(0.25)
                                .bounds(0, 2)
                                .add(items.get(0), 1)
                                .build())
                        : List.of(),
                lp -> lp.objective() > 1.4 ? List.of(onePair.atMost(1)) : List.of());
        assertThat(solution.objective()).isCloseTo(1.25, within(TOLERANCE));
    }
}

package org.tfp.internal.bcp.lp;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.bcp.node.AnsweringCuts;
import org.tfp.internal.bcp.node.ColumnList;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.cuts.AnsweringSeparator;
import org.tfp.internal.master.Cut;
import org.tfp.internal.master.FractionalSolution;
import org.tfp.internal.run.Event;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.simplex.DualSimplex;
import org.tfp.mip.SolverException;

/**
 * Bounds an enumerated node by set partitioning with answering cuts. An LP solver sees a core of promising columns; the
 * bound is then computed over all of them, in whole numbers, from its rounded duals.
 */
public final class NodeRelaxation implements AutoCloseable {
    private static final int CORE_PER_ROW = 8;
    private static final int CUTS_PER_ROUND = 24;
    private static final int CUT_ROUNDS_AT_FIRST_NODE = 6;
    private static final int MOST_PASSES = 40;
    private static final double CUTOFF_MARGIN = 0.1;
    private static final int SAMPLED_PER_WANTED = 16;
    private static final int SAMPLES = 2 * SAMPLED_PER_WANTED + 1;

    /** The last fractional solution; empty if none was reached. */
    public final FractionalSolution fractional;

    private final Run run;
    private final BooleanSupplier stop;
    private final AnsweringSeparator separator;
    private final IntList entering = new IntList();
    private final long[] samples = new long[SAMPLES];
    private @Nullable SimplexLp builtIn;
    private @Nullable LayerLp layer;
    private long[] slotPrices = {};
    private long[] reducedCosts = {};
    private boolean[] inCore = {};
    private int seatRows;
    private long pricingWork;

    public NodeRelaxation(Run run, BooleanSupplier stop) {
        this.run = run;
        this.stop = stop;
        fractional = new FractionalSolution(run.scaled().seats());
        separator = AnsweringSeparator.dense(run.scaled(), fractional, stop);
    }

    public long work() {
        return pricingWork
                + separator.work()
                + (builtIn == null ? 0 : builtIn.work())
                + (layer == null ? 0 : layer.work());
    }

    /** Tightens the node's bound, gaps, prices and cuts. Returns false if it cannot improve. */
    public boolean tighten(Node node, Goal goal) {
        seatRows = 0;
        for (int left : node.unseated) {
            seatRows += left > 0 ? 1 : 0;
        }
        if (run.usesBackend(seatRows)) {
            try {
                layer = layer == null ? new LayerLp(run) : layer;
                return tighten(node, goal, layer);
            } catch (SolverException failure) {
                run.backend().report(failure);
            }
        }
        builtIn = builtIn == null ? new SimplexLp(run.scaled(), stop) : builtIn;
        return tighten(node, goal, builtIn);
    }

    @Override
    public void close() {
        if (layer != null) {
            layer.close();
        }
    }

    private boolean tighten(Node node, Goal goal, NodeLpSolver solver) {
        load(node, solver);
        // Deeper nodes inherit their cuts, and gain less from more rounds than from branching.
        int rounds = node.share == 1 ? CUT_ROUNDS_AT_FIRST_NODE : 1;
        for (int round = 0; ; round++) {
            boolean solved = solve(node, goal, solver);
            fractional.clear();
            if (!node.canImprove(goal) || !solved) {
                return node.canImprove(goal);
            }
            solver.readSolution(node, fractional);
            fractional.finish(node.most);
            int room = Math.min(CUTS_PER_ROUND, NodeLpSolver.MOST_CUTS - node.cuts.count);
            List<Cut> cuts = node.limitsUplift() && round < rounds
                    ? separator.separate(node.most, node.mostUplift, room)
                    : List.of();
            if (cuts.isEmpty()) {
                return true;
            }
            cuts.forEach(node.cuts::add);
            run.counters().add(Event.CUT, cuts.size());
            solver.loadNewCuts(node);
        }
    }

    private void load(Node node, NodeLpSolver solver) {
        ColumnList list = node.columns;
        if (inCore.length < list.count) {
            inCore = new boolean[list.count];
            reducedCosts = new long[list.count];
        }
        if (slotPrices.length < list.slotCount()) {
            slotPrices = new long[list.slotCount()];
        }
        Arrays.fill(inCore, 0, list.count, false);
        int wanted = CORE_PER_ROW * seatRows;
        // Columns held from earlier nodes come with a basis, which more columns would only disturb.
        if (solver.load(node, inCore) < Math.min(list.count, 2 * seatRows)) {
            for (int column = 0; column < list.count; column++) {
                reducedCosts[column] = -list.gaps[column];
            }
            growCore(node, solver, list.count < 2 * wanted ? list.count : wanted, Long.MIN_VALUE);
        }
    }

    /** Adds about the {@code wanted} best columns outside the core, among those above a reduced cost. */
    private boolean growCore(Node node, NodeLpSolver solver, int wanted, long above) {
        ColumnList list = node.columns;
        int eligible = 0;
        for (int column = 0; column < list.count; column++) {
            eligible += reducedCosts[column] > above && !inCore[column] ? 1 : 0;
        }
        long least = eligible > wanted ? estimateCutoff(list, wanted, above) : above + 1;
        entering.size = 0;
        for (int column = 0; column < list.count && eligible > 0 && entering.size < 3 * wanted; column++) {
            if (reducedCosts[column] >= least && !inCore[column]) {
                inCore[column] = true;
                entering.add(column);
            }
        }
        solver.addColumns(node, entering);
        return entering.size > 0;
    }

    /** Estimates the {@code wanted}-th best reduced cost from a thin sample. */
    private long estimateCutoff(ColumnList list, int wanted, long above) {
        int stride = Math.max(1, wanted / SAMPLED_PER_WANTED);
        int rank = Math.min(wanted / stride, SAMPLES - 1);
        Arrays.fill(samples, 0, rank + 1, above + 1);
        for (int column = 0; column < list.count; column += stride) {
            long value = reducedCosts[column];
            if (value > samples[rank] && !inCore[column]) {
                int place = rank;
                for (; place > 0 && samples[place - 1] < value; place--) {
                    samples[place] = samples[place - 1];
                }
                samples[place] = value;
            }
        }
        return samples[rank];
    }

    /** Pivots and prices until no column outside the core helps. Returns whether the solution is optimal. */
    private boolean solve(Node node, Goal goal, NodeLpSolver solver) {
        long target = node.target(goal);
        double cutoff = (double) target / SCALE - (double) node.seatedTotal - CUTOFF_MARGIN;
        for (int pass = 0; pass < MOST_PASSES && !stop.getAsBoolean(); pass++) {
            DualSimplex.Ending outcome = solver.solve(node, cutoff);
            price(node);
            if (node.bound < target || outcome == DualSimplex.Ending.UNFINISHED) {
                return false;
            }
            if (!growCore(node, solver, seatRows + node.cuts.count, (long) (NodeLpSolver.NOISE * SCALE))) {
                if (outcome == DualSimplex.Ending.OPTIMAL) {
                    return true;
                }
                // Rounding kept the true bound above the target, so let the simplex go further.
                cutoff -= 1 + pass;
            }
        }
        return false;
    }

    /**
     * A formation's total is at most its prices, less the weights of the cuts, plus its columns' reduced costs. That
     * holds for any prices of the seats, as long as the price of a breach and the weights are at least 0.
     */
    private void price(Node node) {
        ColumnList list = node.columns;
        node.breachPrice = Math.max(0, node.breachPrice);
        long bound = node.pricedTotal(node.prices, node.breachPrice);
        for (int cut = 0; cut < node.cuts.count; cut++) {
            node.cuts.weights[cut] = Math.max(0, node.cuts.weights[cut]);
            bound -= node.cuts.weights[cut];
        }
        priceSlots(node);
        int size = list.teamSize;
        int[] slots = list.slots;
        long largest = 0;
        long positives = 0;
        for (int column = 0; column < list.count; column++) {
            long reducedCost = list.totals[column] * SCALE - list.breaches(column) * node.breachPrice;
            for (int place = 0; place < size; place++) {
                reducedCost -= slotPrices[slots[column * size + place]];
            }
            reducedCosts[column] = reducedCost;
            if (reducedCost > 0) {
                largest = Math.max(largest, reducedCost);
                positives = Math.min(positives + reducedCost, Prices.NONE);
            }
        }
        pricingWork += 2L * list.count;
        bound += largest > positives / node.teamsLeft() ? positives : largest * node.teamsLeft();
        // Gaps belong to the prices that gave the bound, and fresh ones are worth a rounding error.
        if (bound <= node.bound + SCALE / 8 && positives < Prices.NONE) {
            node.bound = bound;
            for (int column = 0; column < list.count; column++) {
                list.gaps[column] = Math.max(0, -reducedCosts[column]);
            }
        }
    }

    /** Sets each slot's price: its seat's price, less the weights of the cuts that it answers. */
    private void priceSlots(Node node) {
        ColumnList list = node.columns;
        AnsweringCuts cuts = node.cuts;
        Arrays.fill(slotPrices, 0, list.slotCount(), 0);
        for (int cut = 0; cut < cuts.count; cut++) {
            int end = cut * cuts.width + (cuts.weights[cut] > 0 ? cuts.sizes[cut] : 0);
            for (int entry = cut * cuts.width; entry < end; entry++) {
                int slot = list.firstSlotAbove(cuts.seats[entry], cuts.thresholds[entry]);
                if (slot < list.firstSlot[cuts.seats[entry] + 1]) {
                    slotPrices[slot] -= cuts.weights[cut];
                }
            }
        }
        for (int seat = 0; seat < node.prices.length; seat++) {
            long price = node.prices[seat];
            for (int slot = list.firstSlot[seat]; slot < list.firstSlot[seat + 1]; slot++) {
                price += slotPrices[slot];
                slotPrices[slot] = price;
            }
        }
    }
}

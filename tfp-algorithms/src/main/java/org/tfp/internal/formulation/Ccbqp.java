package org.tfp.internal.formulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tfp.mip.Backend;
import org.tfp.mip.Constraint;
import org.tfp.mip.Limits;
import org.tfp.mip.MipSolution;
import org.tfp.mip.Model;
import org.tfp.mip.Sense;
import org.tfp.mip.Variable;

/**
 * Model CCBQP*: chooses a fixed number of items to maximise their own values plus the values of their pairs, under any
 * further linear rows. A variable for each pair stands for the product of its two items' variables.
 */
public final class Ccbqp implements AutoCloseable {
    private final Model model;
    private final Variable[] chosen;

    /**
     * The outcome of a solve.
     *
     * @param items the best choice found, in order; empty if there is none
     * @param bound no choice is worth more; minus infinity if no choice is feasible
     * @param isSettled whether the solve ran to its end
     */
    public record Choice(List<Integer> items, double bound, boolean isSettled) {}

    /** The objective is {@code x'Qx}. The matrix need be neither symmetric nor definite. */
    public Ccbqp(Backend backend, double[][] q, int count) {
        model = Model.open(backend, Sense.MAXIMIZE);
        chosen = new Variable[q.length];
        Arrays.setAll(chosen, item -> model.addBinary(q[item][item]));
        Constraint.Builder all = Constraint.builder();
        Constraint.Builder[] partners = new Constraint.Builder[q.length];
        for (int item = 0; item < q.length; item++) {
            all.add(chosen[item], 1);
            partners[item] = Constraint.builder().add(chosen[item], 1.0 - count);
            for (int earlier = 0; earlier < item; earlier++) {
                Variable both = product(chosen[earlier], chosen[item], q[earlier][item] + q[item][earlier]);
                partners[item].add(both, 1);
                partners[earlier].add(both, 1);
            }
        }
        model.addRow(all.equalTo(count));
        Arrays.stream(partners).forEach(row -> model.addRow(row.equalTo(0)));
    }

    /** The 0-1 variable of each item, from which further rows are made. */
    public Variable[] variables() {
        return chosen.clone();
    }

    /** A further 0-1 variable, for rows that need one. */
    public Variable addBinary() {
        return model.addBinary(0);
    }

    public void require(Constraint row) {
        model.addRow(row);
    }

    public void leaveOut(int item) {
        model.setBounds(chosen[item], 0, 0);
    }

    public Choice solve(Limits limits) {
        MipSolution solution = model.solveMip(limits);
        List<Integer> items = IntStream.range(0, chosen.length)
                .filter(item -> solution.hasSolution() && solution.value(chosen[item]) > 0.5)
                .boxed()
                .toList();
        boolean settled = !solution.status().isCutShort();
        return new Choice(items, settled && items.isEmpty() ? Double.NEGATIVE_INFINITY : solution.bound(), settled);
    }

    @Override
    public void close() {
        model.close();
    }

    private Variable product(Variable first, Variable second, double value) {
        Variable both = model.addContinuous(0, 1, value);
        model.addRow(
                Constraint.builder().add(both, 1).add(first, -1).add(second, -1).atLeast(-1));
        model.addRow(Constraint.builder().add(both, 1).add(first, -1).atMost(0));
        model.addRow(Constraint.builder().add(both, 1).add(second, -1).atMost(0));
        return both;
    }
}

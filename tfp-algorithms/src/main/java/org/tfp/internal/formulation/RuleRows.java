package org.tfp.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tfp.internal.rules.LinearRules;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.mip.Constraint;
import org.tfp.mip.Variable;
import org.tfp.problem.Tally;

/** Writes what makes a team legal as rows over its 0-1 variables, one for each seat. */
final class RuleRows {
    private final ScaledInstance scaled;
    private final LinearRules rules;

    /** Unless {@code exact}, large weights are rounded in favour of the teams, so any that are found must be checked. */
    RuleRows(ScaledInstance scaled, boolean exact) {
        this.scaled = scaled;
        LinearRules linear = LinearRules.of(scaled.clauses().rules(), scaled.seats(), scaled.teamSize());
        rules = exact ? linear : linear.rounded();
    }

    /**
     * The rows for one team.
     *
     * @param unused for a team that may stay empty, a variable that is then 1
     */
    List<Constraint> of(Variable[] seats, Supplier<Variable> newBinary, Optional<Variable> unused) {
        Variable[] variables = Arrays.copyOf(seats, rules.variables());
        IntStream.range(seats.length, variables.length).forEach(index -> variables[index] = newBinary.get());
        List<Constraint> rows = new ArrayList<>();
        for (Tally tally : rules.tallies()) {
            for (Tally row : tally.linearRows()) {
                Constraint.Builder sum = Constraint.builder();
                row.weights().forEach((index, weight) -> sum.add(variables[index], (double) weight));
                unused.ifPresent(variable -> sum.add(variable, (double) Math.max(0, row.min())));
                rows.add(sum.between(side(row.min()), side(row.max())));
            }
        }
        // Empty seats are taken in order, and a size that is not allowed is no place to stop.
        for (int seat = scaled.people() + 1; seat < seats.length; seat++) {
            boolean mayStop = scaled.padding().allowed().allows(scaled.teamSize() - (seat - scaled.people()));
            rows.add(Constraint.builder()
                    .add(seats[seat - 1], 1)
                    .add(seats[seat], -1)
                    .between(0, mayStop ? 1 : 0));
        }
        return rows;
    }

    private static double side(long value) {
        return Math.abs(value) >= Tally.UNLIMITED
                ? Math.copySign(Double.POSITIVE_INFINITY, (double) value)
                : (double) value;
    }
}

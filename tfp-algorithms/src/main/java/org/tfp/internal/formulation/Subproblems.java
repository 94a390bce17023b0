package org.tfp.internal.formulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.mip.Backend;
import org.tfp.mip.Constraint;
import org.tfp.mip.Limits;
import org.tfp.mip.Variable;

/** The separation problem (VC) and the pricing problem (RC): each a {@link Ccbqp} over the legal coalitions. */
public final class Subproblems {
    private final ScaledInstance scaled;
    private final Backend backend;
    private final Supplier<Limits> limits;
    private final int size;
    private final RuleRows rules;

    /**
     * The best coalition found, if any.
     *
     * @param bound none is worth more; minus infinity if there is none at all
     * @param isSettled whether the solve ran to its end
     */
    public record Answer(Optional<Coalition> coalition, double bound, boolean isSettled) {}

    /** Each solve asks for its limits afresh. */
    public Subproblems(ScaledInstance scaled, Backend backend, Supplier<Limits> limits) {
        this.scaled = scaled;
        this.backend = backend;
        this.limits = limits;
        size = scaled.seats();
        rules = new RuleRows(scaled, false);
    }

    /** (VC): the break-away with the largest uplift over these utilities. */
    public Answer mostViolated(int[] utilities) {
        double[][] q = new double[size][];
        for (int seat = 0; seat < size; seat++) {
            q[seat] = Arrays.stream(scaled.scoresBy(seat), 0, size)
                    .asDoubleStream()
                    .toArray();
            q[seat][seat] = -utilities[seat];
        }
        try (Ccbqp problem = new Ccbqp(backend, q, scaled.teamSize())) {
            Variable[] chosen = problem.variables();
            for (int person = 0; person < scaled.people(); person++) {
                problem.require(Constraint.of(0, Double.POSITIVE_INFINITY, chosen, q[person]));
            }
            return bestLegal(problem);
        }
    }

    /** (RC): the column with the largest reduced cost, among those that share no person with a seated team. */
    public Answer bestColumn(QuadraticPrices prices, List<Coalition> seated, List<Coalition> barred) {
        try (Ccbqp problem = new Ccbqp(backend, prices.matrix(), scaled.teamSize())) {
            Variable[] chosen = problem.variables();
            for (Coalition team : seated) {
                Arrays.stream(team.seats())
                        .filter(seat -> seat < scaled.people())
                        .forEach(problem::leaveOut);
            }
            barred.forEach(coalition -> problem.require(coalition.barredFrom(chosen)));
            return bestLegal(problem);
        }
    }

    private Answer bestLegal(Ccbqp problem) {
        Variable[] chosen = problem.variables();
        rules.of(chosen, problem::addBinary, Optional.empty()).forEach(problem::require);
        while (true) {
            Ccbqp.Choice choice = problem.solve(limits.get());
            if (choice.items().isEmpty()) {
                return new Answer(Optional.empty(), choice.bound(), choice.isSettled());
            }
            Coalition best = Coalition.of(
                    choice.items().stream().mapToInt(Integer::intValue).toArray());
            if (scaled.isLegal(best.seats())) {
                return new Answer(Optional.of(best), choice.bound(), choice.isSettled());
            }
            // Rounded rows let it through.
            problem.require(best.barredFrom(chosen));
        }
    }
}

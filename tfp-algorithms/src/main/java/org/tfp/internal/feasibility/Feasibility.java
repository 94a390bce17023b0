package org.tfp.internal.feasibility;

import java.util.Optional;
import java.util.function.Function;

/** A solution, a proof that there is none, or neither. */
public record Feasibility<T>(Optional<T> solution, boolean isInfeasible) {
    static <T> Feasibility<T> of(T solution) {
        return new Feasibility<>(Optional.of(solution), false);
    }

    static <T> Feasibility<T> infeasible() {
        return new Feasibility<>(Optional.empty(), true);
    }

    static <T> Feasibility<T> unknown() {
        return new Feasibility<>(Optional.empty(), false);
    }

    public boolean isSettled() {
        return isInfeasible || solution.isPresent();
    }

    <U> Feasibility<U> map(Function<T, U> change) {
        return new Feasibility<>(solution.map(change), isInfeasible);
    }
}

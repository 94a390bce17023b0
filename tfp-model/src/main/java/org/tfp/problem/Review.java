package org.tfp.problem;

import java.util.List;

/**
 * The figures of teams that need not be legal, such as those of an edit by hand.
 *
 * @param violations the sizes and rules that the teams break; empty if they are legal
 */
public record Review(Evaluation evaluation, List<Breach> violations) {
    public Review {
        violations = List.copyOf(violations);
    }
}

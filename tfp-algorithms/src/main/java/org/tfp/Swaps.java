package org.tfp;

import java.util.List;
import org.tfp.internal.evaluation.SwapSearch;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Swap;

/** Finds where else one person could sit. It is safe to call from several threads at once. */
public final class Swaps {
    private Swaps() {}

    /**
     * The person's best swaps, and moves to a team with room: first those that mend the most broken rules or come
     * nearest to it, then by the fewest breaches, then by the highest total. Break-aways are not weighed.
     *
     * <p>None breaks a rule that holds, takes a team further from one that does not, or moves someone whose lock holds.
     * The teams must hold everyone once, and need not be legal.
     *
     * @param most how many to give
     */
    public static List<Swap> best(Instance instance, Formation formation, String person, int most) {
        if (most < 1) {
            throw new InvalidProblemException("the number of swaps to list is " + most + "; use 1 or more");
        }
        int index = instance.indexOf(person)
                .orElseThrow(() ->
                        new InvalidProblemException("'" + person + "' is not among the people; correct the name"));
        return new SwapSearch(instance, formation, index).best(most);
    }
}

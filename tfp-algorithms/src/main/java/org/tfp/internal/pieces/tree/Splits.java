package org.tfp.internal.pieces.tree;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.tfp.internal.master.Cut;
import org.tfp.internal.master.FractionalSolution;
import org.tfp.internal.master.RestrictedMaster;
import org.tfp.internal.pieces.model.PieceModel;

/** Chooses what to branch on. Trying splits out, or learning their pseudocosts, was measured to make proofs no quicker. */
final class Splits {
    private static final double LEAST_DOUBT = 5e-4;

    /**
     * A split of a fractional solution.
     *
     * @param share of the solution that answers yes
     */
    record Choice(Split split, double share) {}

    private Splits() {}

    /** The solution must be fractional. */
    static Choice mostFractional(PieceModel model, RestrictedMaster master, FractionalSolution solution) {
        Choice best = null;
        double mostDoubt = LEAST_DOUBT;
        for (Map.Entry<Split, Double> split : shares(model, master, solution).entrySet()) {
            double doubt = Math.min(split.getValue(), 1 - split.getValue());
            if (doubt > mostDoubt) {
                mostDoubt = doubt;
                best = new Choice(split.getKey(), split.getValue());
            }
        }
        return best == null ? new Choice(Split.Chosen.nearestToWhole(solution), 0.5) : best;
    }

    /** Linked pairs, people at places, and the thresholds of the answering cuts that bind. */
    private static Map<Split, Double> shares(PieceModel model, RestrictedMaster master, FractionalSolution solution) {
        Map<Split, Double> shares = new LinkedHashMap<>();
        for (int cut = 0; cut < master.cuts().size(); cut++) {
            Cut binding = master.cuts().get(cut);
            for (int place = 0; place < binding.people.length && master.dualOfCut(cut) < -1e-3; place++) {
                int person = binding.people[place];
                shares.put(
                        new Split.Above(person, binding.thresholds[place]),
                        solution.shareAbove(person, binding.thresholds[place]));
            }
        }

        for (int number = 0; number < solution.count; number++) {
            int[] members = solution.isWhole(number) ? new int[0] : solution.membersOf(number);
            int kind = master.pool.kinds.values[solution.columns[number]];
            double value = solution.values[number];
            for (int person : members) {
                model.places.ifPresent(
                        places -> shares.merge(new Split.At(person, places.placeOf(kind), places), value, Double::sum));
                for (int other : members) {
                    if (person < other && Arrays.binarySearch(model.links[person], other) >= 0) {
                        shares.merge(new Split.Together(person, other), value, Double::sum);
                    }
                }
            }
        }
        return shares;
    }
}

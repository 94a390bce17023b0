package org.tfp.internal.semidefinite;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The linear side of the relaxation: the unit box and the cuts, with a multiplier for each cut. */
final class Polytope {
    private static final int SWEEPS = 2;

    /** By pair: how easily it moves, which is the inverse of the number of pairs of vertices that it stands for. */
    private final double[] mobility;

    private List<PairCut> cuts = List.of();
    private double[] multipliers = {};

    // The cuts again, laid end to end for the sweeps.
    private int[] starts = {0};
    private int[] pairs = {};
    private double[] coefficients = {};
    private double[] moves = {};
    private double[] limits = {};
    private double[] steps = {};

    Polytope(Contraction graph) {
        mobility = new double[graph.groups * graph.groups];
        for (int group = 0; group < graph.groups; group++) {
            for (int other = 0; other < group; other++) {
                mobility[group * graph.groups + other] =
                        graph.apart[group][other] ? 0 : 1.0 / (graph.weight(group) * graph.weight(other));
            }
        }
    }

    /** The cuts that bind, with their multipliers in units of the total. */
    Map<PairCut, Double> binding() {
        Map<PairCut, Double> binding = new LinkedHashMap<>();
        for (int cut = 0; cut < multipliers.length; cut++) {
            if (multipliers[cut] > 0) {
                binding.put(cuts.get(cut), multipliers[cut]);
            }
        }
        return binding;
    }

    void setCuts(Map<PairCut, Double> priced) {
        cuts = new ArrayList<>(priced.keySet());
        multipliers = priced.values().stream().mapToDouble(price -> price).toArray();
        starts = new int[cuts.size() + 1];
        pairs = new int[cuts.stream().mapToInt(cut -> cut.pairs.length).sum()];
        coefficients = new double[pairs.length];
        moves = new double[pairs.length];
        limits = new double[cuts.size()];
        steps = new double[cuts.size()];
        int place = 0;
        for (int index = 0; index < cuts.size(); index++) {
            PairCut cut = cuts.get(index);
            double curvature = 0;
            for (int term = 0; term < cut.pairs.length; term++, place++) {
                pairs[place] = cut.pairs[term];
                coefficients[place] = (double) cut.coefficients[term];
                moves[place] = coefficients[place] * mobility[pairs[place]];
                curvature += coefficients[place] * moves[place];
            }
            starts[index + 1] = place;
            limits[index] = (double) cut.limit;
            steps[index] = curvature > 0 ? 1 / curvature : 1;
        }
    }

    int terms() {
        return pairs.length;
    }

    /**
     * Moves a point so that, once {@linkplain #clip clipped}, it is nearly its own projection. This is Hildreth's
     * method; a few sweeps are enough because the multipliers carry over from the point before.
     */
    void project(double[] point, double penalty) {
        for (int cut = 0; cut < multipliers.length; cut++) {
            move(point, cut, multipliers[cut] / penalty);
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int cut = 0; cut < multipliers.length; cut++) {
                double excess = -limits[cut];
                for (int place = starts[cut]; place < starts[cut + 1]; place++) {
                    excess += coefficients[place] * clip(point[pairs[place]]);
                }
                double raised = multipliers[cut] + penalty * excess * steps[cut];
                double multiplier = raised > 0 ? raised : 0;
                move(point, cut, (multiplier - multipliers[cut]) / penalty);
                multipliers[cut] = multiplier;
            }
        }
    }

    /** To the range from 0 to 1, without a branch. */
    static double clip(double value) {
        return (Math.abs(value) - Math.abs(value - 1) + 1) / 2;
    }

    private void move(double[] point, int cut, double distance) {
        for (int place = starts[cut]; place < starts[cut + 1] && distance != 0; place++) {
            point[pairs[place]] -= distance * moves[place];
        }
    }
}

package org.tfp.internal.semidefinite;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Solves a node's relaxation roughly, by the alternating direction method of multipliers. With X the matrix of which
 * groups share one of k teams, it projects in turn X onto the {@link Polytope} and X - 1/k onto the semidefinite cone.
 * Rows and columns are scaled by the root of their group's weight, so that a contraction keeps distances as they were.
 */
final class Admm {
    private static final double OVER_RELAXATION = 1.6;
    private static final double MOST_PENALTY_CHANGE = 1.5;
    private static final double MOST_PENALTY_DRIFT = 1000;

    private final Contraction graph;
    private final int groups;
    private final double[] roots;
    private final Polytope polytope;
    private final ConeProjection cone;
    private final BooleanSupplier stop;
    private final double firstPenalty;

    // Lower triangles. The iterate is the primal matrix less the dual one over the penalty.
    private final double[][] iterate;
    private final double[][] primal;

    private final double[][] scratch;
    private final double[] point;
    private double penalty;
    private boolean isProjected;

    /** Where a node left off, for its children to start from. */
    static final class WarmStart {
        private final int[] groupOf;
        private final double[] roots;
        private final double[][] iterate;
        private final double penalty;
        private final Map<PairCut, Double> cuts;

        private WarmStart(Admm admm) {
            groupOf = admm.graph.groupOf;
            roots = admm.roots;
            iterate = admm.iterate;
            penalty = admm.penalty;
            cuts = admm.polytope.binding();
        }

        long bytes() {
            long terms =
                    cuts.keySet().stream().mapToLong(cut -> cut.pairs.length).sum();
            return 4L * roots.length * roots.length + 150L * cuts.size() + 12 * terms;
        }
    }

    Admm(Contraction graph, BooleanSupplier stop) {
        this.graph = graph;
        this.stop = stop;
        groups = graph.groups;
        roots = IntStream.range(0, groups)
                .mapToDouble(group -> Math.sqrt(graph.weight(group)))
                .toArray();
        polytope = new Polytope(graph);
        cone = new ConeProjection(groups, stop);
        iterate = new double[groups][];
        Arrays.setAll(iterate, group -> new double[group + 1]);
        primal = new double[groups][groups];
        scratch = new double[groups][groups];
        point = new double[groups * groups];
        firstPenalty = graph.model.scaled.scoreSpread();
        penalty = firstPenalty;
    }

    /** The start must come from a node of which this is a contraction. */
    void resume(WarmStart start) {
        int[] into = new int[start.roots.length];
        IntStream.range(0, graph.groupOf.length).forEach(vertex -> into[start.groupOf[vertex]] = graph.groupOf[vertex]);
        for (int old = 0; old < into.length; old++) {
            for (int other = 0; other <= old; other++) {
                int later = Math.max(into[old], into[other]);
                int earlier = Math.min(into[old], into[other]);
                double share = start.roots[old] * start.roots[other] / (roots[later] * roots[earlier]);
                iterate[later][earlier] +=
                        (later == earlier && old != other ? 2 : 1) * share * start.iterate[old][other];
            }
        }
        penalty = start.penalty;
        Map<PairCut, Double> cuts = new LinkedHashMap<>();
        start.cuts.forEach((cut, multiplier) ->
                cuts.merge(into.length == groups ? cut : cut.contracted(into, groups), multiplier, Double::sum));
        polytope.setCuts(cuts);
    }

    /** After this, no more steps may be taken. */
    WarmStart suspend() {
        return new WarmStart(this);
    }

    /** Returns false if it was stopped. */
    boolean step() {
        if (!isProjected && !projectOntoCone()) {
            return false;
        }
        double offset = 1.0 / graph.model.teams;
        for (int group = 0; group < groups; group++) {
            for (int other = 0; other < group; other++) {
                double inverse = 1 / (roots[group] * roots[other]);
                double reflected = 2 * primal[group][other] - iterate[group][other];
                double pull = (double) graph.worth[group][other] * inverse / penalty;
                point[group * groups + other] = graph.apart[group][other] ? 0 : offset + (reflected + pull) * inverse;
            }
            point[group * groups + group] = 1;
        }
        polytope.project(point, penalty);
        for (int group = 0; group < groups; group++) {
            for (int other = 0; other <= group; other++) {
                double target = (Polytope.clip(point[group * groups + other]) - offset) * roots[group] * roots[other];
                iterate[group][other] += OVER_RELAXATION * (target - primal[group][other]);
            }
        }
        return projectOntoCone();
    }

    /** About the time that a step takes, in the units of the trees' work. */
    long workPerStep() {
        return (long) groups * groups * (groups + 200) / 12 + 4L * polytope.terms();
    }

    /** A proven bound on the node's total, in {@link org.tfp.internal.scaled.Prices#SCALE}ths. */
    OptionalLong bound() {
        for (int group = 0; group < groups; group++) {
            for (int other = 0; other <= group; other++) {
                double dual = penalty * (primal[group][other] - iterate[group][other]) * roots[group] * roots[other];
                scratch[group][other] = dual;
                scratch[other][group] = dual;
            }
        }
        return DualCertificate.bound(graph, scratch, polytope.binding(), stop);
    }

    /** How far each two groups share a team. The next call of any method overwrites it. */
    double[][] shared() {
        for (int group = 0; group < groups; group++) {
            for (int other = 0; other <= group; other++) {
                scratch[group][other] = Polytope.clip(point[group * groups + other]);
                scratch[other][group] = scratch[group][other];
            }
        }
        return scratch;
    }

    /** Drops the cuts that do not bind, and adds violated ones. */
    void renewCuts() {
        Map<PairCut, Double> cuts = polytope.binding();
        PairSeparator.violatedBy(graph, shared()).forEach(cut -> cuts.putIfAbsent(cut, 0.0));
        polytope.setCuts(cuts);
    }

    /** Steps are best when the primal matrix and the dual one over the penalty are about as large as each other. */
    void balancePenalty() {
        double primalSquares = 0;
        double dualSquares = 0;
        copyOntoFace();
        for (int group = 0; group < groups; group++) {
            for (int other = 0; other < group; other++) {
                double dual = primal[group][other] - scratch[group][other];
                primalSquares += primal[group][other] * primal[group][other];
                dualSquares += dual * dual;
            }
        }
        double wanted = Math.sqrt((dualSquares + 1e-9) / (primalSquares + 1e-9));
        double change = Math.max(1 / MOST_PENALTY_CHANGE, Math.min(MOST_PENALTY_CHANGE, wanted));
        if (Math.abs(Math.log(penalty * change / firstPenalty)) < Math.log(MOST_PENALTY_DRIFT)) {
            penalty *= change;
            for (int group = 0; group < groups; group++) {
                Kernels.scale(iterate[group], 1 / change, group + 1);
                Kernels.addMultiple(iterate[group], 1 - 1 / change, primal[group], group + 1);
            }
        }
    }

    private boolean projectOntoCone() {
        copyOntoFace();
        isProjected = cone.project(scratch, primal);
        return isProjected;
    }

    /** Equal teams confine the primal matrix to a face of the cone. Outside it, the dual optimum is not attained. */
    private void copyOntoFace() {
        for (int group = 0; group < groups; group++) {
            for (int other = 0; other <= group; other++) {
                scratch[group][other] = iterate[group][other];
                scratch[other][group] = iterate[group][other];
            }
        }
        if (graph.model.isEquipartition) {
            Kernels.subtractProducts(scratch, roots, Kernels.partAlong(scratch, roots), groups);
        }
    }
}

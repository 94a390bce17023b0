package org.tfp.internal.bcp.lp;

import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.master.FractionalSolution;
import org.tfp.internal.simplex.DualSimplex;

/**
 * Solves a node's relaxation over a core of its columns. Its rows are the open seats, the breaches if they are rationed,
 * and the cuts. Nothing that it says is trusted: {@link NodeRelaxation} turns its duals into a bound.
 */
interface NodeLpSolver {
    /** Reduced costs up to this are rounding noise. */
    double NOISE = 0.004;

    int MOST_CUTS = 192;

    /** Takes in the node's rows. Marks the node's columns that it still holds from earlier nodes, and counts them. */
    int load(Node node, boolean[] inCore);

    /** Takes in the cuts that the node has gained since. */
    void loadNewCuts(Node node);

    /** Takes in these of the node's columns. */
    void addColumns(Node node, IntList columns);

    /** May stop once the open seats' total is sure to be below the cutoff. Writes the duals into the node. */
    DualSimplex.Ending solve(Node node, double cutoff);

    /** After an optimum, adds each of the node's columns with its value. */
    void readSolution(Node node, FractionalSolution solution);

    long work();
}

package org.tfp.internal.bcp.lp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.tfp.internal.bcp.node.ColumnList;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.lp.CheckedLp;
import org.tfp.internal.lp.SparseProgram;
import org.tfp.internal.lp.Terms;
import org.tfp.internal.master.ColumnPool;
import org.tfp.internal.master.Cut;
import org.tfp.internal.master.FractionalSolution;
import org.tfp.internal.master.MasterRows;
import org.tfp.internal.master.RestrictedMaster;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.internal.simplex.DualSimplex;

/**
 * Node relaxations on the backend. One master serves node after node, so each starts from the last basis: columns that a
 * node does not allow are killed and cuts that it does not have are relaxed, until so much is idle that it is begun again.
 */
final class LayerLp implements NodeLpSolver, AutoCloseable {
    // Solvers spend time on idle columns and rows at every solve, and a cold start costs about ten warm ones.
    private static final int MOST_IDLE_COLUMNS_PER_SEAT = 30;
    private static final int MOST_IDLE_CUTS = 100;
    // What leaving a row unmet costs, in spreads of the scores for each seat of a team.
    private static final double PENALTY = 200;

    private final Run run;
    private final ScaledInstance scaled;
    private final Map<Cut, Integer> rowOfCut = new HashMap<>();
    private final IntList nodeRows = new IntList();
    private final int[] team;
    private RestrictedMaster master;
    private long work;

    LayerLp(Run run) {
        this.run = run;
        scaled = run.scaled();
        team = new int[scaled.teamSize()];
        master = begin();
    }

    @Override
    public int load(Node node, boolean[] inCore) {
        ColumnList list = node.columns;
        BitSet held = new BitSet();
        for (int column = 0; column < list.count; column++) {
            int found = master.pool.indexOf(teamOf(list, column), team.length, ColumnPool.NO_KIND);
            inCore[column] = found >= 0;
            if (found >= 0) {
                held.set(found);
            }
        }
        work += 4L * list.count;
        if (master.pool.count - held.cardinality() > MOST_IDLE_COLUMNS_PER_SEAT * scaled.seats()
                || rowOfCut.size() - node.cuts.count > MOST_IDLE_CUTS) {
            master.close();
            master = begin();
            held.clear();
            Arrays.fill(inCore, 0, list.count, false);
        }
        master.keepOnly(held);
        CheckedLp lp = master.lp();
        for (int seat = 0; seat < scaled.seats(); seat++) {
            lp.setRowBounds(seat, node.unseated[seat], node.unseated[seat]);
        }
        lp.setRowBounds(
                master.rows.breachRow(),
                -SparseProgram.FREE,
                node.rationsBreaches() ? node.breachesLeft : SparseProgram.FREE);
        while (nodeRows.size > 0) {
            lp.setRowBounds(nodeRows.values[--nodeRows.size], 0, SparseProgram.FREE);
        }
        loadNewCuts(node);
        return held.cardinality();
    }

    @Override
    public void loadNewCuts(Node node) {
        for (int cut = nodeRows.size; cut < node.cuts.count; cut++) {
            int row = rowOfCut.computeIfAbsent(
                    node.cuts.original(cut), fresh -> addArtificial(master, master.addCut(fresh), 1));
            nodeRows.add(row);
            master.lp().setRowBounds(row, 1, SparseProgram.FREE);
        }
    }

    @Override
    public void addColumns(Node node, IntList columns) {
        int first = master.pool.count;
        for (int column : columns.toArray()) {
            master.pool.addTeam(scaled, teamOf(node.columns, column), node.columns.breaches(column));
        }
        master.takeInNewColumns();
        IntStream.range(first, master.pool.count).forEach(master::addToCore);
    }

    @Override
    public DualSimplex.Ending solve(Node node, double cutoff) {
        if (master.estimate() == Double.NEGATIVE_INFINITY) {
            return DualSimplex.Ending.UNFINISHED;
        }
        CheckedLp lp = master.lp();
        Arrays.setAll(node.prices, seat -> node.priceOf(lp.dual(seat), MOST_CUTS));
        node.breachPrice = node.rationsBreaches() ? node.priceOf(lp.dual(master.rows.breachRow()), MOST_CUTS) : 0;
        for (int cut = 0; cut < node.cuts.count; cut++) {
            node.cuts.weights[cut] = -node.priceOf(lp.dual(nodeRows.values[cut]), MOST_CUTS);
        }
        return DualSimplex.Ending.OPTIMAL;
    }

    @Override
    public void readSolution(Node node, FractionalSolution solution) {
        master.readSolution(solution);
    }

    @Override
    public long work() {
        return work;
    }

    @Override
    public void close() {
        master.close();
    }

    /** Artificial columns, which meet one row each at a high cost, keep every core feasible. */
    private RestrictedMaster begin() {
        rowOfCut.clear();
        nodeRows.size = 0;
        MasterRows rows = MasterRows.ofSeats(new int[scaled.seats()], Goal.ANY_BREACHES);
        RestrictedMaster fresh =
                new RestrictedMaster(run, run.backend(), rows, new ColumnPool(), false, CheckedLp.NO_GUESSES, done -> {
                    work += done;
                    return false;
                });
        for (int seat = 0; seat < scaled.seats(); seat++) {
            addArtificial(fresh, seat, seat < scaled.people() ? 1 : scaled.mostTeams() * team.length);
        }
        return fresh;
    }

    private int addArtificial(RestrictedMaster into, int row, int most) {
        into.lp().addColumn(-(long) (PENALTY * team.length * scaled.scoreSpread()), most, new Terms().add(row, 1));
        return row;
    }

    private int[] teamOf(ColumnList list, int column) {
        Arrays.setAll(team, place -> list.member(column, place));
        Arrays.sort(team);
        return team;
    }
}

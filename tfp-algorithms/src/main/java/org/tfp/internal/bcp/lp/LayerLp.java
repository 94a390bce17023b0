package org.tfp.internal.bcp.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tfp.internal.bcp.node.AnsweringCuts;
import org.tfp.internal.bcp.node.ColumnList;
import org.tfp.internal.bcp.node.FractionalSolution;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.collections.Hashes;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.lp.CheckedLp;
import org.tfp.internal.lp.SparseProgram;
import org.tfp.internal.lp.Terms;
import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.mip.Limits;

/**
 * Node relaxations on the backend. One model serves node after node, so each starts from the last basis: columns that a
 * node does not allow are fixed at 0 and cuts that it does not have are relaxed, until so much is idle that the model
 * is begun again.
 */
final class LayerLp implements NodeLpSolver, AutoCloseable {
    private static final int ABSENT = -1;

    // Solvers spend time on idle columns and rows at every solve, and a cold start costs about ten warm ones.
    private static final int MOST_IDLE_COLUMNS_PER_SEAT = 30;
    private static final int MOST_IDLE_CUTS = 100;

    // What leaving a row unmet costs, in spreads of the scores for each seat of a team.
    private static final double PENALTY = 200;

    private final ScaledInstance scaled;
    private final CheckedLp lp;
    private final Limits limits;
    private final Terms terms = new Terms();
    private final int seats;
    private final int teamSize;

    // By column of the model: its key, its place in the node's list, and its members with their utilities.
    private long[] keys = new long[256];
    private final IntList sources = new IntList();
    private final IntList members = new IntList();
    private final IntList utilities = new IntList();

    /** Open addressing: each entry is a column of the model, counted from 1. */
    private int[] table = new int[1 << 10];

    private final Map<AnsweringCuts.Original, Integer> rowOfCut = new HashMap<>();
    private final List<AnsweringCuts.Original> cutsByRow = new ArrayList<>();
    private final BitSet activeRows = new BitSet();
    private final IntList nodeRows = new IntList();

    /** By seat: the row and the threshold of each cut that it is in. */
    private final IntList[] cutsOf;

    private long work;

    LayerLp(Run run) {
        scaled = run.scaled();
        seats = scaled.seats();
        teamSize = scaled.teamSize();
        lp = new CheckedLp(run.backend(), scaled.scoreSpread());
        limits = Limits.none().withCancellation(run::isOver);
        cutsOf = IntList.lists(seats);
    }

    @Override
    public int load(Node node, boolean[] inCore) {
        int held = match(node.columns, inCore);
        if (lp.rows() == 0
                || sources.size - held > MOST_IDLE_COLUMNS_PER_SEAT * seats
                || cutsByRow.size() - node.cuts.count > MOST_IDLE_CUTS) {
            return restart(node, inCore);
        }
        loadRows(node);
        return held;
    }

    @Override
    public void loadNewCuts(Node node) {
        for (int cut = nodeRows.size; cut < node.cuts.count; cut++) {
            int row = rowOfCut.computeIfAbsent(node.cuts.original(cut), this::addCut);
            nodeRows.add(row);
            activeRows.set(row);
            lp.setRowBounds(row, 1, SparseProgram.FREE);
        }
    }

    @Override
    public void addColumns(Node node, IntList columns) {
        ColumnList list = node.columns;
        for (int index = 0; index < columns.size; index++) {
            int column = columns.values[index];
            terms.clear().add(seats, list.breaches(column));
            for (int place = 0; place < teamSize; place++) {
                int seat = list.member(column, place);
                int utility = list.slotUtilities[list.slots[column * teamSize + place]];
                members.add(seat);
                utilities.add(utility);
                terms.add(seat, 1);
                for (int entry = 0; entry < cutsOf[seat].size; entry += 2) {
                    terms.add(cutsOf[seat].values[entry], utility > cutsOf[seat].values[entry + 1] ? 1 : 0);
                }
            }
            register(lp.addColumn(list.totals[column], 1, terms), key(list, column));
            sources.add(column);
        }
    }

    @Override
    public Outcome solve(Node node, double cutoff) {
        CheckedLp.Outcome outcome = lp.solve(limits);
        work += 10_000 + lp.entries() + 1500 * lp.iterations();
        if (outcome != CheckedLp.Outcome.OPTIMAL) {
            return Outcome.UNFINISHED;
        }
        Arrays.setAll(node.prices, seat -> node.priceOf(lp.dual(seat), MOST_CUTS));
        node.breachPrice = node.rationsBreaches() ? node.priceOf(lp.dual(seats), MOST_CUTS) : 0;
        for (int cut = 0; cut < node.cuts.count; cut++) {
            node.cuts.weights[cut] = -node.priceOf(lp.dual(nodeRows.values[cut]), MOST_CUTS);
        }
        return Outcome.OPTIMAL;
    }

    @Override
    public void readSolution(Node node, FractionalSolution solution) {
        for (int column = 0; column < sources.size; column++) {
            if (sources.values[column] != ABSENT) {
                solution.add(node.columns, sources.values[column], lp.value(column));
            }
        }
    }

    @Override
    public long work() {
        return work;
    }

    @Override
    public void close() {
        lp.close();
    }

    /** Finds the model's columns in the node's list, and fixes the others at 0. */
    private int match(ColumnList list, boolean[] inCore) {
        Arrays.fill(sources.values, 0, sources.size, ABSENT);
        int held = 0;
        for (int column = 0; column < list.count; column++) {
            int found = table[find(key(list, column))] - 1;
            if (found >= 0) {
                sources.values[found] = column;
                inCore[column] = true;
                held++;
            }
        }
        for (int column = 0; column < sources.size; column++) {
            if (members.values[column * teamSize] != ABSENT) {
                lp.setBounds(column, 0, sources.values[column] == ABSENT ? 0 : 1);
            }
        }
        work += 2L * list.count;
        return held;
    }

    /** Artificial columns, which meet one row each at a high cost, keep every core feasible. */
    private int restart(Node node, boolean[] inCore) {
        lp.clear();
        Arrays.fill(inCore, 0, node.columns.count, false);
        Arrays.fill(table, 0);
        Stream.concat(Stream.of(sources, members, utilities), Arrays.stream(cutsOf))
                .forEach(list -> list.size = 0);
        rowOfCut.clear();
        cutsByRow.clear();
        activeRows.clear();
        for (int seat = 0; seat < seats; seat++) {
            addArtificial(lp.addRow(0, 0, terms.clear()), seat < scaled.people() ? 1 : scaled.mostTeams() * teamSize);
        }
        lp.addRow(-SparseProgram.FREE, SparseProgram.FREE, terms.clear());
        loadRows(node);
        return 0;
    }

    private void loadRows(Node node) {
        for (int seat = 0; seat < seats; seat++) {
            lp.setRowBounds(seat, node.unseated[seat], node.unseated[seat]);
        }
        lp.setRowBounds(seats, -SparseProgram.FREE, node.rationsBreaches() ? node.breachesLeft : SparseProgram.FREE);
        activeRows.stream().forEach(row -> lp.setRowBounds(row, 0, SparseProgram.FREE));
        activeRows.clear();
        nodeRows.size = 0;
        loadNewCuts(node);
    }

    private int addCut(AnsweringCuts.Original cut) {
        int[] thresholds = new int[seats];
        Arrays.fill(thresholds, Integer.MAX_VALUE);
        cut.forEach((seat, threshold) -> {
            thresholds[seat] = threshold;
            cutsOf[seat].add(lp.rows());
            cutsOf[seat].add(threshold);
        });
        terms.clear();
        for (int entry = 0; entry < members.size; entry++) {
            if (members.values[entry] != ABSENT && utilities.values[entry] > thresholds[members.values[entry]]) {
                terms.add(entry / teamSize, 1);
            }
        }
        int row = lp.addRow(1, SparseProgram.FREE, terms);
        cutsByRow.add(cut);
        addArtificial(row, 1);
        return row;
    }

    private void addArtificial(int row, int most) {
        lp.addColumn(
                -(long) (PENALTY * teamSize * scaled.scoreSpread()),
                most,
                terms.clear().add(row, 1));
        sources.add(ABSENT);
        for (int place = 0; place < teamSize; place++) {
            members.add(ABSENT);
            utilities.add(0);
        }
    }

    /** The same in any order of the members. A clash could only spoil the duals, which are not trusted. */
    private long key(ColumnList list, int column) {
        long sum = 0;
        for (int place = 0; place < teamSize; place++) {
            sum += Hashes.mix(list.member(column, place));
        }
        return sum;
    }

    private int find(long key) {
        int place = (int) (key >>> 32) & (table.length - 1);
        while (table[place] != 0 && keys[table[place] - 1] != key) {
            place = (place + 1) & (table.length - 1);
        }
        return place;
    }

    private void register(int column, long key) {
        if (column >= keys.length) {
            keys = Arrays.copyOf(keys, 2 * column);
        }
        keys[column] = key;
        if (4 * column >= table.length) {
            int[] old = table;
            table = new int[Integer.highestOneBit(16 * column)];
            Arrays.stream(old).filter(entry -> entry > 0).forEach(entry -> table[find(keys[entry - 1])] = entry);
        }
        table[find(key)] = column + 1;
    }
}

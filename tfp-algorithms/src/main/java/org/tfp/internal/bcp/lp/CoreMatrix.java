package org.tfp.internal.bcp.lp;

import java.util.Arrays;
import org.tfp.internal.bcp.node.AnsweringCuts;
import org.tfp.internal.bcp.node.ColumnList;
import org.tfp.internal.bcp.node.Node;
import org.tfp.internal.simplex.Matrix;

/**
 * The rows of an enumerated node's relaxation over a core of its columns: one for each open seat, one for the breaches if
 * they are rationed, then one for each cut.
 *
 * <p>A seat's cuts split its utilities into steps, and a column meets the seat's row and those of all lower steps. So a
 * row vector times a column is one table look-up for each member, however many cuts there are.
 */
final class CoreMatrix implements Matrix {
    /** The source of the variable that takes up the breaches not used. */
    private static final int UNUSED = Integer.MIN_VALUE;

    private final int teamSize;
    private final int mostCuts;
    private final int[] rowOfSeat;
    private final int[] firstStep;
    private final int[] filled;

    // Step 0 is worth nothing, and step 1 + c is the surplus of cut c.
    private final int[] stepRows;
    private final int[] stepSlots;
    private final int[] stepBases;
    private final double[] stepValues;
    private int stepCount;
    private int[] stepOfSlot = {};

    /** By place in the team, and then by variable. */
    private final int[][] steps;

    /** By variable: its column in the node's list, or {@code -1 - c} for the surplus of cut c, or {@link #UNUSED}. */
    private int[] sources = {};

    private int variables;
    private int seatRows;
    private int cutRows;
    private boolean rationed;
    private int[] breaches = {};
    private double breachValue;

    CoreMatrix(int seats, int teamSize, int mostCuts) {
        this.teamSize = teamSize;
        this.mostCuts = mostCuts;
        rowOfSeat = new int[seats];
        firstStep = new int[seats + 1];
        filled = new int[seats];
        steps = new int[teamSize][0];
        int mostSteps = 1 + mostCuts + seats + mostCuts * teamSize;
        stepRows = new int[mostSteps];
        stepSlots = new int[mostSteps];
        stepBases = new int[mostSteps];
        stepValues = new double[mostSteps];
    }

    void reset(Node node) {
        variables = 0;
        seatRows = 0;
        cutRows = 0;
        for (int seat = 0; seat < rowOfSeat.length; seat++) {
            rowOfSeat[seat] = node.unseated[seat] > 0 ? seatRows++ : -1;
        }
        rationed = node.rationsBreaches();
        if (stepOfSlot.length < node.columns.slotCount()) {
            stepOfSlot = new int[node.columns.slotCount()];
        }
    }

    int variables() {
        return variables;
    }

    int rowOfSeat(int seat) {
        return rowOfSeat[seat];
    }

    int rowOfBreaches() {
        return seatRows;
    }

    int rowOfCut(int cut) {
        return seatRows + (rationed ? 1 : 0) + cut;
    }

    int cutRows() {
        return cutRows;
    }

    /** The variable's column in the node's list; negative for a surplus. */
    int source(int variable) {
        return sources[variable];
    }

    /** Takes in all of the node's cuts as rows. */
    void loadCuts(Node node) {
        AnsweringCuts cuts = node.cuts;
        ColumnList list = node.columns;
        cutRows = cuts.count;
        Arrays.fill(filled, 0);
        for (int cut = 0; cut < cuts.count; cut++) {
            for (int entry = cut * teamSize; entry < cut * teamSize + cuts.sizes[cut]; entry++) {
                filled[cuts.seats[entry]]++;
            }
        }
        stepCount = 1 + mostCuts;
        for (int seat = 0; seat < filled.length; seat++) {
            firstStep[seat] = stepCount;
            if (rowOfSeat[seat] >= 0) {
                Arrays.fill(stepBases, stepCount, stepCount + 1 + filled[seat], stepCount);
                stepRows[stepCount] = rowOfSeat[seat];
                stepSlots[stepCount] = list.firstSlot[seat];
                stepCount += 1 + filled[seat];
            }
            filled[seat] = 1;
        }
        firstStep[filled.length] = stepCount;
        for (int cut = 0; cut < cuts.count; cut++) {
            for (int entry = cut * teamSize; entry < cut * teamSize + cuts.sizes[cut]; entry++) {
                int seat = cuts.seats[entry];
                insertStep(seat, list.firstSlotAbove(seat, cuts.thresholds[entry]), rowOfCut(cut));
            }
        }
        for (int step = 1 + mostCuts; step < stepCount; step++) {
            int end = step + 1 < stepCount ? stepSlots[step + 1] : list.slotCount();
            Arrays.fill(stepOfSlot, stepSlots[step], end, step);
        }
        for (int variable = 0; variable < variables; variable++) {
            if (sources[variable] >= 0) {
                mapSteps(list, variable);
            }
        }
    }

    void addTeam(ColumnList list, int column) {
        int variable = newVariable(column);
        breaches[variable] = rationed ? list.breaches(column) : 0;
        mapSteps(list, variable);
    }

    void addUnusedBreach() {
        int variable = newVariable(UNUSED);
        breaches[variable] = 1;
    }

    void addSurplus(int cut) {
        int variable = newVariable(-1 - cut);
        steps[0][variable] = 1 + cut;
    }

    @Override
    public void multiply(double[] rowVector, double[] products) {
        select(rowVector);
        Arrays.fill(products, 0, variables, 0);
        for (int variable = 0; variable < variables && rationed; variable++) {
            products[variable] = breaches[variable] * breachValue;
        }
        for (int[] atPlace : steps) {
            for (int variable = 0; variable < variables; variable++) {
                products[variable] += stepValues[atPlace[variable]];
            }
        }
    }

    private void select(double[] rowVector) {
        for (int cut = 0; cut < cutRows; cut++) {
            stepValues[1 + cut] = -rowVector[rowOfCut(cut)];
        }
        breachValue = rationed ? rowVector[seatRows] : 0;
        for (int step = 1 + mostCuts; step < stepCount; step++) {
            int row = stepRows[step];
            stepValues[step] = rowVector[row] + (row < seatRows ? 0 : stepValues[step - 1]);
        }
    }

    @Override
    public void addColumn(int variable, double factor, double[] byRow) {
        if (rationed) {
            byRow[rowOfBreaches()] += factor * breaches[variable];
        }
        if (sources[variable] >= 0) {
            for (int[] atPlace : steps) {
                for (int step = stepBases[atPlace[variable]]; step <= atPlace[variable]; step++) {
                    byRow[stepRows[step]] += factor;
                }
            }
        } else if (sources[variable] != UNUSED) {
            byRow[rowOfCut(-1 - sources[variable])] -= factor;
        }
    }

    private void insertStep(int seat, int slot, int row) {
        int step = firstStep[seat] + filled[seat]++;
        for (; stepSlots[step - 1] > slot; step--) {
            stepSlots[step] = stepSlots[step - 1];
            stepRows[step] = stepRows[step - 1];
        }
        stepSlots[step] = slot;
        stepRows[step] = row;
    }

    private void mapSteps(ColumnList list, int variable) {
        for (int place = 0; place < teamSize; place++) {
            steps[place][variable] = stepOfSlot[list.slots[sources[variable] * teamSize + place]];
        }
    }

    private int newVariable(int source) {
        if (variables == sources.length) {
            sources = Arrays.copyOf(sources, 2 * variables + 64);
            Arrays.setAll(steps, place -> Arrays.copyOf(steps[place], sources.length));
            breaches = Arrays.copyOf(breaches, sources.length);
        }
        if (source < 0) {
            for (int[] atPlace : steps) {
                atPlace[variables] = 0;
            }
            breaches[variables] = 0;
        }
        sources[variables] = source;
        return variables++;
    }
}

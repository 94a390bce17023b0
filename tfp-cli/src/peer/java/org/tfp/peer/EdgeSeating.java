package org.tfp.peer;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.problem.Tally;

/** For sparse scores: a variable for each person and team, and for each edge of the network and team. */
final class EdgeSeating implements Seating {
    private final CpModel model;
    private final ScaledInstance scaled;
    private final Network network;
    private final int teams;

    /** People by falling degree. Teams are numbered by their first member in this order, which breaks symmetry. */
    private final int[] order;

    private final BoolVar[][] inTeam;
    private final BoolVar[] teamIsShort;
    private final BoolVar[] inShortTeam;

    /** By person, neighbour and team. The two ends of an edge share its variables. */
    private final BoolVar[][][] bothInTeam;

    EdgeSeating(CpModel model, ScaledInstance scaled, Network network) {
        this.model = model;
        this.scaled = scaled;
        this.network = network;
        teams = scaled.mostTeams();
        order = IntStream.range(0, scaled.people())
                .boxed()
                .sorted(Comparator.comparingInt(person -> -network.neighbours[person].length))
                .mapToInt(person -> person)
                .toArray();
        inTeam = new BoolVar[order.length][];
        Arrays.setAll(inTeam, person -> booleans(teams));
        teamIsShort = booleans(teams);
        inShortTeam = booleans(order.length);
        bothInTeam = new BoolVar[order.length][][];
        for (int rank = 0; rank < order.length; rank++) {
            model.addExactlyOne(inTeam[order[rank]]);
            for (int team = rank + 1; team < teams; team++) {
                model.addEquality(inTeam[order[rank]][team], 0);
            }
        }
        IntStream.range(0, teams).forEach(this::addTeam);
        IntStream.range(0, order.length).forEach(this::addEdges);
    }

    static long variables(ScaledInstance scaled, Network network) {
        long ends =
                Arrays.stream(network.neighbours).mapToLong(own -> own.length).sum();
        return (scaled.people() + ends / 2) * scaled.mostTeams();
    }

    @Override
    public LinearExpr utility(int person) {
        LinearExprBuilder sum = LinearExpr.newBuilder()
                .add(network.baseUtility(person, scaled.teamSize()))
                .addTerm(inShortTeam[person], gainIfShort(person));
        for (int index = 0; index < bothInTeam[person].length; index++) {
            sum.addTerm(LinearExpr.sum(bothInTeam[person][index]), network.given[person][index]);
        }
        return sum.build();
    }

    @Override
    public int[][] teams(ToLongFunction<LinearArgument> valueOf) {
        return IntStream.range(0, teams)
                .mapToObj(team -> IntStream.range(0, order.length)
                        .filter(person -> valueOf.applyAsLong(inTeam[person][team]) == 1)
                        .toArray())
                .map(scaled.padding()::pad)
                .toArray(int[][]::new);
    }

    @Override
    public void hint(int[][] formation) {
        int[] teamOf = Seating.teamOf(formation, order.length);
        int[] numbered =
                Arrays.stream(order).map(person -> teamOf[person]).distinct().toArray();
        boolean[] isShort = new boolean[teams];
        for (int team = 0; team < teams; team++) {
            int hinted = numbered[team];
            isShort[hinted] = scaled.padding().size(formation[hinted]) < scaled.teamSize();
            model.addHint(teamIsShort[team], isShort[hinted]);
            for (int person = 0; person < order.length; person++) {
                model.addHint(inTeam[person][team], teamOf[person] == hinted);
                int[] neighbours = network.neighbours[person];
                for (int index = 0; index < neighbours.length && neighbours[index] < person; index++) {
                    boolean both = teamOf[person] == hinted && teamOf[neighbours[index]] == hinted;
                    model.addHint(bothInTeam[person][index][team], both);
                }
            }
        }
        IntStream.range(0, order.length).forEach(person -> model.addHint(inShortTeam[person], isShort[teamOf[person]]));
    }

    private void addTeam(int team) {
        LinearExprBuilder seats = LinearExpr.newBuilder().add(teamIsShort[team]);
        for (int person = 0; person < order.length; person++) {
            seats.add(inTeam[person][team]);
            if (gainIfShort(person) != 0) {
                model.addEquality(inShortTeam[person], teamIsShort[team]).onlyEnforceIf(inTeam[person][team]);
            }
        }
        model.addEquality(seats, scaled.teamSize());
        for (Tally row : Support.ruleRows(scaled)) {
            LinearExprBuilder sum = LinearExpr.newBuilder();
            row.weights().forEach((person, weight) -> sum.addTerm(inTeam[person][team], weight));
            model.addLinearConstraint(sum, row.min(), row.max());
        }
    }

    private void addEdges(int person) {
        int[] neighbours = network.neighbours[person];
        bothInTeam[person] = new BoolVar[neighbours.length][];
        LinearExprBuilder withNeighbours = LinearExpr.newBuilder();
        for (int index = 0; index < neighbours.length; index++) {
            int other = neighbours[index];
            BoolVar[] both = other < person
                    ? bothInTeam[other][Arrays.binarySearch(network.neighbours[other], person)]
                    : booleans(teams);
            bothInTeam[person][index] = both;
            withNeighbours.addSum(both);
            for (int team = 0; team < teams && other > person; team++) {
                model.addImplication(both[team], inTeam[person][team]);
                model.addImplication(both[team], inTeam[other][team]);
                model.addBoolOr(List.<Literal>of(both[team], inTeam[person][team].not(), inTeam[other][team].not()));
            }
        }
        model.addLessOrEqual(withNeighbours, scaled.teamSize() - 1);
    }

    private long gainIfShort(int person) {
        int smallest = scaled.padding().allowed().smallest();
        return (long) network.baseUtility(person, smallest) - network.baseUtility(person, scaled.teamSize());
    }

    private BoolVar[] booleans(int count) {
        return IntStream.range(0, count).mapToObj(index -> model.newBoolVar("")).toArray(BoolVar[]::new);
    }
}

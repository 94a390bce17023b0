package org.tfp.peer;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.ScaledInstance;

/** A variable for each person and team, and for each edge of the network. It takes any sizes, rules and requests. */
final class EdgeSeating implements Seating {
    private final ScaledInstance scaled;
    private final TeamSlots slots;
    private final LinearExpr[] utilities;
    private final LinearExpr breaches;

    EdgeSeating(CpModel model, ScaledInstance scaled, Network network) {
        this.scaled = scaled;
        int[] byFallingDegree = IntStream.range(0, scaled.people())
                .boxed()
                .sorted(Comparator.comparingInt(person -> -network.neighbours[person].length))
                .mapToInt(person -> person)
                .toArray();
        slots = new TeamSlots(model, scaled, byFallingDegree);
        utilities = new LinearExpr[scaled.people()];
        Arrays.setAll(utilities, person -> addEdges(person, network));
        breaches =
                new ClauseRows(slots, scaled.clauses().rules(), scaled.clauses().requests()).breaches();
    }

    /** The people and the edges, each times the teams. */
    static long size(ScaledInstance scaled, Network network) {
        long ends =
                Arrays.stream(network.neighbours).mapToLong(own -> own.length).sum();
        return (scaled.people() + ends / 2) * scaled.mostTeams();
    }

    @Override
    public LinearExpr utility(int person) {
        return utilities[person];
    }

    @Override
    public LinearExpr breaches() {
        return breaches;
    }

    @Override
    public int[][] teams(ToLongFunction<LinearArgument> valueOf) {
        return IntStream.range(0, slots.count)
                .mapToObj(team -> IntStream.range(0, scaled.people())
                        .filter(person -> valueOf.applyAsLong(slots.inTeam[person][team]) == 1)
                        .toArray())
                .filter(team -> team.length > 0)
                .map(scaled.padding()::pad)
                .toArray(int[][]::new);
    }

    @Override
    public void hint(int[][] formation) {
        slots.hint(formation);
    }

    /** Returns the person's utility. */
    private LinearExpr addEdges(int person, Network network) {
        int largest = scaled.teamSize();
        int smallest = scaled.padding().allowed().smallest();
        LinearExprBuilder utility = LinearExpr.newBuilder().add(network.baseUtility(person, largest));
        long perEmptySeat = smallest == largest
                ? 0
                : (long) network.baseUtility(person, largest - 1) - network.baseUtility(person, largest);
        if (perEmptySeat != 0) {
            utility.add(perEmptySeat * largest).addTerm(slots.sizeAround(person, smallest, largest), -perEmptySeat);
        }
        LinearExprBuilder withNeighbours = LinearExpr.newBuilder();
        for (int index = 0; index < network.neighbours[person].length; index++) {
            LinearArgument together = slots.together(person, network.neighbours[person][index]);
            withNeighbours.add(together);
            utility.addTerm(together, network.given[person][index]);
        }
        slots.model.addLessOrEqual(withNeighbours, largest - 1);
        return utility.build();
    }
}

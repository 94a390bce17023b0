package org.tfp.peer;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.problem.Tally;

/** A variable for every pair that may share a team, kept transitive. It takes only {@link Support#isPlain plain} instances. */
final class PairSeating implements Seating {
    private final CpModel model;
    private final ScaledInstance scaled;
    private final Literal[][] together;

    PairSeating(CpModel model, ScaledInstance scaled) {
        this.model = model;
        this.scaled = scaled;
        // Each empty seat has a row of its own.
        int seats = scaled.mostTeams() * scaled.teamSize();
        together = new Literal[seats][seats];
        for (int seat = 0; seat < together.length; seat++) {
            together[seat][seat] = model.trueLiteral();
            for (int other = 0; other < seat; other++) {
                together[seat][other] = other >= scaled.people() ? model.falseLiteral() : model.newBoolVar("");
                together[other][seat] = together[seat][other];
            }
        }
        for (int seat = 0; seat < together.length; seat++) {
            model.addEquality(LinearExpr.sum(together[seat]), scaled.teamSize());
            addTransitivity(seat);
        }
        scaled.clauses().rules().stream()
                .flatMap(clause -> clause.tallies().stream())
                .flatMap(tally -> tally.linearRows().stream())
                .forEach(this::addRule);
    }

    @Override
    public LinearExpr utility(int person) {
        return LinearExpr.weightedSum(
                together[person],
                IntStream.range(0, together.length)
                        .mapToLong(seat -> scaled.scoresBy(person)[Math.min(seat, scaled.people())])
                        .toArray());
    }

    @Override
    public int[][] teams(ToLongFunction<LinearArgument> valueOf) {
        List<int[]> teams = new ArrayList<>();
        for (int seat = 0; seat < together.length; seat++) {
            Literal[] row = together[seat];
            int[] team = IntStream.range(0, row.length)
                    .filter(other -> valueOf.applyAsLong(row[other]) == 1)
                    .toArray();
            if (team[0] == seat) {
                teams.add(scaled.padding().pad(team));
            }
        }
        return teams.toArray(int[][]::new);
    }

    @Override
    public void hint(int[][] teams) {
        int[] teamOf = IntStream.concat(
                        Arrays.stream(Seating.teamOf(teams, scaled.people())),
                        IntStream.range(0, teams.length)
                                .filter(team -> scaled.padding().size(teams[team]) < scaled.teamSize()))
                .toArray();
        for (int seat = 0; seat < together.length; seat++) {
            for (int other = 0; other < Math.min(seat, scaled.people()); other++) {
                model.addHint(together[seat][other], teamOf[seat] == teamOf[other]);
            }
        }
    }

    private void addTransitivity(int middle) {
        for (int one = 0; one < together.length; one++) {
            for (int other = 0; other < one; other++) {
                if (one != middle && other != middle) {
                    model.addBoolOr(
                            List.of(together[middle][one].not(), together[middle][other].not(), together[one][other]));
                }
            }
        }
    }

    private void addRule(Tally tally) {
        for (int person = 0; person < scaled.people(); person++) {
            Literal[] teammates = together[person];
            LinearExprBuilder sum = LinearExpr.newBuilder();
            tally.weights().forEach((other, weight) -> sum.addTerm(teammates[other], weight));
            model.addLinearConstraint(sum, tally.min(), tally.max());
        }
    }
}

package org.tfp.peer;

import com.google.ortools.sat.BoolVar;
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
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.scaled.ScaledInstance;

/** A variable for every legal team. The relaxation is tight, but there must be few enough teams to list. */
final class PartitionSeating implements Seating {
    private final CpModel model;
    private final ScaledInstance scaled;
    private final TeamCheck check;
    private final List<int[]> teams = new ArrayList<>();
    private final List<BoolVar> chosen = new ArrayList<>();
    private final List<List<Integer>> byPerson = new ArrayList<>();
    private final LinearExprBuilder breaches = LinearExpr.newBuilder();

    PartitionSeating(CpModel model, ScaledInstance scaled) {
        this.model = model;
        this.scaled = scaled;
        check = new TeamCheck(scaled.clauses());
        IntStream.range(0, scaled.people()).forEach(person -> byPerson.add(new ArrayList<>()));
        for (int size : scaled.padding().sizes()) {
            list(new int[size], 0, 0);
        }
        byPerson.forEach(
                own -> model.addExactlyOne(own.stream().map(chosen::get).toArray(Literal[]::new)));
        Support.limitTeams(model, scaled, size -> IntStream.range(0, teams.size())
                .filter(column -> scaled.padding().size(teams.get(column)) == size)
                .mapToObj(chosen::get)
                .toList());
    }

    @Override
    public LinearExpr breaches() {
        return breaches.build();
    }

    @Override
    public LinearExpr utility(int person) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        byPerson.get(person)
                .forEach(column -> sum.addTerm(chosen.get(column), scaled.utility(teams.get(column), person)));
        return sum.build();
    }

    @Override
    public int[][] teams(ToLongFunction<LinearArgument> valueOf) {
        return IntStream.range(0, teams.size())
                .filter(column -> valueOf.applyAsLong(chosen.get(column)) == 1)
                .mapToObj(teams::get)
                .toArray(int[][]::new);
    }

    @Override
    public void hint(int[][] formation) {
        int[] teamOf = Seating.teamOf(formation, scaled.people());
        int[][] padded = Arrays.stream(formation).map(scaled.padding()::pad).toArray(int[][]::new);
        for (int column = 0; column < teams.size(); column++) {
            int[] team = teams.get(column);
            model.addHint(chosen.get(column), Arrays.equals(team, padded[teamOf[team[0]]]));
        }
    }

    private void list(int[] members, int filled, int from) {
        if (filled < members.length) {
            for (int person = from; person <= scaled.people() - members.length + filled; person++) {
                members[filled] = person;
                list(members, filled + 1, person + 1);
            }
            return;
        }
        int count = check.breaches(members);
        if (count != TeamCheck.ILLEGAL) {
            int[] team = scaled.padding().pad(members);
            Arrays.stream(members).forEach(person -> byPerson.get(person).add(teams.size()));
            teams.add(team);
            BoolVar variable = model.newBoolVar("");
            chosen.add(variable);
            breaches.addTerm(variable, count);
        }
    }
}

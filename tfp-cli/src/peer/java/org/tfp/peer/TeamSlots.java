package org.tfp.peer;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * Numbered teams, of which the last may stay unused, and a variable for each person and team. Every variable is made
 * with its value in any formation, so that a hint is always complete.
 */
final class TeamSlots {
    final CpModel model;
    final int count;

    /** By person and team. */
    final BoolVar[][] inTeam;

    final Literal[] used;

    /** Teams are numbered by their first member in this order, which breaks symmetry. */
    private final int[] order;

    private final Map<List<Integer>, BoolVar> pairs = new HashMap<>();
    private final List<LinearExpr> sizes = new ArrayList<>();
    private final List<Hinted> variables = new ArrayList<>();

    /** A formation as the members of each numbered team, and the team of each person. */
    @SuppressWarnings("ArrayRecordComponent")
    record Numbered(int[][] teams, int[] teamOf) {}

    private record Hinted(IntVar variable, ToLongFunction<Numbered> value) {}

    TeamSlots(CpModel model, ScaledInstance scaled, int[] order) {
        this.model = model;
        this.order = order;
        count = scaled.mostTeams();
        inTeam = new BoolVar[order.length][count];
        for (int rank = 0; rank < order.length; rank++) {
            int person = order[rank];
            Arrays.setAll(inTeam[person], team -> bool(formation -> formation.teamOf()[person] == team));
            model.addExactlyOne(inTeam[person]);
            for (int team = rank + 1; team < count; team++) {
                model.addEquality(inTeam[person][team], 0);
            }
        }
        used = new Literal[count];
        Map<Integer, List<BoolVar>> bySize = new HashMap<>();
        for (int team = 0; team < count; team++) {
            addSizes(team, scaled, bySize);
        }
        Support.limitTeams(model, scaled, bySize::get);
    }

    BoolVar bool(Predicate<Numbered> value) {
        BoolVar variable = model.newBoolVar("");
        variables.add(new Hinted(variable, formation -> value.test(formation) ? 1 : 0));
        return variable;
    }

    /** The size of this person's team. */
    IntVar sizeAround(int person, int smallest, int largest) {
        IntVar size = model.newIntVar(smallest, largest, "");
        variables.add(new Hinted(size, formation -> formation.teams()[formation.teamOf()[person]].length));
        for (int team = 0; team < count; team++) {
            model.addEquality(size, sizes.get(team)).onlyEnforceIf(inTeam[person][team]);
        }
        return size;
    }

    /** Whether two people share a team. */
    BoolVar together(int one, int other) {
        return pairs.computeIfAbsent(List.of(Math.min(one, other), Math.max(one, other)), absent -> {
            BoolVar together =
                    bool(formation -> formation.teamOf()[one] == formation.teamOf()[other]);
            for (int team = 0; team < count; team++) {
                Literal first = inTeam[one][team];
                Literal second = inTeam[other][team];
                model.addBoolOr(List.of(first.not(), second.not(), together));
                model.addBoolOr(List.of(together.not(), first.not(), second));
                model.addBoolOr(List.of(together.not(), second.not(), first));
            }
            return together;
        });
    }

    void hint(int[][] padded) {
        int[] given = Seating.teamOf(padded, order.length);
        int[] firstMet =
                Arrays.stream(order).map(person -> given[person]).distinct().toArray();
        int[][] teams = new int[count][];
        Arrays.setAll(
                teams,
                team -> team < firstMet.length
                        ? Arrays.stream(padded[firstMet[team]])
                                .filter(seat -> seat < order.length)
                                .toArray()
                        : new int[0]);
        Numbered formation = new Numbered(teams, Seating.teamOf(teams, order.length));
        variables.forEach(
                hinted -> model.addHint(hinted.variable(), hinted.value().applyAsLong(formation)));
    }

    private void addSizes(int team, ScaledInstance scaled, Map<Integer, List<BoolVar>> bySize) {
        List<Literal> choices = new ArrayList<>();
        LinearExprBuilder size = LinearExpr.newBuilder();
        for (int each : scaled.padding().sizes()) {
            BoolVar chosen = bool(formation -> formation.teams()[team].length == each);
            bySize.computeIfAbsent(each, absent -> new ArrayList<>()).add(chosen);
            choices.add(chosen);
            size.addTerm(chosen, each);
        }
        used[team] = bool(formation -> formation.teams()[team].length > 0);
        choices.add(used[team].not());
        model.addExactlyOne(choices);
        if (team < scaled.fewestTeams()) {
            model.addEquality(used[team], 1);
        } else {
            model.addImplication(used[team], used[team - 1]);
        }
        sizes.add(size.build());
        model.addEquality(
                LinearExpr.sum(IntStream.range(0, order.length)
                        .mapToObj(person -> inTeam[person][team])
                        .toArray(BoolVar[]::new)),
                size);
    }
}

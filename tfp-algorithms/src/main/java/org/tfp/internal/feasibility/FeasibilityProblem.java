package org.tfp.internal.feasibility;

import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tfp.internal.rules.ClauseTable;
import org.tfp.internal.rules.Padding;
import org.tfp.internal.rules.PlaceSlots;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.problem.Clause;
import org.tfp.problem.Instance;
import org.tfp.problem.Tally;
import org.tfp.problem.TeamRule;

/** People to share out among teams of the allowed sizes, each of which must keep every rule. */
record FeasibilityProblem(Padding padding, ClauseTable table, PlaceSlots places) {
    static FeasibilityProblem of(Instance instance, List<TeamRule> rules) {
        Padding padding = new Padding(instance.allowedSizes(), instance.people().size());
        return of(
                padding,
                rules.stream().map(rule -> rule.clause(instance)).toList(),
                new PlaceSlots(instance, rules, padding));
    }

    private static FeasibilityProblem of(Padding padding, List<Clause> rules, PlaceSlots places) {
        return new FeasibilityProblem(
                padding, new ClauseTable(padding.people(), padding.teamSize(), rules, List.of()), places);
    }

    boolean allows(int[][] teams) {
        return new TeamCheck(table).breaches(teams, places) != TeamCheck.ILLEGAL;
    }

    /** The problem without the rules that tell many people apart: weighted ones first, then those on a few people. */
    List<FeasibilityProblem> relaxations() {
        List<Clause> counts = keeping(table.rules(), rule -> hasFewWeights(rule) || tiesTwoPeople(rule));
        List<Clause> broad = keeping(counts, rule -> tiesTwoPeople(rule) || isBroad(rule));
        return Stream.of(table.rules(), counts, broad, keeping(broad, rule -> !tiesTwoPeople(rule)))
                .distinct()
                .skip(1)
                .map(rules -> of(padding, rules, places))
                .toList();
    }

    /** Whether the rule says just that two people share a team. */
    static boolean tiesTwoPeople(Clause rule) {
        return rule.tallies().size() == 1 && rule.tallies().get(0).form() == Tally.Form.TIE;
    }

    private static boolean hasFewWeights(Clause rule) {
        return rule.tallies().stream()
                .allMatch(tally -> new HashSet<>(tally.weights().values()).size() <= 2);
    }

    private boolean isBroad(Clause rule) {
        return rule.tallies().stream()
                .anyMatch(tally -> tally.neverOne()
                        || tally.min() != 0
                        || 2L * tally.weights().size()
                                > padding.allowed().fewestTeams() * Math.min(tally.max(), padding.teamSize()));
    }

    private static List<Clause> keeping(List<Clause> rules, Predicate<Clause> test) {
        return rules.stream().filter(test).toList();
    }
}

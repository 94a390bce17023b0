package org.tfp.peer;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.Constraint;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tfp.problem.Clause;
import org.tfp.problem.Tally;

/** Rules and requests as rows over numbered teams. It sees only their clauses and tallies. */
final class ClauseRows {
    private final TeamSlots slots;
    private final LinearExprBuilder breaches = LinearExpr.newBuilder();

    ClauseRows(TeamSlots slots, List<Clause> rules, List<Clause> requests) {
        this.slots = slots;
        for (Clause rule : rules) {
            for (int team = 0; team < slots.count; team++) {
                enforce(rule, team, List.of());
            }
        }
        for (Clause request : requests) {
            anchor(request).ifPresentOrElse(person -> addAround(person, request), () -> addForEachTeam(request));
        }
    }

    LinearExpr breaches() {
        return breaches.build();
    }

    /** Someone without whom no team can fail the clause, such as the one who made a wish. */
    private static Optional<Integer> anchor(Clause clause) {
        if (clause.tallies().size() != 1
                || clause.mostFailing() > 0
                || clause.tallies().get(0).neverOne()) {
            return Optional.empty();
        }
        Tally tally = clause.tallies().get(0);
        long least = tally.weights().values().stream()
                .mapToLong(weight -> Math.min(weight, 0))
                .sum();
        long most = tally.weights().values().stream()
                .mapToLong(weight -> Math.max(weight, 0))
                .sum();
        return tally.weights().entrySet().stream()
                .filter(own -> least - Math.min(own.getValue(), 0) >= tally.min()
                        && most - Math.max(own.getValue(), 0) <= tally.max())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** One row over that person's teammates, in place of one for each team. */
    private void addAround(int person, Clause request) {
        Tally tally = request.tallies().get(0);
        BoolVar breach = slots.bool(
                formation -> !request.allows(formation.teams()[formation.teamOf()[person]]));
        LinearExprBuilder sum = LinearExpr.newBuilder();
        tally.weights().forEach((other, weight) -> {
            if (other == person) {
                sum.add(weight);
            } else {
                sum.addTerm(slots.together(person, other), weight);
            }
        });
        slots.model.addLinearConstraint(sum, tally.min(), tally.max()).onlyEnforceIf(breach.not());
        breaches.add(breach);
    }

    private void addForEachTeam(Clause request) {
        for (int each = 0; each < slots.count; each++) {
            int team = each;
            BoolVar breach = slots.bool(formation -> formation.teams()[team].length > 0
                    && !request.allows(formation.teams()[team]));
            enforce(request, team, List.of(breach.not()));
            breaches.add(breach);
        }
    }

    private void enforce(Clause clause, int team, List<Literal> conditions) {
        List<Literal> when = new ArrayList<>(conditions);
        if (!clause.allows(new int[0])) {
            when.add(slots.used[team]);
        }
        Literal[] all = when.toArray(Literal[]::new);
        if (clause.mostFailing() == 0) {
            clause.tallies().forEach(tally -> row(tally, team).onlyEnforceIf(all));
            return;
        }
        LinearExprBuilder kept = LinearExpr.newBuilder();
        for (Tally tally : clause.tallies()) {
            BoolVar holds = slots.bool(formation -> tally.allows(formation.teams()[team]));
            row(tally, team).onlyEnforceIf(holds);
            kept.add(holds);
        }
        slots.model
                .addGreaterOrEqual(kept, clause.tallies().size() - clause.mostFailing())
                .onlyEnforceIf(all);
    }

    private Constraint row(Tally tally, int team) {
        if (tally.max() == 0
                && tally.min() <= 0
                && tally.weights().values().stream().allMatch(weight -> weight > 0)) {
            // "None of these people" propagates better as implications than as a sum.
            return slots.model.addBoolAnd(tally.weights().keySet().stream()
                    .map(person -> slots.inTeam[person][team].not())
                    .toList());
        }
        LinearExprBuilder sum = LinearExpr.newBuilder();
        tally.weights().forEach((person, weight) -> sum.addTerm(slots.inTeam[person][team], weight));
        Domain range = new Domain(tally.min(), tally.max());
        return slots.model.addLinearExpressionInDomain(
                sum, tally.neverOne() ? range.intersectionWith(new Domain(1).complement()) : range);
    }
}

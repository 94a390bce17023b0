package org.tfp.internal.formulation;

import java.util.Arrays;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.mip.Constraint;
import org.tfp.mip.Model;
import org.tfp.mip.Variable;

/**
 * What SL and EXP share: the variables z and r, and the rows UP(c). Two sums that every UP row would spell out have
 * variables of their own, which shortens the rows and leaves the relaxation as it is.
 */
final class UpliftPart {
    private final Model model;
    private final ModelSpec spec;
    private final Variable uplift;

    /** By person: the sum of v times z[v]. */
    private final Variable[] utility;

    /** By person, then level: z. */
    private final Variable[][] atLevel;

    /** By person, then level: the sum of z over the higher levels. The top level has none. */
    private final Variable[][] above;

    /** The table gives w for the larger seat of a pair, then the smaller. */
    UpliftPart(Model model, ModelSpec spec, Variable[][] together) {
        this.model = model;
        this.spec = spec;
        ScaledInstance scaled = spec.scaled;
        double most =
                spec.levels.stream().mapToInt(own -> own[own.length - 1]).max().orElse(0);
        uplift = spec.named(model, model.addInteger(0, most * scaled.teamSize(), -spec.upliftWeight), "r");
        utility = new Variable[spec.levels.size()];
        atLevel = new Variable[utility.length][];
        above = new Variable[utility.length][];
        for (int person = 0; person < utility.length; person++) {
            addLevels(person);
            Constraint.Builder scores = Constraint.builder().add(utility[person], -1);
            for (int other = 0; other < spec.seats; other++) {
                if (other != person) {
                    Variable pair = together[Math.max(person, other)][Math.min(person, other)];
                    scores.add(pair, scaled.scoresBy(person)[other]);
                }
            }
            spec.addRow(model, scores.equalTo(0), "scores", person);
        }
    }

    /** UP(c): the uplift is at least the coalition's, unless a member is better off where they are. */
    Constraint row(Coalition coalition) {
        int[] members = coalition.seats();
        double total = (double) spec.scaled.teamUtility(members);
        Constraint.Builder row = Constraint.builder().add(uplift, 1);
        for (int member : members) {
            if (member < utility.length) {
                row.add(utility[member], 1);
                int level = Arrays.binarySearch(spec.levels.get(member), spec.scaled.utility(members, member));
                if (level < above[member].length) {
                    row.add(above[member][level], total);
                }
            }
        }
        return row.atLeast(total);
    }

    void addRow(Coalition coalition) {
        if (spec.hasUplift()) {
            spec.addRow(model, row(coalition), "up", coalition.seats());
        }
    }

    Variable variable() {
        return uplift;
    }

    void startFrom(int[] utilities, long theirUplift) {
        model.setStart(uplift, (double) theirUplift);
        for (int person = 0; person < utility.length; person++) {
            int level = Arrays.binarySearch(spec.levels.get(person), utilities[person]);
            model.setStart(utility[person], utilities[person]);
            model.setStart(atLevel[person][level], 1);
            Arrays.stream(above[person], 0, level).forEach(tail -> model.setStart(tail, 1));
        }
    }

    private void addLevels(int person) {
        int[] levels = spec.levels.get(person);
        int top = levels.length - 1;
        utility[person] = spec.named(model, model.addContinuous(levels[0], levels[top], 0), "v", person);
        atLevel[person] = new Variable[levels.length];
        above[person] = new Variable[top];
        Constraint.Builder one = Constraint.builder();
        Constraint.Builder value = Constraint.builder().add(utility[person], -1);
        for (int level = top; level >= 0; level--) {
            Variable exactly = spec.named(model, model.addBinary(0), "z", person, levels[level]);
            atLevel[person][level] = exactly;
            one.add(exactly, 1);
            value.add(exactly, levels[level]);
            if (level > 0) {
                Variable tail = spec.named(model, model.addContinuous(0, 1, 0), "a", person, levels[level - 1]);
                above[person][level - 1] = tail;
                Constraint.Builder sum = Constraint.builder().add(exactly, 1).add(tail, -1);
                if (level < top) {
                    sum.add(above[person][level], 1);
                }
                spec.addRow(model, sum.equalTo(0), "above", person, levels[level - 1]);
            }
        }
        spec.addRow(model, one.equalTo(1), "one_level", person);
        spec.addRow(model, value.equalTo(0), "level", person);
    }
}

package org.tfp.internal.formulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.mip.Constraint;
import org.tfp.mip.Model;
import org.tfp.mip.Variable;

/** Model SL, without its UP rows: x seats people in numbered teams, and w says which pairs share one. */
public final class SingleLevelModel {
    private final Model model;
    private final ModelSpec spec;

    /** x, by team and then seat. */
    private final Variable[][] seated;

    private final UpliftPart uplift;

    /** Fills an empty model, unless the spec is stopped. */
    public SingleLevelModel(Model model, ModelSpec spec) {
        this.model = model;
        this.spec = spec;
        ScaledInstance scaled = spec.scaled;
        seated = new Variable[scaled.mostTeams()][spec.seats];
        addSeating();
        Variable[][] together = new Variable[spec.seats][];
        for (int seat = 0; seat < together.length; seat++) {
            together[seat] = new Variable[spec.partners(seat)];
            for (int other = 0; other < spec.partners(seat); other++) {
                double value = spec.totalWeight * scaled.pairScores(seat)[other];
                together[seat][other] = spec.named(model, model.addBinary(value), "w", other, seat);
                link(together[seat][other], other, seat);
            }
        }
        uplift = new UpliftPart(model, spec, together);
    }

    public Constraint upliftRow(Coalition coalition) {
        return uplift.row(coalition);
    }

    /** Rows that keep a coalition out of every team. */
    public List<Constraint> barring(Coalition coalition) {
        return Arrays.stream(seated).map(coalition::barredFrom).toList();
    }

    /** The teams of an integral solution. */
    public List<Coalition> teams(ToDoubleFunction<Variable> solution) {
        return Arrays.stream(seated)
                .map(team -> IntStream.range(0, team.length)
                        .filter(seat -> solution.applyAsDouble(team[seat]) > 0.5)
                        .toArray())
                .filter(members -> members.length > 0)
                .map(Coalition::of)
                .toList();
    }

    void addUpliftRow(Coalition coalition) {
        uplift.addRow(coalition);
    }

    private void addSeating() {
        RuleRows rules = new RuleRows(spec.scaled, spec.forExport);
        for (int team = 0; team < seated.length; team++) {
            Constraint.Builder size = Constraint.builder();
            for (int seat = 0; seat < spec.seats; seat++) {
                seated[team][seat] = spec.named(model, model.addBinary(0), "x", seat, team);
                size.add(seated[team][seat], 1);
            }
            Optional<Variable> unused = team < spec.scaled.fewestTeams()
                    ? Optional.empty()
                    : Optional.of(spec.named(model, model.addBinary(0), "unused", team));
            unused.ifPresent(variable -> size.add(variable, spec.scaled.teamSize()));
            spec.addRow(model, size.equalTo(spec.scaled.teamSize()), "size", team);
            List<Constraint> rows =
                    spec.isStopped() ? List.of() : rules.of(seated[team], () -> model.addBinary(0), unused);
            for (int rule = 0; rule < rows.size(); rule++) {
                spec.addRow(model, rows.get(rule), "rule", rule, team);
            }
        }
        for (int seat = 0; seat < spec.seats; seat++) {
            Constraint.Builder teams = Constraint.builder();
            for (Variable[] team : seated) {
                teams.add(team[seat], 1);
            }
            spec.addRow(model, spec.demand(seat, teams), "seat", seat);
        }
    }

    private void link(Variable together, int person, int other) {
        if (spec.isStopped()) {
            return;
        }
        for (Variable[] team : seated) {
            model.addRow(Constraint.builder()
                    .add(together, 1)
                    .add(team[person], -1)
                    .add(team[other], -1)
                    .atLeast(-1));
            model.addRow(Constraint.builder()
                    .add(together, 1)
                    .add(team[person], 1)
                    .add(team[other], -1)
                    .atMost(1));
            // An empty seat is in several teams, so its being in one says nothing about who is not.
            if (other < spec.scaled.people()) {
                model.addRow(Constraint.builder()
                        .add(together, 1)
                        .add(team[other], 1)
                        .add(team[person], -1)
                        .atMost(1));
            }
        }
    }
}

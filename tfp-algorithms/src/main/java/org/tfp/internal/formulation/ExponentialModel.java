package org.tfp.internal.formulation;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tfp.mip.Column;
import org.tfp.mip.Constraint;
import org.tfp.mip.LpSolution;
import org.tfp.mip.Model;
import org.tfp.mip.Row;
import org.tfp.mip.Variable;

/** Model EXP over the coalitions given to it so far: t says which of them are teams. */
public final class ExponentialModel {
    /** A ray has no scale of its own; this one puts its useful columns far above a solver's tolerances. */
    private static final double RAY_SCALE = 1000;

    private final Model model;
    private final ModelSpec spec;
    private final Row teamCount;
    private final Row[] seatRows;

    /** By the larger seat of a pair, then the smaller. */
    private final Row[][] pairRows;

    /** w, laid out as the pair rows are. */
    private final Variable[][] together;

    private final UpliftPart uplift;
    private final Map<Coalition, Variable> columns = new LinkedHashMap<>();

    /** Fills an empty model with everything but the columns t and the UP rows. */
    public ExponentialModel(Model model, ModelSpec spec) {
        this.model = model;
        this.spec = spec;

        teamCount = spec.addRow(model, Constraint.empty(spec.scaled.fewestTeams(), spec.scaled.mostTeams()), "teams");
        seatRows = new Row[spec.seats];
        pairRows = new Row[spec.seats][];
        together = new Variable[spec.seats][];
        for (int seat = 0; seat < spec.seats; seat++) {

            seatRows[seat] = spec.addRow(model, spec.demand(seat, Constraint.builder()), "seat", seat);
            pairRows[seat] = new Row[spec.partners(seat)];
            together[seat] = new Variable[spec.partners(seat)];
            for (int other = 0; other < spec.partners(seat); other++) {
                together[seat][other] = spec.named(model, model.addBinary(0), "w", other, seat);
                Constraint link =
                        Constraint.builder().add(together[seat][other], -1).equalTo(0);
                pairRows[seat][other] = spec.addRow(model, link, "pair", other, seat);
            }
        }
        uplift = new UpliftPart(model, spec, together);
    }

    /** Gives each coalition a binary column and its UP row, unless the spec is stopped. */
    public void enumerate(List<Coalition> coalitions) {
        for (int index = 0; index < coalitions.size() && !spec.isStopped(); index++) {
            Coalition coalition = coalitions.get(index);
            Variable team = model.addColumn(column(coalition));
            model.setBounds(team, 0, 1);
            register(coalition, spec.named(model, team, "t", coalition.seats()));
            addUpliftRow(coalition);
        }
    }

    /** The column t of a coalition. The seat rows hold it to 1; a bound of its own would take part of their duals. */
    public Column column(Coalition coalition) {
        int[] members = coalition.seats();
        double value = spec.totalWeight * (double) spec.scaled.teamUtility(members);
        Column.Builder column = Column.builder(value).integer().add(teamCount, 1);
        for (int place = 0; place < members.length; place++) {
            column.add(seatRows[members[place]], 1);
            for (int earlier = 0; earlier < place && members[earlier] < spec.scaled.people(); earlier++) {
                column.add(pairRows[members[place]][members[earlier]], 1);
            }
        }
        return column.build();
    }

    /** Records the variable that the model made of {@link #column}. */
    public void register(Coalition coalition, Variable team) {
        columns.put(coalition, team);
    }

    /** In order of arrival. */
    public Map<Coalition, Variable> columns() {
        return Collections.unmodifiableMap(columns);
    }

    public Constraint upliftRow(Coalition coalition) {
        return uplift.row(coalition);
    }

    public void addUpliftRow(Coalition coalition) {
        uplift.addRow(coalition);
    }

    /** Adds a row that reads the objective from w and r, so that new columns need not enter it. It starts free. */
    public Row addObjectiveRow() {
        Constraint.Builder value = Constraint.builder().add(uplift.variable(), -spec.upliftWeight);
        for (int seat = 0; seat < together.length; seat++) {
            for (int other = 0; other < spec.partners(seat); other++) {
                value.add(together[seat][other], spec.totalWeight * spec.scaled.pairScores(seat)[other]);
            }
        }
        return model.addRow(value.atMost(Double.POSITIVE_INFINITY));
    }

    /** Has the next solve start from this formation, whose columns must be in the model. */
    public void startFrom(List<Coalition> formation, long itsUplift) {
        model.clearStart();
        for (Coalition team : formation) {
            int[] members = team.seats();
            model.setStart(Objects.requireNonNull(columns.get(team)), 1);
            for (int place = 0; place < members.length; place++) {
                for (int earlier = 0; earlier < place && members[earlier] < spec.scaled.people(); earlier++) {
                    model.setStart(together[members[place]][members[earlier]], 1);
                }
            }
        }
        uplift.startFrom(spec.scaled.utilities(Coalition.asTeams(formation)), itsUplift);
    }

    /** The teams of a solution whose t is integral. */
    public List<Coalition> teams(ToDoubleFunction<Variable> solution) {
        return columns.entrySet().stream()
                .filter(column -> solution.applyAsDouble(column.getValue()) > 0.5)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The objective of (RC), from the duals of an optimal relaxation or the ray of an infeasible one. */
    public QuadraticPrices prices(LpSolution relaxation) {
        if (!relaxation.hasRay()) {
            return prices(spec.totalWeight, row -> -relaxation.dual(row));
        }
        double largest = Stream.concat(Stream.of(new Row[] {teamCount}, seatRows), Arrays.stream(pairRows))
                .flatMap(Arrays::stream)
                .mapToDouble(row -> Math.abs(relaxation.ray(row)))
                .max()
                .orElseThrow();
        return prices(0, row -> largest == 0 ? 0 : relaxation.ray(row) / largest * RAY_SCALE);
    }

    private QuadraticPrices prices(double totalWeight, ToDoubleFunction<Row> worth) {
        double[][] matrix = new double[spec.seats][spec.seats];
        double teamShare = worth.applyAsDouble(teamCount) / spec.scaled.teamSize();
        for (int seat = 0; seat < matrix.length; seat++) {
            matrix[seat][seat] = teamShare + worth.applyAsDouble(seatRows[seat]);
            for (int other = 0; other < spec.partners(seat); other++) {
                matrix[seat][other] =
                        totalWeight * spec.scaled.pairScores(seat)[other] + worth.applyAsDouble(pairRows[seat][other]);
            }
        }
        return new QuadraticPrices(matrix);
    }
}

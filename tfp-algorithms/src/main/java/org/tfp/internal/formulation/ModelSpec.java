package org.tfp.internal.formulation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.tfp.internal.coalition.CoalitionSearch;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.mip.Constraint;
import org.tfp.mip.Model;
import org.tfp.mip.Row;
import org.tfp.mip.Variable;
import org.tfp.problem.AllowedSizes;
import org.tfp.problem.Tally;

/**
 * What is settled before SL or EXP is built: the objective's weights, the utility levels, and whether the model fits.
 * Sizes are in coefficients, with a few more for each row and variable.
 */
public final class ModelSpec {
    /** However large the heap is: solvers hold many more copies of a model outside it. */
    private static final long LARGEST = 6_000_000;

    private static final int HEAP_BYTES_PER_COEFFICIENT = 100;
    private static final int PER_VECTOR = 4;
    private static final int PER_LEVEL = 6 + 3 * PER_VECTOR;
    private static final int PER_PRODUCT = 9 + 3 * PER_VECTOR;

    final ScaledInstance scaled;
    final double totalWeight;
    final double upliftWeight;
    final boolean forExport;

    /** The people, and as many empty seats as one team can have. */
    final int seats;

    /** By person; none if uplift is left out of the model. */
    final List<int[]> levels = new ArrayList<>();

    private final BooleanSupplier stop;
    private boolean stopped;
    private long room = Math.min(LARGEST, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_COEFFICIENT);

    private ModelSpec(
            ScaledInstance scaled, double totalWeight, double upliftWeight, boolean forExport, BooleanSupplier stop) {
        this.scaled = scaled;
        this.totalWeight = totalWeight;
        this.upliftWeight = upliftWeight;
        this.forExport = forExport;
        this.stop = stop;
        seats = scaled.seats();
        room -= pairs() * (3 + 2 * PER_VECTOR);
        int mostLevels = (int) (room / PER_LEVEL / scaled.people());
        for (int person = 0; person < scaled.people() && hasUplift() && room >= 0; person++) {
            int[] own = UtilityLevels.of(scaled, person, mostLevels, this::isStopped);
            levels.add(own);
            room = own.length == 0 ? -1 : room - (long) own.length * PER_LEVEL;
        }
    }

    /** For the objective {@code totalWeight * total - upliftWeight * uplift}, in the scaled instance's units. */
    public static ModelSpec toSolve(
            ScaledInstance scaled, double totalWeight, double upliftWeight, BooleanSupplier stop) {
        return new ModelSpec(scaled, totalWeight, upliftWeight, false, stop);
    }

    /** With names, exact rule rows and the objective in the user's units. */
    static ModelSpec toExport(ScaledInstance scaled, double alpha, BooleanSupplier stop) {
        BigDecimal unit = scaled.scores().gainInUserUnits(1);
        BigDecimal totalWeight = unit.multiply(BigDecimal.valueOf(alpha));
        return new ModelSpec(
                scaled, totalWeight.doubleValue(), unit.subtract(totalWeight).doubleValue(), true, stop);
    }

    /** Once true it stays true, and a model built from this spec may be incomplete. */
    public boolean isStopped() {
        stopped = stopped || stop.getAsBoolean();
        return stopped;
    }

    /** Whether SL fits, without its UP rows. */
    public boolean fitsSingleLevel() {
        return singleLevelSize() <= room;
    }

    /** Whether EXP without columns fits beside a pricing problem. */
    public boolean fitsPricing() {
        return oneTeamSize() <= room;
    }

    /** Every legal coalition; empty if EXP would not fit with them all, or if stopped. */
    public Optional<List<Coalition>> coalitionsForExponential() {
        long size = scaled.teamSize();
        long column = 1 + size * (size + 1) / 2 + PER_VECTOR;
        return coalitions(room / (column + (hasUplift() ? upliftRowSize() : 0)));
    }

    /** Every legal coalition; empty if SL would not fit with an UP row for each, or if stopped. */
    Optional<List<Coalition>> coalitionsForSingleLevel() {
        return coalitions((room - singleLevelSize()) / upliftRowSize());
    }

    /** The first half of a refusal. */
    public String whyTooLarge(String model) {
        return "model " + model + " for " + scaled.people() + " people in teams of " + scaled.teamSize()
                + " would not fit in memory, since it lists every possible team and every utility that a person can have";
    }

    /** Uplift that has no weight cannot change the optimum. */
    boolean hasUplift() {
        return forExport || upliftWeight > 0;
    }

    /** Names the variable, for export, by its letter and its indices. */
    Variable named(Model model, Variable variable, String letter, int... indices) {
        if (forExport) {
            model.setName(variable, name(letter, indices));
        }
        return variable;
    }

    Row addRow(Model model, Constraint constraint, String label, int... indices) {
        Row row = model.addRow(constraint);
        if (forExport) {
            model.setName(row, name(label, indices));
        }
        return row;
    }

    /** The row of a sum that counts the teams which hold this seat. */
    Constraint demand(int seat, Constraint.Builder holders) {
        AllowedSizes allowed = scaled.padding().allowed();
        boolean fixed = !allowed.listed().isEmpty()
                || (seats == scaled.people() + 1 && allowed.fewestTeams() == allowed.mostTeams());
        if (seat < scaled.people()) {
            return holders.equalTo(1);
        }
        return fixed
                ? holders.equalTo(scaled.padding().demands(allowed.mostTeams())[seat])
                : holders.between(0, allowed.mostTeams());
    }

    /** How many of the seats before this one make a pair with it, which two empty seats do not. */
    int partners(int seat) {
        return Math.min(seat, scaled.people());
    }

    private static String name(String label, int[] indices) {
        return label + Arrays.stream(indices).mapToObj(index -> "_" + index).collect(Collectors.joining());
    }

    private Optional<List<Coalition>> coalitions(long most) {
        if (most <= 0) {
            return Optional.empty();
        }
        List<Coalition> all = new ArrayList<>();
        boolean complete = new CoalitionSearch(scaled, this::isStopped)
                .search(new long[seats], new int[seats], Prices.ANY, (members, value) -> {
                    all.add(Coalition.of(members));
                    return all.size() > most ? Prices.NONE : Prices.ANY;
                });
        return complete && all.size() <= most ? Optional.of(all) : Optional.empty();
    }

    private long pairs() {
        return (long) seats * (seats - 1) / 2;
    }

    private long upliftRowSize() {
        return 2L * scaled.teamSize() + 1 + PER_VECTOR;
    }

    private long singleLevelSize() {
        return scaled.mostTeams() * oneTeamSize();
    }

    private long oneTeamSize() {
        long size = pairs() * PER_PRODUCT;
        for (Tally tally : scaled.clauses().rules().stream()
                .flatMap(rule -> rule.tallies().stream())
                .toList()) {
            long members = tally.weights().size();
            size += (members + PER_VECTOR) * (tally.neverOne() ? members + 1 : 1);
        }
        return size;
    }
}

package org.tfp.internal.formulation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tfp.mip.Constraint;
import org.tfp.mip.Variable;

/** A team's worth of seats, in order.  */
public final class Coalition {
    private final int[] seats;

    private Coalition(int[] seats) {
        this.seats = seats;
    }

    public static Coalition of(int[] members) {
        return new Coalition(Arrays.stream(members).sorted().toArray());
    }

    public static int[][] asTeams(List<Coalition> formation) {
        return formation.stream().map(team -> team.seats.clone()).toArray(int[][]::new);
    }

    /** Shared, and not to be changed. */
    public int[] seats() {
        return seats;
    }

    /** The row that keeps these membership variables from choosing this coalition. */
    Constraint barredFrom(Variable[] membership) {
        Constraint.Builder row = Constraint.builder();
        Arrays.stream(seats).forEach(seat -> row.add(membership[seat], 1));
        return row.atMost(seats.length - 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Coalition coalition && Arrays.equals(seats, coalition.seats);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(seats);
    }

    @Override
    public String toString() {
        return Arrays.toString(seats);
    }
}

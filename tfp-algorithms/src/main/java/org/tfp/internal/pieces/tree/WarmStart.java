package org.tfp.internal.pieces.tree;

import static org.tfp.internal.run.Objective.UNLIMITED;

import java.util.List;
import org.tfp.internal.lp.CheckedLp;
import org.tfp.internal.master.ColumnPool;
import org.tfp.internal.master.Cut;

/**
 * What a tree begins from. Not changed once made.
 *
 * @param columns the most promising first
 * @param duals of the master's equations, or none
 * @param cuts which hold up to {@code mostUplift}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record WarmStart(ColumnPool columns, double[] duals, List<Cut> cuts, long mostUplift) {
    public static WarmStart of(ColumnPool columns) {
        return of(columns, CheckedLp.NO_GUESSES);
    }

    public static WarmStart of(ColumnPool columns, double[] duals) {
        return new WarmStart(columns, duals, List.of(), UNLIMITED);
    }
}

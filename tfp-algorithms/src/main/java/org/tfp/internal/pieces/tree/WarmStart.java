package org.tfp.internal.pieces.tree;

import static org.tfp.internal.run.Objective.UNLIMITED;

import java.util.List;
import org.tfp.internal.master.ColumnPool;
import org.tfp.internal.master.Cut;

/**
 * What a tree begins from. Not changed once made.
 *
 * @param columns the most promising first
 * @param cuts which hold up to {@code mostUplift}
 */
public record WarmStart(ColumnPool columns, List<Cut> cuts, long mostUplift) {
    public static WarmStart of(ColumnPool columns) {
        return new WarmStart(columns, List.of(), UNLIMITED);
    }
}

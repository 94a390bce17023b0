package org.tfp.mip;

import java.util.List;

/** Separates cuts for {@link Model#solveLp(Limits, ColumnHook, CutHook)}. It must not edit the model. */
@FunctionalInterface
public interface CutHook {
    /**
     * Returns the rows to add, or none to end the solve.
     *
     * @param priced an optimum for which the column hook has no more columns
     */
    List<Constraint> separate(LpSolution priced);
}

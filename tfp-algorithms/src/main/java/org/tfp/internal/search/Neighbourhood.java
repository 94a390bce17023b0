package org.tfp.internal.search;

import java.util.function.BooleanSupplier;

/** Proposes moves to an {@link Annealer}, each with its gain in total utility. */
interface Neighbourhood {
    /** Call after the state was loaded or shuffled. */
    void restart();

    /** Proposes some moves for everyone. */
    void sweep(BooleanSupplier stop);
}

package org.tfp.internal.cdcl;

/** A constraint that narrows the {@link Trail}, and can say later why it did. */
public interface Propagator {
    /** Sets some of the literals that follow, or none if none does. Returns false at a conflict. */
    boolean propagate();

    /** Called before the literals from this position on are unset. */
    void undo(int position);
}

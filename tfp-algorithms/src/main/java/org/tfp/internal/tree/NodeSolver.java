package org.tfp.internal.tree;

/** What makes the {@link Tree} one algorithm or another: a relaxation with its pricer and separators, and a branching. */
public interface NodeSolver<N extends Subtree> {
    /** Whether the node's bound leaves room for anything that is sought. */
    boolean isWanted(N node);

    /** Prices and cuts. Returns false if that settles the node, because it holds nothing more that is sought. */
    boolean relax(N node, Tree<N>.Walk walk);

    /** Gives the walk children that together hold all that is sought here, or else abandons the node. */
    void branch(N node, Tree<N>.Walk walk);

    /** Undoes what {@link #relax} did to shared state. Depth first, the node's children are finished by now. */
    default void leave(N node) {}
}

package org.tfp.internal.tree;

/** What the {@link Tree} knows of a node. */
public class Subtree {
    /** Nothing that is sought below this node is worth more. */
    public long bound;
    /** The part of the whole tree that this node stands for, as an estimate of progress. */
    public double share = 1;
}

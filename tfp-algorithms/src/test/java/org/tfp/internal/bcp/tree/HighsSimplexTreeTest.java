package org.tfp.internal.bcp.tree;

class HighsSimplexTreeTest extends TreeCases {
    HighsSimplexTreeTest() {
        super("highs", false);
    }
}

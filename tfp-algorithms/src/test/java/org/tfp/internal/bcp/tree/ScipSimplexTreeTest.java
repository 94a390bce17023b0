package org.tfp.internal.bcp.tree;

class ScipSimplexTreeTest extends TreeCases {
    ScipSimplexTreeTest() {
        super("scip", false);
    }
}

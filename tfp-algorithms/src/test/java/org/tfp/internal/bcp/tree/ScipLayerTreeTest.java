package org.tfp.internal.bcp.tree;

class ScipLayerTreeTest extends TreeCases {
    ScipLayerTreeTest() {
        super("scip", true);
    }
}

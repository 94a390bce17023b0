package org.tfp.internal.bcp.tree;

class HighsLayerTreeTest extends TreeCases {
    HighsLayerTreeTest() {
        super("highs", true);
    }
}

/** Internal: the relaxations at the tree's nodes, on the backend or the built-in simplex. */
@NullMarked
package org.tfp.internal.bcp.lp;

import org.jspecify.annotations.NullMarked;

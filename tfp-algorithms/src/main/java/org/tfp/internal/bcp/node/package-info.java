/** Internal: what a node of the tree holds. */
@NullMarked
package org.tfp.internal.bcp.node;

import org.jspecify.annotations.NullMarked;

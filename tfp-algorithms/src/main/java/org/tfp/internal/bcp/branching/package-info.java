/** Internal: how a node of the tree is divided. */
@NullMarked
package org.tfp.internal.bcp.branching;

import org.jspecify.annotations.NullMarked;

/** Internal: branch-cut-and-price over whole teams. */
@NullMarked
package org.tfp.internal.bcp.tree;

import org.jspecify.annotations.NullMarked;

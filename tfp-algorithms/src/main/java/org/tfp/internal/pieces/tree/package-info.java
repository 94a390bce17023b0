/** Internal: branch-cut-and-price over pieces. */
@NullMarked
package org.tfp.internal.pieces.tree;

import org.jspecify.annotations.NullMarked;

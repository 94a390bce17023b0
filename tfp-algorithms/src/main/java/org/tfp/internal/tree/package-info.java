/** Internal: the one branch-and-bound tree. */
@NullMarked
package org.tfp.internal.tree;

import org.jspecify.annotations.NullMarked;

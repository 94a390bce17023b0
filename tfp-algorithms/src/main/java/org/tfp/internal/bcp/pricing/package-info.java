/** Internal: column generation at the tree's roots, and enumeration at its nodes. */
@NullMarked
package org.tfp.internal.bcp.pricing;

import org.jspecify.annotations.NullMarked;

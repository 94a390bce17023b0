/** Internal: conflict-driven clause learning over ranges of whole numbers. It knows nothing of teams. */
@NullMarked
package org.tfp.internal.cdcl;

import org.jspecify.annotations.NullMarked;

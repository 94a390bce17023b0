/** Internal: legal formations, and proofs that there are none. */
@NullMarked
package org.tfp.internal.feasibility;

import org.jspecify.annotations.NullMarked;

/** Internal: picking mechanisms, for comparison. */
@NullMarked
package org.tfp.internal.mechanism;

import org.jspecify.annotations.NullMarked;

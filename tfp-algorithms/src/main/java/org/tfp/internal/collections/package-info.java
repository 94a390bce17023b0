/** Internal: primitive containers for hot loops. */
@NullMarked
package org.tfp.internal.collections;

import org.jspecify.annotations.NullMarked;

/** Internal: an instance in whole numbers, and the bounds that follow from its scores. */
@NullMarked
package org.tfp.internal.scaled;

import org.jspecify.annotations.NullMarked;

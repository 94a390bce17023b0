/** Internal: relaxations over pieces, their duals and their pricing. */
@NullMarked
package org.tfp.internal.pieces.lp;

import org.jspecify.annotations.NullMarked;

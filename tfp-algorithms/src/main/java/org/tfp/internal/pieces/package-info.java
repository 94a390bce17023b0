/** Internal: solves sparse instances over connected pieces of teams. */
@NullMarked
package org.tfp.internal.pieces;

import org.jspecify.annotations.NullMarked;

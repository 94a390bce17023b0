/** Internal: pricing over pieces, and over the teams that are glued from them. */
@NullMarked
package org.tfp.internal.pieces.pricing;

import org.jspecify.annotations.NullMarked;

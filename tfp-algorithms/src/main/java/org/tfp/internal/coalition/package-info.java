/** Internal: searches over coalitions, for pricing and for finding break-aways. */
@NullMarked
package org.tfp.internal.coalition;

import org.jspecify.annotations.NullMarked;

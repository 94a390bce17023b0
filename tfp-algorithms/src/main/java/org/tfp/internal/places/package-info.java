/** Internal: the allocation of people to places as a flow. */
@NullMarked
package org.tfp.internal.places;

import org.jspecify.annotations.NullMarked;

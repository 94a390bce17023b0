/** The places file, and which place a name means. Internal: not part of the API. */
@NullMarked
package org.tfp.io.internal.places;

import org.jspecify.annotations.NullMarked;

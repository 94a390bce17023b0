/** Internal: the backend, watched and checked. */
@NullMarked
package org.tfp.internal.lp;

import org.jspecify.annotations.NullMarked;

/** Internal: the local search. */
@NullMarked
package org.tfp.internal.search;

import org.jspecify.annotations.NullMarked;

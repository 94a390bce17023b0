/** Internal: searches the most stable formations by clause learning. */
@NullMarked
package org.tfp.internal.learning;

import org.jspecify.annotations.NullMarked;

/** Internal: runs the local search and a tree together. */
@NullMarked
package org.tfp.internal.portfolio;

import org.jspecify.annotations.NullMarked;

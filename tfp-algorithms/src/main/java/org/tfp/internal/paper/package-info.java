/** Internal: the paper's algorithms. */
@NullMarked
package org.tfp.internal.paper;

import org.jspecify.annotations.NullMarked;

/** Internal: what the algorithms of one run share, and the evaluator that every result passes. */
@NullMarked
package org.tfp.internal.run;

import org.jspecify.annotations.NullMarked;

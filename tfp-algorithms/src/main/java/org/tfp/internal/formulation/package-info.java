/** Internal: the paper's models SL, EXP and CCBQP*. */
@NullMarked
package org.tfp.internal.formulation;

import org.jspecify.annotations.NullMarked;

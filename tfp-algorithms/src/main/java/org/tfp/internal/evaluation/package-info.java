/** Internal: checks and scores a formation in the words and units of the user. */
@NullMarked
package org.tfp.internal.evaluation;

import org.jspecify.annotations.NullMarked;

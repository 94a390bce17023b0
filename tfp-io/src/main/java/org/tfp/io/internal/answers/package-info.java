/** Tables to answers: the shape of a table, the role of each column, and the scores. */
@NullMarked
package org.tfp.io.internal.answers;

import org.jspecify.annotations.NullMarked;

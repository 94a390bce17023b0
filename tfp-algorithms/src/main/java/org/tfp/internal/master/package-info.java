/** Internal: the restricted master that every tree over columns solves, and its columns, rows and cuts. */
@NullMarked
package org.tfp.internal.master;

import org.jspecify.annotations.NullMarked;

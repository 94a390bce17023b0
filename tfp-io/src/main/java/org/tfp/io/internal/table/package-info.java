/** Bytes to tables: containers, encodings, separators, headers and numbers. */
@NullMarked
package org.tfp.io.internal.table;

import org.jspecify.annotations.NullMarked;

/** The built-in dual simplex, for programs so small that handing them to a backend costs more than solving them. */
@NullMarked
package org.tfp.internal.simplex;

import org.jspecify.annotations.NullMarked;

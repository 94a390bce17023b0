/** Internal: the one engine, which lines up the searches and the provers of a run. */
@NullMarked
package org.tfp.internal.engine;

import org.jspecify.annotations.NullMarked;

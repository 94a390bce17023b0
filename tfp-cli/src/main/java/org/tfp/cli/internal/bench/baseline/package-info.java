/** A plain MIP for allocations, against which the benchmark races the engine. It shares no code with the engine. */
@NullMarked
package org.tfp.cli.internal.bench.baseline;

import org.jspecify.annotations.NullMarked;

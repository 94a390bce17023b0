/** Internal: efficiency, inequity and instability. */
@NullMarked
package org.tfp.internal.metrics;

import org.jspecify.annotations.NullMarked;

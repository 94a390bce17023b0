/** The paper's random markets, and friendship networks: start at {@link org.tfp.generator.Generator}. */
@NullMarked
package org.tfp.generator;

import org.jspecify.annotations.NullMarked;

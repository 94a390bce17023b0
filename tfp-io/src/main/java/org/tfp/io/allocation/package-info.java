/** What an organiser is asked about teams that sit at places. */
@NullMarked
package org.tfp.io.allocation;

import org.jspecify.annotations.NullMarked;

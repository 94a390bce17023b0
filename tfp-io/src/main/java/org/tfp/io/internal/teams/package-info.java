/** The layouts in which files list teams. Internal: not part of the API. */
@NullMarked
package org.tfp.io.internal.teams;

import org.jspecify.annotations.NullMarked;

/** Internal: what the algorithms of one run share. */
@NullMarked
package org.tfp.internal.run;

import org.jspecify.annotations.NullMarked;

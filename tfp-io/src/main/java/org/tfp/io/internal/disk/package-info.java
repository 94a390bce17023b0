/** Puts a finished file in the place of another, safely. */
@NullMarked
package org.tfp.io.internal.disk;

import org.jspecify.annotations.NullMarked;

/** The flags that say how to read a class, and cures worded as flags. */
@NullMarked
package org.tfp.cli.internal.input;

import org.jspecify.annotations.NullMarked;

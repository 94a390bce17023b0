/** Internal: turns the user's files and flags into an instance. */
@NullMarked
package org.tfp.io.input;

import org.jspecify.annotations.NullMarked;

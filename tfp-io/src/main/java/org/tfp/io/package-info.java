/** Files in and results out. {@link org.tfp.io.Surveys} reads a class in one call. */
@NullMarked
package org.tfp.io;

import org.jspecify.annotations.NullMarked;

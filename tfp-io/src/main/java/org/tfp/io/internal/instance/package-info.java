/** The steps from a file to an instance, and the JSON instance format. */
@NullMarked
package org.tfp.io.internal.instance;

import org.jspecify.annotations.NullMarked;

/** The reading options, parsed. */
@NullMarked
package org.tfp.io.internal.settings;

import org.jspecify.annotations.NullMarked;

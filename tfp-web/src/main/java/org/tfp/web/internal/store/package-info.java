/** Keeps each class's work on disk, for its owner alone. */
@NullMarked
package org.tfp.web.internal.store;

import org.jspecify.annotations.NullMarked;

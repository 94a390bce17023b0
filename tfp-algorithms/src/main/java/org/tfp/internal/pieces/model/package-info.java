/** Internal: pieces, how they pack into teams, and how they are grown. */
@NullMarked
package org.tfp.internal.pieces.model;

import org.jspecify.annotations.NullMarked;

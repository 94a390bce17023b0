/** The tree over moves, which revises published teams. */
@NullMarked
package org.tfp.internal.revision;

import org.jspecify.annotations.NullMarked;

/** Internal: the separation of answering cuts and subset-row cuts, for every tree over columns. */
@NullMarked
package org.tfp.internal.cuts;

import org.jspecify.annotations.NullMarked;

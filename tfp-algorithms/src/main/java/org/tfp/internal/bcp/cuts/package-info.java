/** Internal: separation of answering cuts. */
@NullMarked
package org.tfp.internal.bcp.cuts;

import org.jspecify.annotations.NullMarked;

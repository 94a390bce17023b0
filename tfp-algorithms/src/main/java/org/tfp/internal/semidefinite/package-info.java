/** Internal: a semidefinite bound on the total utility of large teams, and branch and bound on it. */
@NullMarked
package org.tfp.internal.semidefinite;

import org.jspecify.annotations.NullMarked;

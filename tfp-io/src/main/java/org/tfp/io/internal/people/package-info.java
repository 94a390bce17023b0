/** Names to people: the roster, who is in the class, and whom each name means. */
@NullMarked
package org.tfp.io.internal.people;

import org.jspecify.annotations.NullMarked;

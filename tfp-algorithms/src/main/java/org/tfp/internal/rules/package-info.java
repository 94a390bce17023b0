/** Internal: sizes, rules and requests in the forms that the algorithms need. */
@NullMarked
package org.tfp.internal.rules;

import org.jspecify.annotations.NullMarked;

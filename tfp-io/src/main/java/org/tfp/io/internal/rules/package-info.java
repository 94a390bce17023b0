/** How each rule and request is spelled, as a line of text and in JSON. */
@NullMarked
package org.tfp.io.internal.rules;

import org.jspecify.annotations.NullMarked;

/** What is said of a result, and its text, JSON and CSV. */
@NullMarked
package org.tfp.io.internal.result;

import org.jspecify.annotations.NullMarked;

/** Words, numbers, CSV and JSON in which users' text stays text. */
@NullMarked
package org.tfp.io.internal.format;

import org.jspecify.annotations.NullMarked;

/** Self-contained HTML pages and their plots. The markup is in {@code src/main/jte}. */
@NullMarked
package org.tfp.io.internal.html;

import org.jspecify.annotations.NullMarked;

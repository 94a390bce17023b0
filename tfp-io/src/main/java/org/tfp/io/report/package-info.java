/** Internal: self-contained HTML pages and their plots. */
@NullMarked
package org.tfp.io.report;

import org.jspecify.annotations.NullMarked;

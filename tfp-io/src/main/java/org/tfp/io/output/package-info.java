/** Internal: results as text, JSON and CSV, and safe writing of files. */
@NullMarked
package org.tfp.io.output;

import org.jspecify.annotations.NullMarked;

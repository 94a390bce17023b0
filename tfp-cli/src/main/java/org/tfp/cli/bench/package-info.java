/** What an outside method implements to be run by {@code tfp bench}. */
@NullMarked
package org.tfp.cli.bench;

import org.jspecify.annotations.NullMarked;

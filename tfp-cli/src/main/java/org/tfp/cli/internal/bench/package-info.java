/** The {@code generate} and {@code bench} commands. */
@NullMarked
package org.tfp.cli.internal.bench;

import org.jspecify.annotations.NullMarked;

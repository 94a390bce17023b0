/** What a command sees of its process. */
@NullMarked
package org.tfp.cli.internal.console;

import org.jspecify.annotations.NullMarked;

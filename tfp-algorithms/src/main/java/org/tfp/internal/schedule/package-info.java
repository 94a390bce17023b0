/** Internal: the tasks of a run, and the scheduler that shares the threads among them. */
@NullMarked
package org.tfp.internal.schedule;

import org.jspecify.annotations.NullMarked;

/** Internal: the benchmark's summary and the paper's tables and plots, made from records alone. */
@NullMarked
package org.tfp.cli.internal.bench.report;

import org.jspecify.annotations.NullMarked;

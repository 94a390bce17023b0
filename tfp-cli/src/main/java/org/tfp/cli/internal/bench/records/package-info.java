/** Internal: the benchmark's records and their JSON-lines files. Component names are the saved format. */
@NullMarked
package org.tfp.cli.internal.bench.records;

import org.jspecify.annotations.NullMarked;

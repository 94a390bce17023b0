package org.tfp.cli.internal.bench;

import org.tfp.cli.internal.bench.records.Problem;

/** A problem, and where its instance comes from. */
record BenchTask(Problem problem, InstanceSource source) {}

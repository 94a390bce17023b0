package org.tfp.io.internal.result;

import org.tfp.problem.Evaluation;
import org.tfp.problem.Metrics;

/** All that is known of one formation. */
public record Assessment(Evaluation evaluation, Wishes wishes, Metrics metrics) {}

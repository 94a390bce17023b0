package org.tfp.internal.master;

import java.util.List;

/**
 * Whole-number duals of a master's rows, and then of its cuts.
 *
 * @param scale what utilities are multiplied by; 0 for a ray
 */
@SuppressWarnings("ArrayRecordComponent") // Read in hot loops, and never compared.
public record Duals(long[] values, long scale, List<Cut> cuts) {}

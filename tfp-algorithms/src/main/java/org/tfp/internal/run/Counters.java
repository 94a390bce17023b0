package org.tfp.internal.run;

import java.util.concurrent.atomic.LongAdder;

/** Counts a run's work from all its threads. */
public final class Counters {
    public final LongAdder nodes = new LongAdder();
    public final LongAdder columns = new LongAdder();
    public final LongAdder cuts = new LongAdder();
}

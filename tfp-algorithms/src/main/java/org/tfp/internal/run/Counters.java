package org.tfp.internal.run;

import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;

/** Counts a run's events from all its threads. */
public final class Counters {
    private final List<LongAdder> counts =
            Stream.generate(LongAdder::new).limit(Event.values().length).toList();

    public void count(Event event) {
        add(event, 1);
    }

    @SuppressWarnings("EnumOrdinal") // Never stored.
    public void add(Event event, long count) {
        counts.get(event.ordinal()).add(count);
    }

    @SuppressWarnings("EnumOrdinal")
    public long of(Event event) {
        return counts.get(event.ordinal()).sum();
    }
}

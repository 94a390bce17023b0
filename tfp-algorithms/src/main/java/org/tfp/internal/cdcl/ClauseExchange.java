package org.tfp.internal.cdcl;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Passes learned clauses among threads whose trails have the same variables. One that falls far behind misses some. */
public final class ClauseExchange {
    private static final int KEPT = 1 << 14;

    /** The literals are shared, and not to be changed. */
    @SuppressWarnings("ArrayRecordComponent")
    record Shared(Port author, int[] literals, int glue) {}

    private final @Nullable Shared[] ring = new Shared[KEPT];
    private long published;

    /** One thread's end. */
    final class Port {
        private long read;

        void publish(int[] literals, int glue) {
            synchronized (ring) {
                ring[(int) (published++ % KEPT)] = new Shared(this, literals, glue);
            }
        }

        /** The other threads' clauses since the last call. */
        List<Shared> collect() {
            List<Shared> fresh = new ArrayList<>();
            synchronized (ring) {
                for (read = Math.max(read, published - KEPT); read < published; read++) {
                    Shared clause = ring[(int) (read % KEPT)];
                    if (clause != null && clause.author() != this) {
                        fresh.add(clause);
                    }
                }
            }
            return fresh;
        }
    }
}

package org.tfp;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.tfp.problem.Instance;

/** Tells whether an instance has any legal teams, such as before offering other sizes. */
public final class AnyTeams {
    private AnyTeams() {}

    /**
     * Whether teams that keep the sizes, the rules and any limit on moves are found within the options' time limit.
     * False is therefore no proof that there are none.
     */
    public static boolean areFound(Instance instance, Options options) {
        boolean limited = instance.revision()
                .filter(revision -> revision.maxMoves().isPresent())
                .isPresent();
        if (instance.rules().isEmpty() && instance.places().isEmpty() && !limited) {
            return true;
        }
        if (options.timeLimit().isZero()) {
            return false;
        }
        // Any teams will do, so the run is stopped at the first.
        AtomicBoolean found = new AtomicBoolean();
        Options brief = Options.defaults()
                .withBackend(options.backend())
                .withThreads(options.threads())
                .withSeed(options.seed())
                .withAlpha(1)
                .withTimeLimit(options.timeLimit())
                .withIncumbents(teams -> found.set(true))
                .withCancellation(() -> found.get() || options.cancellation().getAsBoolean());
        return Tfp.solve(instance.withRequests(List.of()), brief).best().isPresent();
    }
}

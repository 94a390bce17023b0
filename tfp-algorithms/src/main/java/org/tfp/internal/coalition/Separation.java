package org.tfp.internal.coalition;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.internal.scaled.Venue;

/** Finds break-aways against given utilities. One thread uses one separation. */
public final class Separation {

    // In smaller teams, counting only each member's best few friends prunes more.
    private static final int LEAST_SIZE_FOR_NETWORK = 7;

    private static final int LEAST_PEOPLE_FOR_GLUING = 100;

    private final ScaledInstance scaled;
    private final UpliftSearch search;

    public Separation(ScaledInstance scaled, BooleanSupplier stop) {
        this.scaled = scaled;
        if (scaled.teamSize() >= LEAST_SIZE_FOR_NETWORK && scaled.network().isPresent()) {
            search = new NetworkSearch(scaled, scaled.network().orElseThrow(), stop);
        } else if (scaled.people() >= LEAST_PEOPLE_FOR_GLUING
                && scaled.network().isPresent()) {
            search = new GluingSearch(scaled, scaled.network().orElseThrow(), stop);
        } else {
            search = new DenseSearch(scaled, stop);
        }
    }

    /** The largest uplift, or what is known of it if the search is stopped. */
    public Uplift maxUplift(int[] utilities) {
        return maxUplift(utilities, Long.MAX_VALUE);
    }

    /** The same, but content with the first uplift above {@code tolerated}, of which no useful bound is then known. */
    public Uplift maxUplift(int[] utilities, long tolerated) {
        Uplift strongest = new Uplift(0, 0, List.of());
        for (Venue venue : scaled.hasScores() ? scaled.venues() : List.<Venue>of()) {
            Uplift there = search.maxUplift(venue.restrict(scaled, utilities), venue.sizes(), tolerated);
            Uplift stronger = there.found() > strongest.found() ? there : strongest;
            strongest = new Uplift(stronger.found(), Math.max(strongest.bound(), there.bound()), stronger.breakAway());
            if (strongest.found() > Math.max(0, tolerated)) {
                break;
            }
        }
        return strongest;
    }

    /** A measure of the effort so far that repeats exactly. */
    public long work() {
        return search.work();
    }

    /** Cuts searches short once they have together done this much more work. */
    public void limitWork(long more) {
        search.limitWork(more);
    }
}

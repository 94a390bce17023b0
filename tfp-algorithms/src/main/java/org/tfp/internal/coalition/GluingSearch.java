package org.tfp.internal.coalition;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * The strongest break-away for small teams in a large network. Each connected part of a break-away is willing by
 * itself, and against a good formation few such pieces are, so it lists them and glues the best. Against a poor
 * formation there are too many, and the search over friendships takes over.
 */
final class GluingSearch implements UpliftSearch {
    private static final int MOST_PIECES = 100_000;
    private static final long MOST_WORK = 100_000_000;
    private static final long NO_WAY = Prices.ANY;

    private final ScaledInstance scaled;
    private final BooleanSupplier stop;
    private final WillingPieces willing;
    private final Network network;
    private final TeamCheck check;
    private final Gluing gluing;
    private final int[] team;

    private @Nullable NetworkSearch fallback;
    private int[] utilities = {};
    private int[] strongest = {};
    private int size;
    private int listed;
    private long found;
    private long enough;
    private long gluingWork;
    private long workLimit = Long.MAX_VALUE;
    private long ownLimit;

    GluingSearch(ScaledInstance scaled, Network network, BooleanSupplier stop) {
        this.scaled = scaled;
        this.stop = stop;
        willing = new WillingPieces(scaled, network);
        this.network = network;
        check = new TeamCheck(scaled.clauses());
        gluing = new Gluing(scaled, network.links);
        team = new int[scaled.teamSize()];
    }

    @Override
    public Uplift maxUplift(int[] current, List<Integer> sizes, long tolerated) {
        utilities = current;
        enough = Math.max(0, tolerated);
        found = 0;
        ownLimit = Math.min(workLimit, work() + MOST_WORK);
        boolean complete = sizes.stream().allMatch(this::search);
        List<Integer> breakAway = found == 0
                ? List.of()
                : IntStream.of(strongest).sorted().boxed().toList();
        if (complete || found > enough) {
            return new Uplift(found, found > tolerated ? Prices.NONE : found, breakAway);
        }
        fallback = fallback == null ? new NetworkSearch(scaled, network, stop) : fallback;
        fallback.limitWork(Math.max(0, workLimit - work()));
        return fallback.maxUplift(current, sizes, tolerated).narrowedBy(new Uplift(found, Prices.NONE, breakAway));
    }

    @Override
    public long work() {
        return gluingWork + gluing.work() + willing.work() + (fallback == null ? 0 : fallback.work());
    }

    @Override
    public void limitWork(long more) {
        workLimit = more > Prices.NONE ? Long.MAX_VALUE : work() + more;
    }

    private boolean search(int teamSize) {
        size = teamSize;
        listed = 0;
        gluing.clear();
        scaled.padding().fill(team, size);
        if (stop.getAsBoolean()
                || !willing.search(utilities, size, ownLimit - work(), this::list)
                || listed > MOST_PIECES) {
            return false;
        }
        gluing.prepare();
        gluing.search(size, 0, found + 1, (members, count) -> judge(members));
        return work() < ownLimit;
    }

    private void list(int[] members, int[] surpluses, int count) {
        long gain = 0;
        for (int place = 0; place < count; place++) {
            gain += surpluses[place];
        }
        if (count == size && gain > found) {
            judge(members);
        } else if (count < size && mayBeInOne(members, count) && listed++ < MOST_PIECES) {
            gluing.add(members, count, gain, 0);
        }
    }

    /** By the true scores, which pieces that dislike each other lower. Returns the gain that is still worth finding. */
    private long judge(int[] members) {
        System.arraycopy(members, 0, team, 0, size);
        long gain = check.breaches(team) == 0 ? 0 : NO_WAY;
        for (int place = 0; place < size && gain >= 0; place++) {
            int own = scaled.utility(team, team[place]) - utilities[team[place]];
            gain = own < 0 ? NO_WAY : gain + own;
        }
        gluingWork += (long) size * size;
        if (gain > found) {
            found = gain;
            strongest = team.clone();
        }
        return found > enough || work() >= ownLimit ? Prices.NONE : found + 1;
    }

    /** A wish that a piece does not meet may still be met by a stranger, so only what is certain counts. */
    private boolean mayBeInOne(int[] members, int count) {
        return check.leastBreaches(members, count, size - count) == 0;
    }
}

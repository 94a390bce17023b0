package org.tfp.internal.revision;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tfp.internal.collections.IntList;
import org.tfp.problem.AllowedSizes;

/** Bounds the moves that a reseating still needs. */
final class MovesBound {
    // With more waiting, looking for a seat for each at every node costs more than it prunes.
    private static final int MOST_WAITING_TO_CHECK = 8;

    private final Reseating state;
    private final TeamQuotas quotas;
    private final AllowedSizes allowed;
    private final Reseating published;
    private final int smallestPublished;

    /** By person, then published team: one more than the members who must leave for them to join; 0 until that is known. */
    private final int[][] displaced;

    /** Whether the node that was last allowed can afford to end a team. */
    private boolean mayEndTeam;

    MovesBound(Reseating state, TeamQuotas quotas) {
        this.state = state;
        this.quotas = quotas;
        allowed = state.scaled.padding().allowed();
        published = new Reseating(state.scaled);
        smallestPublished = IntStream.range(0, state.teams)
                .map(team -> state.members[team].size)
                .filter(size -> size > 0)
                .min()
                .orElse(0);
        displaced = new int[state.teamOf.length][0];
    }

    /** False only if no legal formation is within so many more moves. */
    boolean allows(int left) {
        mayEndTeam = left >= state.out && left + state.moves >= smallestPublished && allowsEndings(left);
        if (!mayEndTeam && (quotas.excess > 0 || least(state.out, joining(), state.changes, state.waiting()) > left)) {
            return false;
        }
        for (int index = state.firstWaiting + 1;
                index < state.queue.size && state.waiting() <= MOST_WAITING_TO_CHECK;
                index++) {
            if (!allowsAnySeat(state.queue.values[index], left)) {
                return false;
            }
        }
        return true;
    }

    /** The same, at the node that was last allowed, if someone who waits joins this team. */
    boolean allowsSeat(int person, int team, int left) {
        Needs needs = state.needs[team];
        int out = state.out + Math.max(0, displaced(person, team) - state.departures[team] - needs.out());
        return out <= left
                && (mayEndTeam
                        || least(
                                        out,
                                        joining() - Math.min(1, needs.in()),
                                        state.changes - Math.min(1, needs.changes()),
                                        state.waiting() - 1)
                                <= left);
    }

    /** The same if they open a team. */
    boolean allowsOpening(int left) {
        return mayEndTeam
                || (state.used < allowed.mostTeams()
                        && state.in + Math.max(1, quotas.lack) * allowed.smallest() - state.waiting() <= left);
    }

    private boolean allowsAnySeat(int person, int left) {
        for (int team = 0; team < state.teams; team++) {
            state.work++;
            if (state.members[team].size > 0
                    && team != state.scaled.homes().homeOf[person]
                    && allowsSeat(person, team, left)) {
                return true;
            }
        }
        return allowsOpening(left);
    }

    private int displaced(int person, int team) {
        if (team >= published.teams) {
            return 0;
        }
        displaced[person] = displaced[person].length == 0 ? new int[published.teams] : displaced[person];
        if (displaced[person][team] == 0) {
            displaced[person][team] = 1 + published.needsWith(person, team).out();
            state.work += published.work;
            published.work = 0;
        }
        return displaced[person][team] - 1;
    }

    private int joining() {
        return state.in + quotas.lack * allowed.smallest();
    }

    /**
     * A team that ends costs a move for each member, and needs nobody to join. The cheapest to end and the neediest are taken
     * as if they were the same.
     */
    private boolean allowsEndings(int left) {
        IntList costs = new IntList();
        IntList savings = new IntList();
        for (int team = 0; team < state.teams; team++) {
            IntList own = state.members[team];
            int cost = own.size - state.needs[team].out();
            boolean free = own.size > 0 && state.out + cost <= left;
            for (int index = 0; index < own.size && free; index++) {
                free = !state.settled[own.values[index]];
            }
            if (free) {
                costs.add(cost);
                savings.add(-state.needs[team].in());
            }
        }
        state.work += state.teams;
        Arrays.sort(costs.values, 0, costs.size);
        Arrays.sort(savings.values, 0, savings.size);
        int out = state.out;
        int in = state.in;
        for (int ended = 1; ended <= costs.size; ended++) {
            out += costs.values[ended - 1];
            in += savings.values[ended - 1];
            int opened = Math.max(quotas.lack, allowed.fewestTeams() - state.used + ended);
            if (ended >= quotas.excess && least(out, in + opened * allowed.smallest(), 0, state.waiting()) <= left) {
                return true;
            }
        }
        return false;
    }

    /** A move takes someone out and puts them in, and each who waits is put in for free. */
    private static int least(int out, int in, int changes, int waiting) {
        return Math.max(out, Math.max(in - waiting, (changes - waiting + 1) / 2));
    }
}

package org.tfp.internal.revision;

import java.util.Arrays;
import java.util.Collections;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.tfp.internal.run.Change;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.problem.AllowedSizes;

/** The best that a reseating could still come to, with so many moves left. */
final class Prospects {
    private final Reseating state;
    private final ScaledInstance scaled;
    private final AllowedSizes allowed;
    private final long mostTotal;
    private final long evenest;

    Prospects(Reseating state) {
        this.state = state;
        scaled = state.scaled;
        allowed = scaled.padding().allowed();
        mostTotal = scaled.mostTotal();
        evenest = IntStream.rangeClosed(allowed.fewestTeams(), allowed.mostTeams())
                .mapToLong(teams -> (long) (scaled.people() % teams) * (teams - scaled.people() % teams))
                .min()
                .orElseThrow();
    }

    /** A bound on any formation's total. */
    long mostTotal() {
        return mostTotal;
    }

    /** With no moves left: a bound on the total, less what the first who waits adds to the team that they join. */
    long mostTotalBesideFirst() {
        long bound = state.total;
        for (int index = state.firstWaiting + 1; index < state.queue.size; index++) {
            int person = state.queue.values[index];
            long best = Long.MIN_VALUE;
            for (int place = 0; place < state.placeCount(); place++) {
                best = Math.max(best, state.worthAlone(person, place));
            }
            best = state.used < allowed.mostTeams() ? best : -mostTotal;
            for (int team = 0; team < state.teams; team++) {
                int size = state.members[team].size;
                best = size > 0 && size < state.mostSize(state.placeOf[team])
                        ? Math.max(best, state.worth(person, team))
                        : best;
            }
            bound += best;
            for (int earlier = state.firstWaiting; earlier < index; earlier++) {
                bound += Math.max(0, state.pair(person, state.queue.values[earlier]));
            }
            state.work += state.teams + state.placeCount() + index - state.firstWaiting;
        }
        return bound;
    }

    /** The breaches that stay if at most so many teams change. */
    int leastBreaches(int changed) {
        if (changed == 0 || state.breaches == 0) {
            return state.breaches;
        }
        int[] byTeam = new int[state.teams];
        Arrays.setAll(byTeam, team -> state.needs[team].breaches());
        Arrays.sort(byTeam);
        state.work += 3L * byTeam.length;
        return Arrays.stream(byTeam, 0, Math.max(0, byTeam.length - changed)).sum();
    }

    /** See {@link Change#unevenness}. With no moves left, those who wait can at best fill the smallest teams. */
    long leastUnevenness(int left) {
        if (left > 0) {
            return evenest;
        }
        long least = Long.MAX_VALUE;
        for (int opened = Math.max(0, allowed.fewestTeams() - state.used);
                opened <= Math.min(state.waiting(), allowed.mostTeams() - state.used);
                opened++) {
            PriorityQueue<Long> sizes = new PriorityQueue<>(Collections.nCopies(opened, 1L));
            IntStream.range(0, state.teams)
                    .mapToLong(team -> state.members[team].size)
                    .filter(size -> size > 0)
                    .forEach(sizes::add);
            for (int rest = state.waiting() - opened; rest > 0 && !sizes.isEmpty(); rest--) {
                sizes.add(sizes.remove() + 1);
            }
            long squares = sizes.stream().mapToLong(size -> size * size).sum();
            least = Math.min(least, Change.unevenness(scaled.people(), sizes.size(), squares));
            state.work += 10L * (state.teams + state.waiting());
        }
        return least;
    }
}

package org.tfp.internal.revision;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.rules.PlaceSlots;
import org.tfp.problem.AllowedSizes;

/** Bounds the moves that a reseating still needs, from its teams' needs and from how many teams there may be. */
final class MovesBound {
    private final Reseating state;
    private final PlaceSlots places;
    private final AllowedSizes allowed;
    private final int smallestPublished;

    /** By place: whether one of its teams could help by ending. */
    private final BitSet crowded = new BitSet();

    // How many teams must end, and how many must open.
    private int excess;
    private int lack;

    MovesBound(Reseating state) {
        this.state = state;
        places = state.scaled.places();
        allowed = state.scaled.padding().allowed();
        smallestPublished = IntStream.range(0, state.teams)
                .map(team -> state.members[team].size)
                .filter(size -> size > 0)
                .min()
                .orElse(0);
        recount();
    }

    /** Call whenever a team has opened or ended. */
    void recount() {
        excess = Math.max(0, state.used - allowed.mostTeams());
        lack = Math.max(0, allowed.fewestTeams() - state.used);
        crowded.set(0, state.placeCount(), excess > 0);
        if (!places.isEmpty()) {
            recountPlaces();
        }
    }

    boolean hasTooManyTeams() {
        return excess > 0;
    }

    boolean isCrowded(int team) {
        return crowded.get(state.placeOf[team]);
    }

    /** False only if no legal formation is within so many more moves. */
    boolean allows(int left) {
        if (excess == 0 && least(state.out, state.in + lack * allowed.smallest(), state.changes) <= left) {
            return true;
        }
        // A team that ends costs a move for each member, though some of them may have been counted already.
        return left >= state.out && left + state.moves >= smallestPublished && allowsEndings(left);
    }

    /** A team that ends needs nobody to join. The cheapest to end and the neediest are taken as if they were the same. */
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
            int opened = Math.max(lack, allowed.fewestTeams() - state.used + ended);
            if (ended >= excess && least(out, in + opened * allowed.smallest(), 0) <= left) {
                return true;
            }
        }
        return false;
    }

    /** A move takes someone out and puts them in, and each who waits is put in for free. */
    private int least(int out, int in, int changes) {
        return Math.max(out, Math.max(in - state.waiting(), (changes - state.waiting() + 1) / 2));
    }

    private void recountPlaces() {
        int[] hosted = new int[places.places()];
        for (int team = 0; team < state.teams; team++) {
            if (state.members[team].size > 0) {
                hosted[state.placeOf[team]]++;
            }
        }
        int overall = 0;
        for (int place = 0; place < hosted.length; place++) {
            if (hosted[place] > places.mostTeams(place)) {
                overall += hosted[place] - places.mostTeams(place);
                crowded.set(place);
            }
        }
        excess = Math.max(excess, overall);
        for (PlaceSlots.Count count : places.counts) {
            int teams = count.places().stream().map(place -> hosted[place]).sum();
            if (count.size() == 0 && teams > count.most()) {
                excess = Math.max(excess, teams - count.most());
                crowded.or(count.places());
            }
            lack = Math.max(lack, count.least() - teams);
        }
        state.work += state.teams + 20L * places.counts.size() + 3L * hosted.length;
    }
}

package org.tfp.internal.revision;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tfp.internal.rules.PlaceSlots;
import org.tfp.problem.AllowedSizes;

/**
 * How many teams must end and how many must open, for the sizes, the places and the parts of the class to have the numbers
 * that they need.
 */
final class TeamQuotas {
    int excess;
    int lack;

    private final Reseating state;
    private final PlaceSlots places;
    private final AllowedSizes allowed;
    private final List<List<Integer>> parts;
    private final int[] partOf;

    /** By published team: the parts of its members, one of which it keeps to for as long as it keeps its label. */
    private final BitSet[] partsOf;

    /** The teams of which one must end, if any must. */
    private final BitSet crowded = new BitSet();

    TeamQuotas(Reseating state) {
        this.state = state;
        places = state.scaled.places();
        allowed = state.scaled.padding().allowed();
        parts = state.scaled.presolve().parts;
        partOf = new int[state.teamOf.length];
        IntStream.range(0, parts.size()).forEach(part -> parts.get(part).forEach(person -> partOf[person] = part));
        partsOf = IntStream.range(0, state.teams).mapToObj(this::partsOfMembers).toArray(BitSet[]::new);
        recount();
    }

    /** Call whenever a team has opened or ended. */
    void recount() {
        excess = 0;
        lack = 0;
        crowded.clear();
        if (!places.isEmpty()) {
            countAtPlaces();
        }
        if (parts.size() > 1) {
            countInParts();
        }
        note(state.used - allowed.mostTeams(), allowed.fewestTeams() - state.used, team -> true);
    }

    boolean isCrowded(int team) {
        return crowded.get(team);
    }

    boolean suits(int person, int team) {
        return team >= partsOf.length || parts.size() < 2 || partsOf[team].get(partOf[person]);
    }

    /** Of several excesses, the first is the one to mend next. */
    private void note(int tooMany, int tooFew, IntPredicate isAmong) {
        if (excess == 0 && tooMany > 0) {
            IntStream.range(0, state.teams)
                    .filter(team -> state.members[team].size > 0 && isAmong.test(team))
                    .forEach(crowded::set);
        }
        excess = Math.max(excess, tooMany);
        lack = Math.max(lack, tooFew);
    }

    private void countAtPlaces() {
        int[] hosted = new int[places.places()];
        for (int team = 0; team < state.teams; team++) {
            if (state.members[team].size > 0) {
                hosted[state.placeOf[team]]++;
            }
        }
        note(
                IntStream.range(0, hosted.length)
                        .map(place -> Math.max(0, hosted[place] - places.mostTeams(place)))
                        .sum(),
                0,
                team -> hosted[state.placeOf[team]] > places.mostTeams(state.placeOf[team]));
        for (PlaceSlots.Count count : places.counts) {
            int teams = count.places().stream().map(place -> hosted[place]).sum();
            note(count.size() == 0 ? teams - count.most() : 0, count.least() - teams, team -> count.places()
                    .get(state.placeOf[team]));
        }
        state.work += state.teams + 20L * places.counts.size() + 3L * hosted.length;
    }

    /** A team of mixed parts may end up in any of them, so it counts against every lack and towards no excess. */
    private void countInParts() {
        int[] possible = new int[parts.size()];
        int[] certain = new int[parts.size()];
        for (int team = 0; team < state.teams; team++) {
            BitSet own = state.members[team].size == 0 ? new BitSet() : partsOf(team);
            for (int part = own.nextSetBit(0); part >= 0; part = own.nextSetBit(part + 1)) {
                possible[part]++;
                certain[part] += own.cardinality() == 1 ? 1 : 0;
            }
        }
        int tooFew = 0;
        BitSet over = new BitSet();
        for (int part = 0; part < possible.length; part++) {
            int heads = parts.get(part).size();
            tooFew += Math.max(0, -Math.floorDiv(-heads, allowed.largest()) - possible[part]);
            certain[part] = Math.max(0, certain[part] - heads / allowed.smallest());
            over.set(part, certain[part] > 0);
        }
        note(IntStream.of(certain).sum(), tooFew, team -> partsOf(team).intersects(over));
        state.work += 5L * (state.teams + parts.size());
    }

    private BitSet partsOf(int team) {
        return team < partsOf.length ? partsOf[team] : partsOfMembers(team);
    }

    private BitSet partsOfMembers(int team) {
        return IntStream.of(state.members[team].toArray())
                .map(person -> partOf[person])
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }
}

package org.tfp.io.internal.teams;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.tfp.problem.Formation;

/** Gathers who has met. Each pair is kept once, so that meeting again is one breach however often they met before. */
public final class EarlierTeams {
    private final List<String> people;
    private final BitSet met = new BitSet();
    private final List<List<String>> teams = new ArrayList<>();
    private boolean empty = true;

    public EarlierTeams(List<String> people) {
        this.people = people;
    }

    /** The team stays whole unless some of its members have met already. */
    public void addTeam(List<Integer> team) {
        empty &= team.isEmpty();
        List<List<String>> fresh = new ArrayList<>();
        boolean whole = IntStream.range(0, team.size()).allMatch(one -> IntStream.range(0, one)
                .noneMatch(other -> met.get(pair(team.get(one), team.get(other)))));
        for (int one = 0; one < team.size(); one++) {
            for (int other = one + 1; other < team.size(); other++) {
                int pair = pair(team.get(one), team.get(other));
                if (!whole && !met.get(pair)) {
                    fresh.add(List.of(people.get(team.get(one)), people.get(team.get(other))));
                }
                met.set(pair);
            }
        }
        teams.addAll(
                whole && !team.isEmpty()
                        ? List.of(team.stream().map(people::get).toList())
                        : fresh);
    }

    /** The first has met each of the others. */
    public void addMet(List<Integer> list) {
        empty = false;
        list.stream().skip(1).forEach(other -> addTeam(List.of(list.get(0), other)));
    }

    /** Whether nobody has been added. */
    public boolean isEmpty() {
        return empty;
    }

    public int pairs() {
        return met.cardinality();
    }

    public Formation formation() {
        return new Formation(teams);
    }

    private int pair(int one, int other) {
        return Math.min(one, other) * people.size() + Math.max(one, other);
    }
}

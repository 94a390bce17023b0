package org.tfp.peer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tfp.generator.Seeds;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.scaled.ScaledInstance;

/** A first formation for CP-SAT's hint: the best of some climbs on total utility, by swaps, from random teams. */
final class SwapStart {
    private static final int CLIMBS = 30;

    private final ScaledInstance scaled;
    private final TeamCheck check;

    private SwapStart(ScaledInstance scaled) {
        this.scaled = scaled;
        check = new TeamCheck(scaled.clauses());
    }

    /** Only those that end on legal teams. The first climb is made even if it is time to stop. */
    static void climb(ScaledInstance scaled, long seed, BooleanSupplier stop, Consumer<int[][]> reader) {
        SwapStart start = new SwapStart(scaled);
        Random random = Seeds.random(seed);
        List<Integer> people =
                new ArrayList<>(IntStream.range(0, scaled.people()).boxed().toList());
        for (int climb = 0; climb == 0 || (climb < CLIMBS && !stop.getAsBoolean()); climb++) {
            Collections.shuffle(people, random);
            int[][] teams = new int[scaled.mostTeams()][];
            Arrays.setAll(teams, team -> scaled.padding()
                    .pad(IntStream.iterate(team, place -> place < people.size(), place -> place + teams.length)
                            .map(people::get)
                            .toArray()));
            boolean improved = true;
            while (improved && !stop.getAsBoolean()) {
                improved = false;
                for (int team = 0; team < teams.length; team++) {
                    for (int other = 0; other < team; other++) {
                        improved |= start.improve(teams[team], teams[other]);
                    }
                }
            }
            if (Arrays.stream(teams).allMatch(scaled::isLegal)) {
                reader.accept(teams);
            }
        }
    }

    private boolean improve(int[] one, int[] other) {
        long before = worth(one) + worth(other);
        for (int place = 0; place < one.length; place++) {
            for (int otherPlace = 0; otherPlace < other.length; otherPlace++) {
                swap(one, place, other, otherPlace);
                if (worth(one) + worth(other) > before) {
                    return true;
                }
                swap(one, place, other, otherPlace);
            }
        }
        return false;
    }

    private long worth(int[] team) {
        boolean legal = scaled.padding().allowed().allows(scaled.padding().size(team)) && check.breaches(team) == 0;
        return scaled.teamUtility(team) - (legal ? 0 : 1L << 50);
    }

    private static void swap(int[] one, int place, int[] other, int otherPlace) {
        int seat = one[place];
        one[place] = other[otherPlace];
        other[otherPlace] = seat;
    }
}

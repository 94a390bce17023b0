package org.tfp.internal.semidefinite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tfp.internal.run.Judge;
import org.tfp.internal.run.Run;
import org.tfp.internal.schedule.Turn;

/** Reads formations off nodes, and offers those that improve. One thread uses one. */
final class Rounding {
    private static final long WORK_ON_GUESS = 4_000_000;

    private final Judge judge;

    Rounding(Run run, Turn turn) {
        judge = new Judge(run, turn::spend);
    }

    /** Tries the formation in which groups that mostly share a team do so wholly. */
    void tryNear(Contraction graph, double[][] shared) {
        List<int[]> teams = new ArrayList<>();
        boolean[] seated = new boolean[graph.groupsOfPeople];
        for (int first = 0; first < seated.length; first++) {
            double[] withFirst = shared[first];
            if (!seated[first]) {
                int leader = first;
                int[] groups = IntStream.range(first, seated.length)
                        .filter(group -> group == leader || (!seated[group] && withFirst[group] > 0.5))
                        .toArray();
                Arrays.stream(groups).forEach(group -> seated[group] = true);
                teams.add(Arrays.stream(groups)
                        .flatMap(group -> Arrays.stream(graph.members[group]))
                        .toArray());
            }
        }
        judge.limitWork(WORK_ON_GUESS);
        judge.judge(teams.toArray(int[][]::new));
    }

    /** Judges a node whose groups are its only formation, however long that takes. */
    void settle(Contraction graph) {
        judge.limitWork(Long.MAX_VALUE);
        judge.judge(Arrays.copyOf(graph.members, graph.groupsOfPeople));
    }
}

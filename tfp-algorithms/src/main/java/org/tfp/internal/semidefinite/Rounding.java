package org.tfp.internal.semidefinite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tfp.internal.coalition.Separation;
import org.tfp.internal.coalition.Uplift;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Pacer;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Solution;
import org.tfp.internal.scaled.ScaledInstance;

/** Reads formations off nodes, and offers those that improve. One thread uses one. */
final class Rounding {
    private static final long FIRST_WORK = 4_000_000;

    private final Run run;
    private final Goal goal;
    private final Pacer pacer;
    private final ScaledInstance scaled;
    private final Separation separation;
    private final TeamCheck check;

    Rounding(Run run, Goal goal, Pacer pacer) {
        this.run = run;
        this.goal = goal;
        this.pacer = pacer;
        scaled = run.scaled();
        separation = new Separation(scaled, run::isOver);
        check = new TeamCheck(scaled.clauses());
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
        judge(teams, FIRST_WORK);
    }

    /** Settles a node whose groups are its only formation. Returns false if the run ended first. */
    boolean settle(Contraction graph) {
        List<int[]> teams = Arrays.asList(graph.members).subList(0, graph.groupsOfPeople);
        for (long work = FIRST_WORK; !judge(teams, work); work *= 2) {
            if (run.isOver()) {
                return false;
            }
            pacer.worked(work, Pacer.Outlook.HOPELESS);
        }
        return true;
    }

    /** Returns whether these teams are now known not to improve. */
    private boolean judge(List<int[]> members, long work) {
        if (!scaled.padding()
                .allowed()
                .allows(members.stream().map(team -> team.length).toList())) {
            return true;
        }
        int[][] teams = members.stream().map(scaled.padding()::pad).toArray(int[][]::new);
        long breaches = Arrays.stream(teams).mapToLong(check::breaches).sum();
        long total = Arrays.stream(teams).mapToLong(scaled::teamUtility).sum();
        long tolerated = breaches >= TeamCheck.ILLEGAL ? -1 : goal.mostUplift((int) breaches, total);
        if (tolerated < 0) {
            return true;
        }
        separation.limitWork(goal.ignoresUplift() ? Separation.WORK_WHEN_IRRELEVANT : work);
        Uplift uplift = separation.maxUplift(scaled.utilities(teams), tolerated);
        if (uplift.found() > tolerated) {
            return true;
        }
        goal.offer(new Solution(scaled, teams, uplift));
        return uplift.isExact() || goal.ignoresUplift();
    }
}

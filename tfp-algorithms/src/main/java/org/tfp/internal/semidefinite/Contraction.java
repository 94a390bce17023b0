package org.tfp.internal.semidefinite;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.problem.Tally;

/** A node's graph. People who must share a team are contracted into a group, and some groups must stay apart. */
final class Contraction {
    /** A branching decision on two people, with those before it. */
    record PairDecision(
            int person,
            int other,
            boolean together,
            @Nullable PairDecision earlier) {}

    final PairModel model;

    /** Whether only formations without a breach, but for the certain ones, are looked for. */
    final boolean keepsRequests;

    /** By vertex. Groups of people come first, and each empty seat is a group of its own. */
    final int[] groupOf;

    final int groups;
    final int groupsOfPeople;
    final int[][] members;

    /** The total while no two groups share a team. */
    final long constant;

    /** By group and then earlier group. */
    final long[][] worth;

    final boolean[][] apart;

    Contraction(PairModel model, @Nullable PairDecision decisions, boolean keepsRequests) {
        this.model = model;
        this.keepsRequests = keepsRequests;
        groupOf = contract(decisions);
        groups = IntStream.of(groupOf).max().orElseThrow() + 1;
        groupsOfPeople = groups - (model.vertices - model.people);
        IntList[] lists = IntList.lists(groups);
        IntStream.range(0, groupOf.length).forEach(vertex -> lists[groupOf[vertex]].add(vertex));
        members = Arrays.stream(lists).map(IntList::toArray).toArray(int[][]::new);
        worth = new long[groups][];
        apart = new boolean[groups][];
        Arrays.setAll(worth, long[]::new);
        Arrays.setAll(apart, boolean[]::new);
        constant = model.constant + sumWorth();
        for (PairDecision decision = decisions; decision != null; decision = decision.earlier()) {
            int one = groupOf[decision.person()];
            int other = groupOf[decision.other()];
            if (one != other) {
                apart[Math.max(one, other)][Math.min(one, other)] = true;
            }
        }
        partMisfits();
    }

    int weight(int group) {
        return members[group].length;
    }

    /** Whether the groups are the only formation that is left. */
    boolean isDecided() {
        return IntStream.range(0, groupsOfPeople)
                .allMatch(group -> IntStream.range(0, group).allMatch(other -> apart[group][other]));
    }

    private int[] contract(@Nullable PairDecision decisions) {
        int[] labels = IntStream.range(0, model.vertices).toArray();
        for (Tally tally : model.tallies(keepsRequests)) {
            if (tally.form() == Tally.Form.TIE
                    || (tally.form() == Tally.Form.WISH && tally.weights().size() == 2)) {
                unite(labels, tally.weights().firstKey(), tally.weights().lastKey());
            }
        }
        for (PairDecision decision = decisions; decision != null; decision = decision.earlier()) {
            if (decision.together()) {
                unite(labels, decision.person(), decision.other());
            }
        }
        int count = 0;
        for (int vertex = 0; vertex < labels.length; vertex++) {
            labels[vertex] = labels[vertex] == vertex ? count++ : labels[labels[vertex]];
        }
        return labels;
    }

    /** Each label stays its group's first vertex. */
    private static void unite(int[] labels, int one, int other) {
        int kept = Math.min(labels[one], labels[other]);
        int dropped = Math.max(labels[one], labels[other]);
        Arrays.setAll(labels, vertex -> labels[vertex] == dropped ? kept : labels[vertex]);
    }

    /** Returns the worth within groups. */
    private long sumWorth() {
        long within = 0;
        for (int person = 0; person < model.people; person++) {
            for (int other = 0; other < person; other++) {
                int later = Math.max(groupOf[person], groupOf[other]);
                int earlier = Math.min(groupOf[person], groupOf[other]);
                if (later == earlier) {
                    within += model.worth(person, other);
                } else {
                    worth[later][earlier] += model.worth(person, other);
                }
            }
        }
        return within;
    }

    /** Parts the groups that no team can hold together. */
    private void partMisfits() {
        TeamCheck check = new TeamCheck(model.attainable);
        boolean hasClauses = !model.scaled.clauses().isEmpty();
        int mostBreaches = keepsRequests ? 0 : TeamCheck.ILLEGAL - 1;
        for (int group = 0; group < groupsOfPeople; group++) {
            Arrays.stream(members[group]).forEach(check::add);
            for (int other = 0; other < group; other++) {
                int open = model.scaled.teamSize() - weight(group) - weight(other);
                apart[group][other] |= open < 0;
                if (hasClauses && !apart[group][other]) {
                    Arrays.stream(members[other]).forEach(check::add);
                    apart[group][other] = check.leastBreaches(open) > mostBreaches;
                    Arrays.stream(members[other]).forEach(check::remove);
                }
            }
            Arrays.stream(members[group]).forEach(check::remove);
        }
        for (int empty = groupsOfPeople; empty < groups; empty++) {
            Arrays.fill(apart[empty], groupsOfPeople, empty, true);
        }
    }
}

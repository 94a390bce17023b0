package org.tfp.internal.revision;

import static org.tfp.internal.revision.Reseating.WAITING;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.tfp.internal.run.Change;
import org.tfp.internal.run.Judge;
import org.tfp.internal.run.Run;
import org.tfp.internal.tree.NodeSolver;
import org.tfp.internal.tree.Tree;

/**
 * The tree's nodes over the formations within a budget of moves. Each branching mends what is wrong, so the work depends on
 * the moves and not on the head count. Only legal teams with moves to spare try everyone. The nodes share one {@link
 * Reseating}, so they must be searched depth first, on one thread.
 */
final class MoveNodes implements NodeSolver<MoveNode> {
    private static final int WORK_PER_NODE = 15;
    private static final int WORK_PER_CHILD = 5;

    final Reseating state;
    long visited;

    private final Run run;
    private final Judge judge;
    private final TeamQuotas quotas;
    private final MovesBound bound;
    private final Prospects prospects;
    private final int[] utilities;

    /** By team: nobody with a lower number may join, so that those who are drawn in come in one order only. */
    private final int[] firstArrival;

    private int budget;
    private boolean seeksAny;
    private int fewestSeen = Integer.MAX_VALUE;

    MoveNodes(Run run, Judge judge) {
        this.run = run;
        this.judge = judge;
        state = new Reseating(run.scaled());
        quotas = new TeamQuotas(state);
        bound = new MovesBound(state, quotas);
        prospects = new Prospects(state);
        utilities = new int[run.scaled().seats()];
        firstArrival = new int[state.members.length];
    }

    /**
     * The root of a search for any legal formation within the budget, or else for those that improve. For those, each lower
     * budget must have been searched.
     */
    MoveNode root(int moves, boolean any) {
        budget = moves;
        seeksAny = any;
        return new MoveNode(MoveNode.NOBODY, WAITING, 0, 0, prospects.mostTotal());
    }

    /** The fewest moves of a legal formation that was met. */
    int fewestSeen() {
        return fewestSeen;
    }

    @Override
    public boolean isWanted(MoveNode node) {
        return seeksAny || tolerated(0, node.breaches, node.bound) >= 0;
    }

    @Override
    public boolean relax(MoveNode node, Tree<MoveNode>.Walk walk) {
        visited++;
        state.work += WORK_PER_NODE;
        decide(node);
        int left = budget - state.moves;
        if (!bound.allows(left)) {
            return false;
        }
        if (!seeksAny) {
            node.breaches = Math.max(node.breaches, prospects.leastBreaches(2 * left + state.waiting()));
            node.bound = left + state.waiting() == 0 ? state.total : node.bound;
            if (!isWanted(node) || !mayWinTie(node, left)) {
                return false;
            }
        }
        if (state.waiting() + state.changes == 0 && quotas.excess == 0) {
            judge();
        }
        return left + state.waiting() > 0;
    }

    @Override
    public void branch(MoveNode node, Tree<MoveNode>.Walk walk) {
        int overfull = neediest(Needs::out);
        if (overfull >= 0) {
            branchOnLeavers(node, IntStream.of(state.members[overfull].toArray()), () -> {}, walk);
        } else if (state.waiting() > 0) {
            walk.branch(node, seats(node));
        } else if (state.changes > 0) {
            int team = neediest(Needs::changes);
            branchOnLeavers(
                    node,
                    IntStream.of(state.members[team].toArray()),
                    () -> walk.branch(node, arrivals(node, team)),
                    walk);
        } else {
            branchOnLeavers(
                    node,
                    IntStream.range(0, state.teamOf.length)
                            .filter(person -> quotas.excess == 0 || quotas.isCrowded(state.teamOf[person])),
                    () -> {},
                    walk);
        }
    }

    @Override
    public void leave(MoveNode node) {
        int used = state.used;
        if (node.team != WAITING) {
            state.leave(node.person);
            state.settled[node.person] = false;
            state.restore(node.team, node.teamNeeded);
            firstArrival[node.team] = node.firstArrival;
            state.firstWaiting--;
            state.teams -= state.members[node.team].size == 0 && node.place >= 0 ? 1 : 0;
        }
        if (node.home != WAITING) {
            state.join(node.person, node.home);
            state.restore(node.home, node.homeNeeded);
            state.queue.size--;
            state.moves--;
            state.departures[node.home]--;
        }
        if (state.used != used) {
            quotas.recount();
        }
    }

    private void decide(MoveNode node) {
        int used = state.used;
        if (node.person != MoveNode.NOBODY && state.teamOf[node.person] != WAITING) {
            node.home = state.teamOf[node.person];
            state.leave(node.person);
            node.homeNeeded = state.measure(node.home);
            state.queue.add(node.person);
            state.moves++;
            state.departures[node.home]++;
        }
        if (node.team != WAITING) {
            if (node.place >= 0) {
                state.placeOf[state.teams++] = node.place;
            }
            node.firstArrival = firstArrival[node.team];
            firstArrival[node.team] = node.home == WAITING ? node.firstArrival : node.person;
            state.firstWaiting++;
            state.join(node.person, node.team);
            state.settled[node.person] = true;
            node.teamNeeded = state.measure(node.team);
        }
        if (state.used != used) {
            quotas.recount();
        }
    }

    /** Each child has one of these people leave, while those before them stay. What is left is that all of them stay. */
    private void branchOnLeavers(MoveNode node, IntStream people, Runnable ifAllStay, Tree<MoveNode>.Walk walk) {
        List<MoveNode> children = people.filter(person -> !state.settled[person])
                .mapToObj(person -> child(node, person, WAITING, -1, -state.worth(person, state.teamOf[person])))
                .sorted(MoveNodes::byPromise)
                .toList();
        for (MoveNode child : children) {
            walk.branch(node, List.of(child));
            state.settled[child.person] = true;
        }
        ifAllStay.run();
        children.forEach(child -> state.settled[child.person] = false);
    }

    /** The first who waits joins each team, or opens one at each place. */
    private List<MoveNode> seats(MoveNode node) {
        int person = state.queue.values[state.firstWaiting];
        int left = budget - state.moves;
        List<MoveNode> children = new ArrayList<>();
        for (int team = 0; team < state.teams; team++) {
            if (mayJoin(person, team)
                    && state.members[team].size - left < state.mostSize(state.placeOf[team])
                    && bound.allowsSeat(person, team, left)) {
                children.add(child(node, person, team, -1, state.worth(person, team)));
            }
        }
        children.sort(Comparator.comparingInt(child -> state.members[child.team].size));
        for (int place = 0; place < state.placeCount() && bound.allowsOpening(left); place++) {
            if (state.mostSize(place) > 0 && !state.isBarred(person, place)) {
                children.add(child(node, person, state.teams, place, state.worthAlone(person, place)));
            }
        }
        if (!seeksAny && left == 0) {
            long others = prospects.mostTotalBesideFirst();
            int breaches = prospects.leastBreaches(state.waiting() - 1);
            for (MoveNode child : children) {
                child.bound = Math.min(child.bound, others + child.gain);
                child.breaches = Math.max(child.breaches, breaches - state.needs[child.team].breaches());
            }
            children.removeIf(child -> !isWanted(child));
        }
        children.sort(MoveNodes::byPromise);
        return children;
    }

    /** Each child draws someone from their home into the team. */
    private List<MoveNode> arrivals(MoveNode node, int team) {
        return IntStream.range(
                        0, state.members[team].size < state.mostSize(state.placeOf[team]) ? state.teamOf.length : 0)
                .filter(person -> !state.settled[person] && mayJoin(person, team))
                .mapToObj(person -> child(
                        node, person, team, -1, state.worth(person, team) - state.worth(person, state.teamOf[person])))
                .sorted(MoveNodes::byPromise)
                .toList();
    }

    private boolean mayJoin(int person, int team) {
        return state.members[team].size > 0
                && team != run.scaled().homes().homeOf[person]
                && person >= firstArrival[team]
                && quotas.suits(person, team)
                && !state.isBarred(person, state.placeOf[team]);
    }

    private MoveNode child(MoveNode parent, int person, int team, int place, long gain) {
        MoveNode child = new MoveNode(person, team, place, gain, parent.bound);
        child.breaches = parent.breaches;
        state.work += WORK_PER_CHILD;
        return child;
    }

    private static int byPromise(MoveNode one, MoveNode other) {
        return Long.compare(other.gain, one.gain);
    }

    /** The team with the most of some need; -1 if none has any. */
    private int neediest(ToIntFunction<Needs> need) {
        int found = -1;
        int most = 0;
        for (int team = 0; team < state.teams && state.changes > 0; team++) {
            if (need.applyAsInt(state.needs[team]) > most) {
                most = need.applyAsInt(state.needs[team]);
                found = team;
            }
        }
        return found;
    }

    private void judge() {
        if (!seeksAny) {
            long tolerated = tolerated(0, state.breaches, state.total);
            if (tolerated < 0) {
                return;
            }
            state.readUtilities(utilities);
            if (judge.dismisses(utilities, tolerated)
                    || judge.dismisses(
                            utilities, tolerated(prospects.leastUnevenness(0), state.breaches, state.total))) {
                return;
            }
        }
        judge.judge(state.formation()).ifPresent(verdict -> fewestSeen = Math.min(fewestSeen, verdict.moves()));
    }

    /** False if the node can at best tie, and its sizes cannot be more even. */
    private boolean mayWinTie(MoveNode node, int left) {
        return tolerated(Long.MAX_VALUE, node.breaches, node.bound) >= 0
                || tolerated(prospects.leastUnevenness(left), node.breaches, node.bound) >= 0;
    }

    /** Formations with fewer moves than the budget were judged before. */
    private long tolerated(long unevenness, int breaches, long total) {
        return run.goal()
                .mostUplift(
                        new Change(budget, unevenness),
                        Math.max(breaches, run.incumbent().breachesBound()),
                        total);
    }
}

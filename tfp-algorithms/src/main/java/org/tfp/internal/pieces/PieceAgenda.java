package org.tfp.internal.pieces;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.tfp.internal.coalition.Separation;
import org.tfp.internal.coalition.Uplift;
import org.tfp.internal.pieces.model.Scope;
import org.tfp.internal.pieces.tree.PieceTree;
import org.tfp.internal.pieces.tree.Quest;
import org.tfp.internal.pieces.tree.WarmStart;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Objective;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Solution;

/**
 * The searches of the whole class that a proof needs, handed to any number of threads: one for each budget of breaches
 * below the best formation's, and one for each rung of the {@link UpliftLadder}. A search that does not finish within its
 * effort comes back later with more, so that none keeps the others waiting.
 */
final class PieceAgenda {
    private static final int FIRST_NODES = 40;
    private static final int FIRST_PIECES_PER_PERSON = 100;
    private static final int PEOPLE_PER_DIVING_NODE = 8;
    private static final int MOST_PIECES = 500_000;
    private static final int GROWTH_BITS = 2;
    private static final int MOST_ATTEMPTS_THAT_GROW = 12;

    private final Run run;
    private final Goal goal;
    private final Scope scope;
    private final long firstBound;
    private WarmStart start;
    private UpliftLadder ladder;
    private boolean breachesAreBounded;
    private boolean boundingBreaches;

    /** By budget: how often any formation within it has been sought. */
    private final Map<Integer, Integer> attempts = new HashMap<>();

    private final Set<Integer> budgetsTaken = new HashSet<>();
    private volatile boolean failsToPack;

    /** The bound must hold for all formations with at most the best one's breaches. */
    PieceAgenda(Run run, Goal goal, Scope scope, long bound, WarmStart start) {
        this.run = run;
        this.goal = goal;
        this.scope = scope;
        this.start = start;
        firstBound = bound;
        ladder = new UpliftLadder(run, goal, run.incumbent().breaches(), bound, start);
    }

    /** Whether the relaxation has shown itself too loose for this instance's rules. */
    boolean failsToPack() {
        return failsToPack;
    }

    /** The next search, if one is free. It is told the work done at each poll, and whether to stop. */
    synchronized Optional<Consumer<LongPredicate>> next() {
        int best = run.incumbent().breaches();
        int least = run.incumbent().breachesBound();
        if (ladder.breaches > best) {
            ladder = new UpliftLadder(run, goal, best, firstBound, start);
        }
        if (least < best && !breachesAreBounded) {
            boolean first = !boundingBreaches;
            boundingBreaches = true;
            return first ? Optional.of(this::boundBreaches) : Optional.empty();
        }
        if (least == best) {
            ladder.publishBound();
            if (ladder.isEmpty()) {
                goal.finishProof();
            }
        }
        Optional<UpliftLadder.Rung> rung = ladder.next();
        // Budgets further above the bound are easier to meet, and worth less.
        Optional<Integer> budget = IntStream.iterate(
                        least, each -> each < best, each -> each + Math.max(1, each - least))
                .boxed()
                .filter(each -> !budgetsTaken.contains(each))
                .min(Comparator.comparingInt(each -> attempts.getOrDefault(each, 0)));
        // While the fewest breaches are open, the ladder is wanted only for a first bound, and then less and less.
        int rungRank = rung.map(each -> each.top == Objective.UNLIMITED ? 2 * each.attempts : 3 + each.attempts)
                .orElse(Integer.MAX_VALUE);
        if (budget.isPresent() && attempts.getOrDefault(budget.get(), 0) <= rungRank) {
            budgetsTaken.add(budget.get());
            int attempt = attempts.merge(budget.get(), 1, Integer::sum) - 1;
            WarmStart from = start;
            return Optional.of(stop -> seekAny(budget.get(), attempt, from, stop));
        }
        return rung.map(this::take);
    }

    private void boundBreaches(LongPredicate stop) {
        Quest quest = new Quest(scope, 0, Objective.UNLIMITED, () -> 0, judge(0), stop);
        try (PieceTree tree = new PieceTree(run, quest, start)) {
            run.incumbent().raiseBreachesBound(tree.leastBreaches());
            synchronized (this) {
                start = tree.lessons();
                breachesAreBounded = true;
            }
        }
    }

    private void seekAny(int budget, int attempt, WarmStart from, LongPredicate stop) {
        LongPredicate untilMoot = work -> stop.test(work)
                || run.incumbent().breaches() <= budget
                || run.incumbent().breachesBound() > budget;
        Quest quest = new Quest(scope, budget, Objective.UNLIMITED, () -> 0, judge(0), untilMoot);
        try (PieceTree tree = new PieceTree(run, quest, from)) {
            tree.boundRoot();
            search(tree, attempt);
            synchronized (this) {
                if (tree.bound() < 0) {
                    run.incumbent().raiseBreachesBound(budget + 1);
                }
                start = tree.lessons();
                budgetsTaken.remove(budget);
            }
        }
    }

    private Consumer<LongPredicate> take(UpliftLadder.Rung rung) {
        rung.taken = true;
        UpliftLadder own = ladder;
        long top = rung.top;
        long bottom = rung.bottom;
        int attempt = rung.attempts;
        WarmStart from = rung.start;
        return stop -> {
            Quest quest = new Quest(
                    scope,
                    own.breaches,
                    top,
                    () -> goal.leastTotal(own.breaches, bottom),
                    judge(top),
                    work -> stop.test(work) || isMoot(own, rung, top));
            try (PieceTree tree = new PieceTree(run, quest, from)) {
                tree.boundRoot();
                report(own, top, tree);
                search(tree, attempt);
                synchronized (this) {
                    report(own, top, tree);
                    rung.attempts += isMoot(own, rung, top) ? 0 : 1;
                    rung.start = tree.lessons();
                    rung.topWasBounded = true;
                    rung.taken = false;
                }
            }
        };
    }

    /** Whether what has been found since leaves the top of a rung nothing to give. */
    private synchronized boolean isMoot(UpliftLadder own, UpliftLadder.Rung rung, long top) {
        return goal.mostUplift(own.breaches, rung.bound) < (top == Objective.UNLIMITED ? 0 : top);
    }

    private synchronized void report(UpliftLadder own, long top, PieceTree tree) {
        own.tighten(top, tree.bound());
        if (run.incumbent().breachesBound() == own.breaches) {
            own.publishBound();
        }
    }

    private void search(PieceTree tree, int attempt) {
        int bits = GROWTH_BITS * Math.min(attempt, MOST_ATTEMPTS_THAT_GROW);
        tree.dive(FIRST_NODES / 2 + scope.people.length / PEOPLE_PER_DIVING_NODE, 1);
        tree.prove(
                (int) Math.min(MOST_PIECES, ((long) FIRST_PIECES_PER_PERSON * scope.people.length) << bits),
                (long) FIRST_NODES << bits);
        if (tree.failsToPack()) {
            failsToPack = true;
        }
    }

    /** Offers each formation to the goal. */
    private Quest.Judge judge(long mostUplift) {
        Separation separation = new Separation(run.scaled(), run.clock()::isOverForScoring);
        return (formation, total, breaches) -> {
            separation.limitWork(goal.ignoresUplift() ? Separation.WORK_WHEN_IRRELEVANT : Long.MAX_VALUE);
            long tolerated = Math.max(mostUplift, goal.mostUplift(breaches, total));
            Uplift uplift = separation.maxUplift(run.scaled().utilities(formation), tolerated);
            if (uplift.found() <= tolerated) {
                goal.offer(new Solution(run.scaled(), formation, uplift));
            }
            return uplift;
        };
    }
}

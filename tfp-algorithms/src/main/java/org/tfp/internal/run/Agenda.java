package org.tfp.internal.run;

import static org.tfp.internal.run.Objective.UNLIMITED;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * What is left to prove, and in which order. Every formation that would improve on the best has at least the
 * incumbent's bound of breaches, and an uplift in one of the intervals here, each of which bounds its total. Provers
 * {@link #record} what they show, and the proof is finished when no interval has room. Thread-safe.
 */
public final class Agenda {
    // The width of an interval that is searched from below: a share of the largest uplift, or of its own floor.
    private static final double WIDTH_PER_LARGEST_UPLIFT = 0.025;
    private static final double WIDTH_PER_FLOOR = 0.25;
    // An interval is halved while the total to beat rises by more than this within it, in spreads of the scores.
    private static final double NARROW = 0.25;
    private static final int ANY_UPLIFT_AFTER_BUDGETS = 3;

    private final ScaledInstance scaled;
    private final Incumbent incumbent;
    private final Goal goal;
    /** By rising uplift, with no gap from 0 to {@link Objective#UNLIMITED}. */
    private final List<Interval> intervals = new ArrayList<>();
    /** By budget: how often any formation within it has been sought, and whether it is being sought now. */
    private final Map<Integer, Integer> budgetAttempts = new HashMap<>();

    private final Set<Integer> claimedBudgets = new HashSet<>();
    private int attemptedBreaches;
    private volatile long searchedBelow;

    private static final class Interval {
        final long bottom;
        long top;
        /** Negative if the interval holds nothing. */
        long bound;

        int attempts;
        boolean claimed;

        Interval(long bottom, long top, long bound) {
            this.bottom = bottom;
            this.top = top;
            this.bound = bound;
        }
    }

    Agenda(ScaledInstance scaled, Incumbent incumbent, Goal goal) {
        this.scaled = scaled;
        this.incumbent = incumbent;
        this.goal = goal;
        intervals.add(new Interval(0, UNLIMITED, scaled.mostTotal()));
    }

    /** No formation with less uplift improves. */
    public long searchedBelow() {
        return searchedBelow;
    }

    /** Whether it is certain that no formation with at most this one's uplift improves. */
    public boolean isSettled(Solution point) {
        return point.uplift().isExact() && point.uplift().found() < searchedBelow;
    }

    /** The most total that a formation with this uplift can have, if it improves. */
    public synchronized long mostTotal(long uplift) {
        return at(uplift).bound;
    }

    /** Records that every formation that improves, and has at most these breaches, has at most this total. */
    public void record(int breaches, long total) {
        record(breaches, 0, UNLIMITED, total);
    }

    /** The same for those with an uplift in an interval. A negative total says that there are none. */
    public synchronized void record(int breaches, long leastUplift, long mostUplift, long total) {
        if (breaches >= incumbent.breaches()) {
            splitAt(leastUplift);
            splitAt(mostUplift + 1);
            for (Interval interval : intervals) {
                if (interval.bottom >= leastUplift && interval.top <= mostUplift) {
                    interval.bound = Math.min(interval.bound, total);
                }
            }
        } else if (total < 0 && leastUplift == 0 && mostUplift == UNLIMITED) {
            incumbent.raiseBreachesBound(breaches + 1);
        }
        review();
    }

    /** Records that nothing in a subproblem reaches what the goal asked of it. */
    public synchronized void close(Subproblem subproblem) {
        // Once the budget has been met the goal asks for more, and prunes formations with fewer breaches too.
        if (!subproblem.seeksAny() || subproblem.breaches() < incumbent.breaches() || incumbent.best() == null) {
            record(subproblem.breaches(), subproblem.leastUplift(), subproblem.mostUplift(), -1);
        }
    }

    /** Reports the bound that the open intervals leave, and finishes the proof if there are none. */
    public synchronized void review() {
        // Read first, since a formation with fewer moves may arrive at any moment and open the intervals again.
        boolean settled = incumbent.areMovesSettled();
        List<Interval> open = open(incumbent.breachesBound()).toList();
        if (open.isEmpty() && !settled && incumbent.best() != null) {
            return;
        }
        searchedBelow = open.isEmpty() ? Long.MAX_VALUE : open.get(0).bottom;
        open.stream()
                .reduce((one, other) ->
                        incumbent.objective.isBetter(other.bound, other.bottom, one.bound, one.bottom) ? other : one)
                .ifPresentOrElse(
                        highest -> incumbent.tightenBound(highest.bound, highest.bottom), incumbent::finishProof);
    }

    /**
     * The first subproblem from below, for a prover that searches each to its end: the least budgets of breaches, then
     * the least uplifts. An interval's top sets the strength of the cuts and its bottom the total to beat, so a narrow
     * one is far easier than its share of a wide one. Absent if the proof is finished.
     */
    public synchronized Optional<Subproblem> lowest() {
        int best = incumbent.breaches();
        if (best == Goal.ANY_BREACHES || incumbent.breachesBound() < best) {
            // Each budget that proves too small doubles the next step.
            int doubled = 2 * incumbent.breachesBound() - scaled.presolve().certainBreaches();
            int budget = Math.min(best - 1, Math.max(incumbent.breachesBound(), doubled));
            return Optional.of(new Subproblem(best == Goal.ANY_BREACHES ? best : budget, 0, UNLIMITED, true, 0));
        }
        review();
        return open(best).findFirst().map(first -> fromBelow(first, first.bottom, best));
    }

    /**
     * The subproblem that follows one that is still being searched. Absent if a find there could well make it needless, or far
     * easier: where the total asked for is not yet near the bound, and at the least uplifts, where most finds are made.
     */
    public synchronized Optional<Subproblem> following(Subproblem earlier) {
        int best = incumbent.breaches();
        long floor = earlier.mostUplift() + 1;
        if (earlier.seeksAny()
                || earlier.breaches() != best
                || earlier.leastUplift() == 0
                || floor > UNLIMITED
                || goal.leastTotal(best, earlier.leastUplift()) < nearBound(at(floor))) {
            return Optional.empty();
        }
        return ceiling(at(floor), best) < floor ? Optional.empty() : Optional.of(fromBelow(at(floor), floor, best));
    }

    /**
     * The most promising subproblem that nobody is searching, for a prover that gives each a limited effort and then
     * {@link #release releases} it. Wide intervals are halved, so the bound falls from the start. There must be a formation.
     */
    public synchronized Optional<Subproblem> claim() {
        int best = incumbent.breaches();
        int least = incumbent.breachesBound();
        if (best != attemptedBreaches) {
            attemptedBreaches = best;
            intervals.forEach(interval -> interval.attempts = 0);
        }
        review();
        Optional<Interval> interval = mostPromising(best);
        // Budgets further above the bound are easier to meet, and worth less.
        Optional<Integer> budget = IntStream.iterate(
                        least, each -> each < best, each -> each + Math.max(1, each - least))
                .boxed()
                .filter(each -> !claimedBudgets.contains(each))
                .min(Comparator.comparingInt(each -> budgetAttempts.getOrDefault(each, 0)));
        // While the fewest breaches are open, intervals are wanted for a first bound, and then less and less.
        int rank = interval.map(
                        each -> each.top == UNLIMITED ? 2 * each.attempts : ANY_UPLIFT_AFTER_BUDGETS + each.attempts)
                .orElse(Integer.MAX_VALUE);
        if (budget.isPresent() && budgetAttempts.getOrDefault(budget.get(), 0) <= rank) {
            claimedBudgets.add(budget.get());
            return Optional.of(new Subproblem(
                    budget.get(), 0, UNLIMITED, true, budgetAttempts.merge(budget.get(), 1, Integer::sum) - 1));
        }
        interval.ifPresent(each -> each.claimed = true);
        return interval.map(each -> new Subproblem(best, each.bottom, each.top, false, each.attempts));
    }

    public synchronized void release(Subproblem subproblem) {
        if (subproblem.seeksAny()) {
            claimedBudgets.remove(subproblem.breaches());
        } else {
            at(subproblem.leastUplift()).claimed = false;
            at(subproblem.leastUplift()).attempts += subproblem.breaches() == attemptedBreaches ? 1 : 0;
        }
    }

    /** Lets another prover begin with its least effort. */
    public synchronized void forgetAttempts() {
        budgetAttempts.clear();
        intervals.forEach(interval -> interval.attempts = 0);
    }

    /** Whether what has been found since has changed what a claimed subproblem should be. */
    public synchronized boolean isOutdated(Subproblem subproblem) {
        int breaches = subproblem.breaches();
        if (subproblem.seeksAny()) {
            return incumbent.breaches() <= breaches || incumbent.breachesBound() > breaches;
        }
        long wanted = subproblem.mostUplift() == UNLIMITED ? subproblem.leastUplift() : subproblem.mostUplift();
        return ceiling(at(subproblem.leastUplift()), breaches) < wanted;
    }

    private Optional<Interval> mostPromising(int breaches) {
        for (Interval interval : open(breaches).toList()) {
            // The first search has no limit on the uplift, and so needs no cuts.
            if (!interval.claimed && (interval.attempts > 0 || interval.top < UNLIMITED)) {
                long top = interval.top;
                splitAt(ceiling(interval, breaches) + 1);
                // A far lower top makes for stronger cuts, which may close the interval without halving it.
                interval.attempts =
                        2 * (interval.top - interval.bottom) < top - interval.bottom && isWide(interval, breaches)
                                ? 0
                                : interval.attempts;
            }
        }
        while (true) {
            Optional<Interval> next = open(breaches)
                    .filter(interval -> !interval.claimed)
                    .reduce((best, interval) -> comesFirst(interval, best, breaches) ? interval : best);
            if (next.isEmpty() || next.get().attempts == 0 || !isWide(next.get(), breaches)) {
                return next;
            }
            splitAt(next.get().bottom + (next.get().top - next.get().bottom) / 2 + 1);
            next.get().attempts = 0;
        }
    }

    private boolean comesFirst(Interval one, Interval other, int breaches) {
        // A wide interval's lower half has had no attempt.
        int attempts = (isWide(one, breaches) ? 0 : one.attempts) - (isWide(other, breaches) ? 0 : other.attempts);
        return attempts != 0 ? attempts < 0 : goal.prefers(one.bound, one.bottom, other.bound, other.bottom);
    }

    private boolean isWide(Interval interval, int breaches) {
        long rise = goal.leastTotal(breaches, interval.top) - Math.max(0, goal.leastTotal(breaches, interval.bottom));
        return interval.top < UNLIMITED && (double) rise > NARROW * scaled.scoreSpread();
    }

    private Subproblem fromBelow(Interval first, long floor, int breaches) {
        return new Subproblem(breaches, floor, topFromBelow(first, floor, breaches), false, 0);
    }

    /** Totals further below the bound prune nothing. */
    private static long nearBound(Interval interval) {
        return interval.bound - interval.bound / 16;
    }

    private long topFromBelow(Interval first, long floor, int breaches) {
        long largestUplift = (long) scaled.teamSize()
                * IntStream.range(0, scaled.people())
                        .map(scaled.completions()::bestUtility)
                        .max()
                        .orElse(0);
        if (!goal.upliftMatters() || floor > largestUplift) {
            return UNLIMITED;
        }
        // A stable formation is soonest found by looking for nothing else. Once one is known, that search would only be
        // repeated.
        Solution best = incumbent.best();
        long width = floor == 0 && (best == null || best.uplift().bound() > 0)
                ? 0
                : (long) Math.max(WIDTH_PER_LARGEST_UPLIFT * (double) largestUplift, WIDTH_PER_FLOOR * (double) floor);
        // The total to beat may rise by two widths.
        long highestTarget = Math.max(nearBound(first), goal.leastTotal(breaches, floor)) + 2 * width;
        return Math.max(
                floor, Math.min(floor + width, goal.mostUplift(breaches, Math.min(first.bound, highestTarget))));
    }

    private Stream<Interval> open(int breaches) {
        return intervals.stream().filter(interval -> ceiling(interval, breaches) >= interval.bottom);
    }

    /** The most uplift in an interval with which a formation of these breaches can improve. */
    private long ceiling(Interval interval, int breaches) {
        return interval.bound < 0 ? -1 : Math.min(interval.top, goal.mostUplift(breaches, interval.bound));
    }

    private Interval at(long uplift) {
        return intervals.stream()
                .filter(interval -> uplift <= interval.top)
                .findFirst()
                .orElseThrow();
    }

    /** Makes an interval begin at this uplift. */
    private void splitAt(long uplift) {
        if (uplift <= UNLIMITED && at(uplift).bottom < uplift) {
            Interval lower = at(uplift);
            Interval upper = new Interval(uplift, lower.top, lower.bound);
            upper.attempts = lower.attempts;
            lower.top = uplift - 1;
            intervals.add(intervals.indexOf(lower) + 1, upper);
        }
    }
}

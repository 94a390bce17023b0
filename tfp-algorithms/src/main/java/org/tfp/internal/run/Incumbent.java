package org.tfp.internal.run;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.coalition.Separation;
import org.tfp.internal.coalition.Uplift;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.internal.scaled.ScaledScores;
import org.tfp.problem.Status;

/** A run's best formation, and what is proven about it. Thread-safe. */
public final class Incumbent {
    final ScaledInstance scaled;
    final Objective objective;
    private final Clock clock;

    private volatile @Nullable Solution best;
    private volatile int breachesBound;
    private volatile int movesBound;
    private volatile int tiesSettledUpTo = -1;
    private volatile boolean optimal;
    private boolean infeasible;
    private BigDecimal bound;

    Incumbent(ScaledInstance scaled, Objective objective, Clock clock) {
        this.scaled = scaled;
        this.objective = objective;
        this.clock = clock;
        bound = inUserUnits(scaled.mostTotal(), 0);
    }

    public @Nullable Solution best() {
        return best;
    }

    /** The best formation's breaches, or {@link Goal#ANY_BREACHES} while there is none. */
    public int breaches() {
        Solution kept = best;
        return kept == null ? Goal.ANY_BREACHES : kept.breaches();
    }

    /** No formation has fewer breaches. */
    public int breachesBound() {
        return breachesBound;
    }

    /** No legal formation has fewer moves. */
    public int movesBound() {
        return movesBound;
    }

    public synchronized void raiseMovesBound(int least) {
        movesBound = Math.max(movesBound, least);
    }

    /** Records that no formation with at most so many moves improves, even by a tie. */
    public void settleTies(int moves) {
        tiesSettledUpTo = moves;
    }

    /** Whether it is certain that no formation with fewer moves is as good as the best. */
    public boolean needsItsMoves() {
        Solution kept = best;
        return kept == null || kept.change().moves() <= Math.max(movesBound, tiesSettledUpTo + 1);
    }

    /** The most moves that a better formation can have. */
    public int mostMoves() {
        Solution kept = best;
        return kept != null && scaled.homes().seeksFewest ? kept.change().moves() : scaled.homes().mostMoves;
    }

    /**
     * Whether {@link #mostMoves} is final. Until then a formation with more breaches and a lower objective can still win, so
     * nothing that was pruned by those is proven.
     */
    public boolean areMovesSettled() {
        return !scaled.homes().seeksFewest || (best != null && mostMoves() == movesBound);
    }

    /** Whether the breaches and the objective are proven best. A revision may go on, to break ties. */
    public boolean isOptimal() {
        return optimal;
    }

    /** The most uplift with which a formation of these figures replaces the best; negative if it cannot. */
    public long mostUplift(Change change, int breaches, long total) {
        return change.moves() > scaled.homes().mostMoves ? -1 : mostUplift(best, change, breaches, total);
    }

    /** The same for one that departs from the published teams just as far as the best does. */
    long mostUplift(int breaches, long total) {
        Solution rival = best;
        return mostUplift(rival, rival == null ? Change.NONE : rival.change(), breaches, total);
    }

    private long mostUplift(@Nullable Solution rival, Change change, int breaches, long total) {
        if (rival == null) {
            return Objective.UNLIMITED;
        }
        int ahead =
                scaled.homes().seeksFewest && change.moves() != rival.change().moves()
                        ? rival.change().moves() - change.moves()
                        : rival.breaches() - breaches;
        if (ahead != 0) {
            return ahead > 0 ? Objective.UNLIMITED : -1;
        }
        return change.isLessThan(rival.change())
                ? objective.mostUpliftToMatch(rival.total(), rival.uplift().bound(), total)
                : objective.mostUpliftToBeat(rival.total(), rival.uplift().bound(), total);
    }

    /** Keeps the solution if it is the best so far, judging each by the bound on its uplift. */
    public synchronized boolean offer(Solution solution) {
        // An uplift of which nothing is known has a bound above any limit.
        boolean better = Math.min(Objective.UNLIMITED, solution.uplift().bound())
                <= mostUplift(solution.change(), solution.breaches(), solution.total());
        if (better) {
            replace(solution);
        }
        return better;
    }

    /** Spends the time that is left on the best formation's uplift, if that is not yet exact. */
    public void settleUplift() {
        Solution kept = best;
        if (kept != null && !kept.uplift().isExact()) {
            Uplift again = new Separation(scaled, clock::isSpent).maxUplift(kept.utilities());
            replace(new Solution(scaled, kept.teams(), again.narrowedBy(kept.uplift())));
        }
    }

    /** Goes back to the start if its reported objective is the higher, which an inexact uplift can bring about. */
    public synchronized void fallBackOn(Solution start) {
        Solution kept = best;
        if (kept != null
                && status() != Status.OPTIMAL
                && kept.breaches() == start.breaches()
                && start.change().moves() <= mostMoves()
                && objective.isBetter(
                        start.total(),
                        start.uplift().found(),
                        kept.total(),
                        kept.uplift().found())) {
            replace(start);
        }
    }

    /** Records that no formation with at most the best one's breaches beats both it and this total and uplift. */
    public void tightenBound(long total, long uplift) {
        tighten(inUserUnits(total, uplift));
    }

    /** Records a solver's bound on the objective, with a margin for its tolerances. */
    public void tightenBound(double objectiveBound) {
        if (Double.isFinite(objectiveBound)) {
            BigDecimal padded = BigDecimal.valueOf(objectiveBound + 1e-6 * (1 + Math.abs(objectiveBound)))
                    .setScale(4, RoundingMode.CEILING);
            tighten(padded.multiply(scaled.scores().gainInUserUnits(1)).add(inUserUnits(0, 0)));
        }
    }

    /** Records that every formation has at least this many breaches. */
    synchronized void raiseBreachesBound(int least) {
        breachesBound = Math.max(breachesBound, least);
    }

    /** Records that nothing beats the best formation offered or, if there is none, that no formation is legal. */
    public synchronized void finishProof() {
        if (best == null) {
            infeasible = true;
        } else {
            optimal = true;
            breachesBound = breaches();
        }
        if (infeasible || scaled.homes().isEmpty()) {
            clock.stop();
        }
    }

    public synchronized Status status() {
        Solution kept = best;
        if (kept == null) {
            return infeasible ? Status.INFEASIBLE : Status.UNKNOWN;
        }
        if (infeasible || kept.breaches() < breachesBound || kept.change().moves() < movesBound) {
            throw new IllegalStateException("a formation was found that had been proven impossible");
        }
        return optimal && (kept.uplift().isExact() || objective.alpha() == 1) ? Status.OPTIMAL : Status.FEASIBLE;
    }

    /** The best formation's objective in the user's units. */
    public Optional<BigDecimal> objective() {
        return Optional.ofNullable(best)
                .map(kept -> inUserUnits(kept.total(), kept.uplift().found()));
    }

    /** A proven upper bound on the objective in the user's units. */
    public synchronized BigDecimal bound() {
        return objective().map(value -> optimal ? value : value.max(bound)).orElse(bound);
    }

    private synchronized void replace(Solution solution) {
        best = solution;
        clock.keepTimeForScoring(!solution.uplift().isExact());
    }

    private synchronized void tighten(BigDecimal newBound) {
        bound = bound.min(ScaledScores.plain(newBound));
    }

    private BigDecimal inUserUnits(long total, long uplift) {
        ScaledScores units = scaled.scores();
        return ScaledScores.plain(objective.exactly(units.totalInUserUnits(total), units.gainInUserUnits(uplift)));
    }
}

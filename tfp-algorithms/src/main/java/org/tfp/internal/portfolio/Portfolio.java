package org.tfp.internal.portfolio;

import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tfp.internal.bcp.tree.Tree;
import org.tfp.internal.coalition.Separation;
import org.tfp.internal.coalition.Uplift;
import org.tfp.internal.feasibility.Feasibility;
import org.tfp.internal.feasibility.FeasibilitySolver;
import org.tfp.internal.pieces.PieceSolver;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.run.CoalitionExchange;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Pacer;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Solution;
import org.tfp.internal.run.Workers;
import org.tfp.internal.scaled.CompletionBounds;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.internal.search.LocalSearch;
import org.tfp.internal.semidefinite.SemidefiniteTree;
import org.tfp.mip.Limits;
import org.tfp.problem.Instance;

/** Runs the local search, the tree or both on every thread, sharing formations and coalitions. */
public final class Portfolio {
    /** What follows the short local search that finds a first formation. */
    public enum Mix {
        SEARCH,
        TREE,
        BOTH
    }

    private static final int OPENING_ROUNDS = 4;
    private static final long MOST_OPENING_WORK = 20_000_000;
    private static final long SEED_STRIDE = 0x632BE59BD9B4E019L;
    private static final long LEAST_BYTES_PER_THREAD = 64L << 20;

    private final Run run;
    private final Goal goal;
    private final Mix mix;
    private final CoalitionExchange exchange = new CoalitionExchange();
    private final Tree tree;
    private final Optional<SemidefiniteTree> largeTeams;
    private final Optional<PieceSolver> pieces;

    private Portfolio(Run run, Goal goal, Mix mix) {
        this.run = run;
        this.goal = goal;
        this.mix = mix;
        tree = new Tree(run, goal, exchange);
        largeTeams = mix != Mix.SEARCH && SemidefiniteTree.applies(run.scaled())
                ? Optional.of(new SemidefiniteTree(run, goal))
                : Optional.empty();
        pieces = mix == Mix.SEARCH ? Optional.empty() : PieceSolver.of(run, goal);
    }

    public static void solve(Run run, Goal goal, Mix mix) {
        ScaledInstance scaled = run.scaled();
        if (scaled.mostTeams() == 1 || scaled.teamSize() == 1) {
            offerOnlyFormation(run, goal);
            goal.finishProof();
            return;
        }
        CompletionBounds completions = scaled.completions();
        long shares = IntStream.range(0, scaled.people())
                .mapToLong(completions::bestShare)
                .sum();
        goal.tightenBound(Math.min(completions.everyonesBest(), Math.floorDiv(shares, SCALE)), 0);
        Portfolio portfolio = new Portfolio(run, goal, mix);
        long bytesPerThread = LEAST_BYTES_PER_THREAD + 2L * Integer.BYTES * scaled.seats() * scaled.mostTeams();
        int threads = (int) Math.max(
                1, Math.min(run.settings().threads(), Runtime.getRuntime().maxMemory() / 2 / bytesPerThread));
        List<Runnable> tasks = IntStream.range(0, threads)
                .<Runnable>mapToObj(thread -> () -> portfolio.work(thread))
                .toList();
        Workers.runAll(run, tasks);
    }

    /** With one team, or teams of one, there is one formation. */
    private static void offerOnlyFormation(Run run, Goal goal) {
        ScaledInstance scaled = run.scaled();
        int size = scaled.people() / scaled.mostTeams();
        int[][] teams = new int[scaled.mostTeams()][];
        Arrays.setAll(teams, team -> scaled.padding()
                .pad(IntStream.range(team * size, (team + 1) * size).toArray()));
        TeamCheck check = new TeamCheck(scaled.clauses());
        if (Arrays.stream(teams).allMatch(team -> check.breaches(team) != TeamCheck.ILLEGAL)) {
            // Under a range of sizes, part of the one team may still gain by leaving it.
            Uplift uplift = new Separation(scaled, run.clock()::isOverForScoring).maxUplift(scaled.utilities(teams));
            goal.offer(new Solution(scaled, teams, uplift));
        }
    }

    private void work(int thread) {
        long seed = run.settings().seed() + thread * SEED_STRIDE;
        LocalSearch search = new LocalSearch(run, goal, exchange, seed);
        // The first round runs even with no time left, so that there is always something to report.
        while (search.roundsDone() == 0
                || (search.roundsDone() < (pieces.isPresent() ? 1 : OPENING_ROUNDS)
                        && search.work() < MOST_OPENING_WORK
                        && !run.isOver())) {
            search.step();
        }
        if (thread == 0 && run.incumbent().best() == null) {
            seatAnyhow(search);
        }
        // The pieces need a formation, and the first thread may be about to find one.
        while (thread > 0 && pieces.isPresent() && run.incumbent().best() == null && !run.isOver()) {
            search.step();
        }
        // Each prover returns early if it finds the instance to be not its kind.
        Pacer pacer = new TimeShare(run, search, mix == Mix.BOTH);
        pieces.filter(solver -> run.incumbent().best() != null && !run.isOver())
                .ifPresent(solver -> solver.work(pacer, seed));
        largeTeams.filter(solver -> !run.isOver()).ifPresent(solver -> solver.work(pacer));
        if (mix != Mix.SEARCH) {
            tree.work(pacer);
        }
        search.paceByClock(true);
        while (!run.isOver()) {
            search.step();
        }
        search.endRound();
    }

    /** For rules that swaps cannot meet, or that cannot be met at all. */
    private void seatAnyhow(LocalSearch search) {
        Limits limits = run.limits()
                .withCancellation(() -> run.isOver() || run.incumbent().best() != null);
        Instance instance = run.scaled().instance();
        Feasibility<int[][]> outcome = FeasibilitySolver.find(instance, instance.rules(), run.backend(), limits);
        outcome.solution().ifPresent(search::adopt);
        if (outcome.isInfeasible()) {
            run.incumbent().proveInfeasible();
        }
    }
}

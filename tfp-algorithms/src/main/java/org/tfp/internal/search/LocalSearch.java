package org.tfp.internal.search;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Incumbent;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Solution;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.internal.schedule.Outlook;
import org.tfp.internal.schedule.Turn;

/**
 * Stability-aware annealing, in rounds that each reheat the best formation and aim at an uplift of their own. One
 * thread uses one.
 */
public final class LocalSearch {
    // Temperatures are in units of the one at which teams begin to freeze. Penalties make them freeze sooner.
    private static final double FREEZING = 0.42;
    private static final double FREEZING_AMONG_FRIENDS = 0.25;
    private static final double HOT = 1.35;
    private static final double HOT_WITH_PENALTIES = 2;
    private static final double COLD = 0.6;
    private static final double QUENCH_FROM = 0.98;
    private static final double QUENCH = 0.3;

    private static final double LEAST_BLOCKING_WEIGHT = 0.2;
    private static final double MOST_BLOCKING_WEIGHT = 0.6;
    private static final double BLOCKING_STRESS = 0.2;
    private static final int SWEEPS_BETWEEN_RELAXING = 10;
    private static final double BLOCKING_WEIGHT_KEPT = 0.9;

    private static final double LEAST_RULE_WEIGHT = 0.5;
    private static final double MOST_RULE_WEIGHT = 2000;

    // In a smaller class, trying every swap is as quick.
    private static final int LEAST_PEOPLE_FOR_FRIEND_MOVES = 100;

    private static final int ROUNDS_PER_TRY_FOR_FEWER = 3;

    // Shares of a round's work.
    private static final double FOR_FEEDING = 0.15;
    private static final double FOR_VERDICTS = 0.3;
    private static final double FOR_VERDICTS_ON_TOTAL = 0.05;

    private static final int OPENING_ROUNDS = 4;
    private static final long MOST_OPENING_WORK = 20_000_000;
    private static final long WORK_PER_STEP = 50_000;
    private static final int LEAST_STEPS_PER_ROUND = 30;
    private static final int WORK_PER_VERDICT = 1000;

    private final Run run;
    private final Turn turn;
    private final BooleanSupplier stop;
    private final Goal goal;
    private final SplittableRandom random;
    private final Annealer annealer;
    private final Neighbourhood neighbourhood;
    private final Verifier verifier;
    private final Schedule schedule;
    private final double freezing;

    private int roundsDone;
    private boolean inRound;
    private boolean seeksFewerBreaches;
    private double progress;
    private long sweeps;
    private long reported;
    private long feedWork;
    private long verdictWork;

    public LocalSearch(Run run, Turn turn, long seed) {
        this.run = run;
        this.turn = turn;
        goal = run.goal();
        stop = () -> report() && (run.incumbent().best() != null || run.clock().isOverForScoring());
        ScaledInstance scaled = run.scaled();
        random = new SplittableRandom(seed);
        verifier = new Verifier(run, () -> report() && run.clock().isOverForScoring());
        annealer = new Annealer(scaled, random, this::consider);
        annealer.state.partition.shuffle(random);
        Optional<Network> network = scaled.network().filter(sparse -> scaled.people() >= LEAST_PEOPLE_FOR_FRIEND_MOVES);
        neighbourhood = network.<Neighbourhood>map(sparse -> new FriendMoves(annealer, sparse))
                .orElseGet(() -> new AllSwaps(annealer));
        schedule = new Schedule(run, this::work);
        // Where the gain from choosing the best of all teams balances the freedom of choosing any.
        freezing = (network.isPresent() ? FREEZING_AMONG_FRIENDS : FREEZING)
                * scaled.scoreSpread()
                * Math.sqrt(Math.max(1, (scaled.people() - 1) / scaled.fewestTeams())
                        / StrictMath.log(scaled.fewestTeams() + 1));
    }

    private long work() {
        return annealer.work() + verifier.work();
    }

    /** A few short rounds, for a first formation. The first runs even with no time left, so that there is one to report. */
    public void open() {
        int rounds = run.scaled().network().isPresent() ? 1 : OPENING_ROUNDS;
        while (roundsDone == 0 || (roundsDone < rounds && work() < MOST_OPENING_WORK && !run.isOver())) {
            step();
        }
    }

    /** Until the run is over. */
    public void improve() {
        while (!run.isOver()) {
            turn.expect(schedule.isStale() ? Outlook.DIM : Outlook.FAIR);
            step();
        }
        endRound();
    }

    private boolean report() {
        long before = reported;
        reported = work();
        return turn.spend(reported - before);
    }

    /** Offers the round's best formation. */
    private void endRound() {
        verifier.giveVerdict(annealer.state.partition, annealer.pool);
        inRound = false;
    }

    /** Does a fraction of a millisecond's work, or one sweep if that is more. */
    private void step() {
        if (!inRound) {
            beginRound();
        }
        progress = Math.min(1, schedule.progress());
        double hot = annealer.pool.isPenalising() ? HOT_WITH_PENALTIES : HOT;
        annealer.setTemperature(
                freezing * hot * StrictMath.pow(COLD / hot, progress) * (progress > QUENCH_FROM ? QUENCH : 1));
        long until = annealer.work() + Math.min(WORK_PER_STEP, schedule.plannedWork() / LEAST_STEPS_PER_ROUND);
        do {
            sweep();
        } while (annealer.work() < until);
        if (report() || progress == 1) {
            endRound();
            roundsDone++;
        }
    }

    private void beginRound() {
        inRound = true;
        feedWork = 0;
        verdictWork = 0;
        Solution best = run.incumbent().best();
        if (best != null) {
            annealer.state.partition.load(best.teams());
        }
        annealer.restart();
        neighbourhood.restart();
        annealer.ruleWeight = 2 * freezing;
        annealer.breachWeight = 2 * freezing;
        seeksFewerBreaches = roundsDone % ROUNDS_PER_TRY_FOR_FEWER == 0;
        long target = goal.upliftToAimAt(random.nextDouble());
        double weight = target < 0 ? 0 : random.nextDouble(LEAST_BLOCKING_WEIGHT, MOST_BLOCKING_WEIGHT);
        annealer.pool.aim(Math.max(0, target), weight, freezing);
        schedule.beginRound(best != null && !goal.upliftMatters());
        consider();
    }

    private void sweep() {
        neighbourhood.sweep(stop);
        adjustWeights();
        BlockingPool pool = annealer.pool;
        long spent = schedule.workInRound();
        if (pool.isPenalising()) {
            pool.stress(BLOCKING_STRESS);
            if (++sweeps % SWEEPS_BETWEEN_RELAXING == 0) {
                pool.relax(BLOCKING_WEIGHT_KEPT);
            }
            if (feedWork <= FOR_FEEDING * spent) {
                long before = verifier.work();
                verifier.feed(pool, annealer.state.utilities);
                feedWork += verifier.work() - before;
            }
        }
        double share = pool.isPenalising() ? FOR_VERDICTS : FOR_VERDICTS_ON_TOTAL;
        if (verifier.hasCandidate() && verdictWork <= share * spent && roundsDone > 0) {
            long before = verifier.work();
            verifier.giveVerdict(annealer.state.partition, pool);
            verdictWork += verifier.work() - before + WORK_PER_VERDICT;
        }
    }

    /** Keeps the formation near the edge of the rules and of the best breaches: crossing it briefly is how it gets on. */
    private void adjustWeights() {
        Incumbent incumbent = run.incumbent();
        int aim = incumbent.best() == null ? 0 : incumbent.breaches() - (seeksFewerBreaches ? 1 : 0);
        boolean few = annealer.violations.breaches() <= Math.max(aim, incumbent.breachesBound());
        // The aim may be out of reach, and a weight that grew at once would freeze the round. Rules must outweigh it.
        double mostForBreach = 4 * StrictMath.pow(MOST_RULE_WEIGHT / 40, progress);
        annealer.ruleWeight = adjusted(annealer.ruleWeight, annealer.violations.isLegal(), MOST_RULE_WEIGHT);
        annealer.breachWeight = adjusted(annealer.breachWeight, few, mostForBreach);
    }

    private double adjusted(double weight, boolean kept, double most) {
        double factor = kept ? 0.97 : roundsDone == 0 ? 2 : 1.1;
        return Math.max(LEAST_RULE_WEIGHT * freezing, Math.min(most * freezing, weight * factor));
    }

    private void consider() {
        if (annealer.violations.isLegal()) {
            verifier.consider(annealer.state, annealer.violations.breaches(), annealer.pool);
        }
    }
}

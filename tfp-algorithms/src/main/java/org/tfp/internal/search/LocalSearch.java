package org.tfp.internal.search;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.rules.Partition;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Incumbent;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Solution;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.internal.schedule.Patience;
import org.tfp.internal.schedule.Turn;

/**
 * Stability-aware annealing, in rounds that each reheat the best formation and aim at an uplift of their own. One
 * thread uses one.
 */
public final class LocalSearch {
    // Penalties for blocking coalitions, for each unit of uplift above the aim.
    private static final double LEAST_BLOCKING_WEIGHT = 0.2;
    private static final double MOST_BLOCKING_WEIGHT = 0.6;
    private static final double BLOCKING_STRESS = 0.2;
    private static final int SWEEPS_BETWEEN_RELAXING = 10;
    private static final double BLOCKING_WEIGHT_KEPT = 0.9;
    // In a smaller class, trying every swap is as quick.
    private static final int LEAST_PEOPLE_FOR_FRIEND_MOVES = 40;
    // Moves open and close small teams by themselves, but a larger one has too far to go.
    private static final int LARGEST_TEAM_THAT_FORMS = 4;

    // Shares of a round's work.
    private static final double FOR_FEEDING = 0.15;
    private static final double FOR_VERDICTS = 0.3;
    private static final double FOR_VERDICTS_ON_TOTAL = 0.05;
    private static final int MOST_PEOPLE_IN_SHORT_ROUNDS = 300;
    private static final double LARGE_SHARE = 0.05;

    private static final int OPENING_ROUNDS = 4;
    private static final long MOST_OPENING_WORK = 20_000_000;
    private static final long WORK_PER_STEP = 50_000;
    private static final int LEAST_STEPS_PER_ROUND = 30;
    private static final int WORK_PER_VERDICT = 1000;

    // How much longer each round is than the last.
    private static final double FAST_GROWTH = 2.5;
    private static final double SLOW_GROWTH = 1.5;

    private final Run run;
    private final Turn turn;

    private final Patience patience;
    private final BooleanSupplier stop;
    private final SplittableRandom random;
    private final Annealer annealer;
    private final Neighbourhood neighbourhood;
    private final Verifier verifier;
    private final Schedule schedule;
    private final Cooling cooling;
    private final boolean sparse;
    private int roundsDone;
    private int breachesAtMending = -1;
    private long sweeps;
    private long feedWork;
    private long verdictWork;
    private long reported;

    public LocalSearch(Run run, Turn turn, long seed) {
        this.run = run;
        this.turn = turn;

        ScaledInstance scaled = run.scaled();
        sparse = scaled.network().isPresent() || !scaled.places().isEmpty();
        patience = new Patience(run.tuning().searchPatience * scaled.people() * scaled.people());
        stop = () -> report() && (run.incumbent().best() != null || run.clock().isOverForScoring());
        random = new SplittableRandom(seed);
        verifier = new Verifier(run, () -> report() && run.clock().isOverForScoring(), patience::noteGain);
        annealer = new Annealer(scaled, random, this::consider);
        Optional<Network> network = scaled.places().isEmpty()
                ? scaled.network().filter(any -> scaled.people() >= LEAST_PEOPLE_FOR_FRIEND_MOVES)
                : Optional.of(scaled.anyNetwork());
        neighbourhood = network.<Neighbourhood>map(friends -> new FriendMoves(annealer, friends))
                .orElseGet(() -> new AllSwaps(annealer));
        schedule = new Schedule(run, this::work);
        cooling = new Cooling(run, annealer, network.isPresent());
    }

    /** A few short rounds, for a first formation. The first runs even with no time left, so that there is one to report. */
    public void open() {
        do {
            round();
        } while (!sparse && roundsDone < OPENING_ROUNDS && work() < MOST_OPENING_WORK && !run.isOver());
    }

    /** Until the run is over. */
    public void improve() {
        while (!run.isOver()) {
            round();
        }
    }

    private long work() {
        return annealer.work() + verifier.work();
    }

    private boolean report() {
        long before = reported;
        reported = work();
        return patience.spend(turn, reported - before);
    }

    private void round() {
        begin();
        for (boolean over = false; !over; ) {
            double progress = Math.min(1, schedule.progress());
            cooling.coolTo(progress);
            long until = annealer.work() + Math.min(WORK_PER_STEP, schedule.plannedWork() / LEAST_STEPS_PER_ROUND);
            do {
                sweep(progress);
            } while (annealer.work() < until);
            over = (report() && (roundsDone > 0 || stop.getAsBoolean())) || (progress == 1 && cooling.hasSettled());
        }
        verifier.giveVerdict(annealer.state.partition, annealer.pool, work());
        cooling.learn();
        roundsDone++;
    }

    private void begin() {
        feedWork = 0;
        verdictWork = 0;
        Partition partition = annealer.state.partition;
        ScaledInstance scaled = run.scaled();
        Solution best = run.incumbent().best();
        if (best == null) {
            partition.shuffle(random);
            for (int more = random.nextInt(1 + scaled.mostTeams() - scaled.fewestTeams()); more > 0; more--) {
                partition.changeTeamCount(true, random);
            }
        } else {
            partition.load(best.teams());
            if (scaled.padding().allowed().smallest() > LARGEST_TEAM_THAT_FORMS && random.nextInt(3) == 0) {
                partition.changeTeamCount(random.nextBoolean(), random);
            }
        }
        annealer.restart();
        neighbourhood.restart();
        // On sparse scores a high total mostly comes with a low uplift, and penalties slow the search.
        long target = (sparse && (random.nextBoolean() || !upliftStandsOut(best))) || !scaled.hasScores()
                ? -1
                : run.goal().upliftToAimAt(random.nextDouble());
        double weight = target < 0 ? 0 : random.nextDouble(LEAST_BLOCKING_WEIGHT, MOST_BLOCKING_WEIGHT);
        annealer.pool.aim(Math.max(0, target), weight, cooling.freezing);
        int breaches = run.incumbent().breaches();
        // The fewest may have been reached already, so a round that mended none is followed by one for the total.
        // Not in a large class, where rounds are few.
        boolean mends = breaches > run.incumbent().breachesBound()
                && (breaches != breachesAtMending || scaled.people() > MOST_PEOPLE_IN_SHORT_ROUNDS);
        breachesAtMending = mends ? breaches : -1;
        cooling.restart(mends ? Goal.ANY_BREACHES : breaches, movesToAimAt(best));
        // Short rounds pay only where their aims vary.
        schedule.beginRound(sparse || !run.goal().upliftMatters() ? FAST_GROWTH : SLOW_GROWTH);
        consider();
    }

    /** Below 0 for as few as possible. Rounds take turns at using the moves and, while that could pay, at saving them. */
    private int movesToAimAt(@Nullable Solution best) {
        Incumbent incumbent = run.incumbent();
        if (run.scaled().homes().isEmpty()) {
            return 0;
        }
        if (best == null || (!incumbent.areMovesSettled() && roundsDone % 3 > 0)) {
            return -1;
        }
        return incumbent.isOptimal() ? Math.max(0, best.change().moves() - 1) : incumbent.mostMoves();
    }

    /** In a large class the search misses more of the total than the uplift could give, unless that weighs much. */
    private boolean upliftStandsOut(@Nullable Solution best) {
        return best == null
                || run.scaled().people() <= MOST_PEOPLE_IN_SHORT_ROUNDS
                || run.objective().approximately(best.total(), best.uplift().found())
                        < (1 - LARGE_SHARE) * run.objective().approximately(best.total(), 0);
    }

    private void sweep(double progress) {
        neighbourhood.sweep(stop);
        cooling.press(progress);
        sweeps++;
        BlockingPool pool = annealer.pool;
        double spent = (double) schedule.workInRound();
        if (pool.isPenalising()) {
            pool.stress(BLOCKING_STRESS);
            if (sweeps % SWEEPS_BETWEEN_RELAXING == 0) {
                pool.relax(BLOCKING_WEIGHT_KEPT);
            }
            if ((double) feedWork <= FOR_FEEDING * spent) {
                long before = verifier.work();
                verifier.feed(pool, annealer.state.utilities, work());
                feedWork += verifier.work() - before;
            }
        }
        double share = pool.isPenalising() ? FOR_VERDICTS : FOR_VERDICTS_ON_TOTAL;
        if (verifier.hasCandidate() && (double) verdictWork <= share * spent && roundsDone > 0) {
            long before = verifier.work();
            verifier.giveVerdict(annealer.state.partition, pool, work());
            verdictWork += verifier.work() - before + WORK_PER_VERDICT;
        }
    }

    private void consider() {
        if (annealer.violations.isLegal()) {
            verifier.consider(annealer.state, annealer.violations, annealer.pool);
        }
    }
}

package org.tfp.peer;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.tfp.Options;
import org.tfp.cli.bench.Peer;
import org.tfp.internal.run.Deadline;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;

/** One run. CP-SAT has no lazy rows, so it solves again with the break-aways that its solutions have met. */
final class CpSatSearch {
    private static final int MOST_PEOPLE_IF_DENSE = 120;
    private static final int MOST_TEAMS_TO_LIST = 200_000;
    private static final int MOST_ROWS_AT_ONCE = 5_000;
    private static final int MOST_SPARSE_VARIABLES = 500_000;
    private static final double SHARE_FOR_CLIMBS = 0.1;
    private static final double SHARE_FOR_FIRST_TEAMS = 0.4;
    private static final double SHARE_FOR_LAST_SCORING = 0.03;
    private static final double FIRST_ROUND_SECONDS = 2;
    private static final double MOSTLY_UTILITY = 0.9;
    private static final int MOST_PEOPLE_TO_PROVE = 30;
    private static final int ROUNDS_OF_A_JOB = 3;
    private static final int ROOT_ITERATIONS = 1_000_000;
    private static final int FULL_PORTFOLIO_THREADS = 8;

    private final Deadline deadline;
    private final Options options;
    private final ScaledInstance scaled;
    private final Weights weights;
    private final boolean plain;
    private final double secondsForScoring;
    private final Formations formations;

    private boolean infeasible;
    private long bound = Long.MAX_VALUE;

    CpSatSearch(Instance instance, Options options, Runnable onFormation) {
        deadline = new Deadline(options.timeLimit(), () -> false);
        this.options = options;
        scaled = new ScaledInstance(instance);
        weights = new Weights(scaled, options.alpha());
        plain = Support.isPlain(scaled);
        secondsForScoring = plain ? 0 : SHARE_FOR_LAST_SCORING * secondsLeft();
        formations = new Formations(scaled, weights, deadline::isOver, onFormation);
    }

    Peer.Answer solve() {
        Optional<Function<CpModel, Seating>> sparse = scaled.network().flatMap(this::sparseSeating);
        if (sparse.isEmpty() && scaled.people() > MOST_PEOPLE_IF_DENSE) {
            throw Support.refusal("up to " + MOST_PEOPLE_IF_DENSE + " people, or sparse scores that need up to "
                    + MOST_SPARSE_VARIABLES + " variables");
        }
        double seconds = secondsLeft();
        BooleanSupplier enough = () ->
                seconds - secondsLeft() >= seconds * (formations.isEmpty() ? SHARE_FOR_FIRST_TEAMS : SHARE_FOR_CLIMBS);
        SwapStart.climb(scaled, options.seed(), enough, this::take);
        formations.scoreDeferred();
        if (sparse.isPresent()) {
            new Stage(sparse.get()).finish(options.alpha() > MOSTLY_UTILITY ? secondsLeft() : secondsLeft() / 4, 0);
        } else {
            solveDense();
        }
        boolean bounded = bound != Long.MAX_VALUE;
        return new Peer.Answer(
                Optional.ofNullable(formations.best).map(this::named),
                isProven(),
                bounded ? Optional.of(weights.objectiveBound(bound, formations.bestBreaches)) : Optional.empty(),
                bounded ? weights.fewestBreaches(bound) : 0);
    }

    private void take(int[][] teams) {
        if (plain) {
            formations.consider(teams);
        } else {
            formations.defer(teams);
        }
    }

    /** Pieces have by far the tighter relaxation, where they can be listed. */
    private Optional<Function<CpModel, Seating>> sparseSeating(Network network) {
        Optional<List<List<Integer>>> pieces = PieceSeating.pieces(scaled, network, MOST_SPARSE_VARIABLES);
        if (pieces.isPresent()) {
            return Optional.of(model -> new PieceSeating(model, scaled, network, pieces.get()));
        }
        return possibleTeams() > MOST_TEAMS_TO_LIST && EdgeSeating.size(scaled, network) <= MOST_SPARSE_VARIABLES
                ? Optional.of(model -> new EdgeSeating(model, scaled, network))
                : Optional.empty();
    }

    /** Listed teams bound the total best, and pairs are far better at refuting stability, so each does its part. */
    private void solveDense() {
        if (possibleTeams() <= MOST_TEAMS_TO_LIST && options.alpha() > 0) {
            Stage listed = new Stage(model -> new PartitionSeating(model, scaled));
            double reserve = options.alpha() > MOSTLY_UTILITY ? 0 : secondsLeft() * 2 / 3;
            listed.round(secondsLeft() - reserve);
            if (reserve == 0 || possibleTeams() > MOST_ROWS_AT_ONCE) {
                listed.finish(secondsLeft(), reserve);
            }
        }
        if (isOpen()) {
            boolean complete = weights.uplift == 0 || possibleTeams() <= MOST_ROWS_AT_ONCE;
            if (complete && weights.uplift > 0) {
                formations.noteEveryCoalition();
            }
            new Stage(model -> plain
                            ? new PairSeating(model, scaled)
                            : new EdgeSeating(
                                    model,
                                    scaled,
                                    Network.of(scaled, Long.MAX_VALUE).orElseThrow()))
                    .finish(complete ? secondsLeft() : FIRST_ROUND_SECONDS, 0);
        }
    }

    /** One model. It may lack uplift rows, so its bound holds but its solutions must be scored. */
    private final class Stage {
        private final CpModel model = new CpModel();
        private final Seating seating;
        private final UpliftRows rows;
        private final LinearExpr objective;
        private boolean byNeighbourhoods;

        Stage(Function<CpModel, Seating> formulation) {
            seating = formulation.apply(model);
            rows = new UpliftRows(model, scaled, seating);
            objective = LinearExpr.newBuilder()
                    .addTerm(rows.total(), weights.total)
                    .addTerm(rows.uplift(), -weights.uplift)
                    .addTerm(seating.breaches(), -weights.breach)
                    .build();
            model.maximize(objective);
        }

        /**
         * On few threads, CP-SAT gets much further with a whole job if they all search large neighbourhoods. That proves
         * nothing, so rounds change between it and the usual workers whenever one brings no gain.
         */
        private void alternate() {
            byNeighbourhoods = true;
            double seconds = secondsLeft() / ROUNDS_OF_A_JOB;
            while (isOpen() && secondsLeft() > 2 * secondsForScoring) {
                long before = formations.bestValue;
                formations.threats.forEach(rows::add);
                round(seconds);
                byNeighbourhoods ^= before == formations.bestValue;
            }
        }

        private boolean mayUseNeighbourhoods() {
            return !plain
                    && seating instanceof EdgeSeating
                    && scaled.people() > MOST_PEOPLE_TO_PROVE
                    && options.threads() > 1
                    && options.threads() < FULL_PORTFOLIO_THREADS;
        }

        /** A round that does not end by itself is cut off to take in new rows, and the next gets longer. */
        void finish(double firstRoundSeconds, double reservedSeconds) {
            if (mayUseNeighbourhoods()) {
                alternate();
                return;
            }
            double seconds = firstRoundSeconds;
            while (isOpen() && secondsLeft() > reservedSeconds + secondsForScoring) {
                formations.threats.forEach(rows::add);
                seconds *= round(Math.min(seconds, secondsLeft() - reservedSeconds)) == CpSolverStatus.OPTIMAL ? 1 : 4;
            }
        }

        CpSolverStatus round(double seconds) {
            int[][] best = formations.best;
            if (best != null) {
                model.clearHints();
                seating.hint(best);
                rows.hint(scaled.utilities(best), formations.bestUplift);
                if (formations.bestIsExact) {
                    model.addLinearConstraint(objective, formations.bestValue, bound);
                }
            }
            CpSolver solver = solver(Math.max(0, Math.min(seconds, secondsLeft() - secondsForScoring)));
            if (seating instanceof PieceSeating) {
                // By default CP-SAT leaves the root before it has solved this relaxation, which is nearly exact.
                solver.getParameters().setRootLpIterations(ROOT_ITERATIONS).setAddLpConstraintsLazily(false);
            }
            if (mayUseNeighbourhoods()) {
                solver.getParameters()
                        .clearSubsolvers()
                        .clearNumFullSubsolvers()
                        .setUseLnsOnly(byNeighbourhoods && best != null);
            }
            CpSolverStatus status = solver.solve(model, new CpSolverSolutionCallback() {
                @Override
                public void onSolutionCallback() {
                    take(seating.teams(this::value));
                }
            });
            formations.scoreDeferred();
            if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
                bound = Math.min(bound, (long) Math.floor(solver.bestObjectiveBound() + 1e-6));
            } else if (status == CpSolverStatus.INFEASIBLE && best == null) {
                infeasible = true;
            } else if (status != CpSolverStatus.UNKNOWN) {
                throw new IllegalStateException("CP-SAT found the model " + status + ": " + model.validate());
            }
            return status;
        }
    }

    private CpSolver solver(double seconds) {
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setMaxTimeInSeconds(seconds)
                .setNumWorkers(options.threads())
                .setRandomSeed((int) options.seed())
                .setCatchSigintSignal(false)
                .setCpModelPresolve(false)
                .setCpModelProbingLevel(0)
                .setSymmetryLevel(0);
        // With few workers CP-SAT leaves out max_lp, the only one that has the transitivity rows in its relaxation.
        if (options.threads() == 1) {
            solver.getParameters().setLinearizationLevel(2);
        } else if (options.threads() < FULL_PORTFOLIO_THREADS) {
            solver.getParameters()
                    .addSubsolvers("max_lp")
                    .addSubsolvers("default_lp")
                    .setNumFullSubsolvers(2);
        }
        return solver;
    }

    private boolean isOpen() {
        return !isProven() && !deadline.isOver();
    }

    private boolean isProven() {
        return infeasible || (formations.bestIsExact && formations.bestValue >= bound);
    }

    private double secondsLeft() {
        return deadline.remaining().toNanos() / 1e9;
    }

    private double possibleTeams() {
        double all = 0;
        for (int size : scaled.padding().sizes()) {
            double count = 1;
            for (int chosen = 0; chosen < size; chosen++) {
                count = count * (scaled.people() - chosen) / (chosen + 1);
            }
            all += count;
        }
        return all;
    }

    private Formation named(int[][] teams) {
        return new Formation(Arrays.stream(teams)
                .map(team -> Arrays.stream(team)
                        .filter(seat -> seat < scaled.people())
                        .mapToObj(scaled.instance().people()::get)
                        .toList())
                .toList());
    }
}

package org.tfp.internal.pieces;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.lp.Terms;
import org.tfp.internal.pieces.lp.EntropicAscent;
import org.tfp.internal.pieces.lp.PiecePricer;
import org.tfp.internal.pieces.model.PieceModel;
import org.tfp.internal.pieces.model.PiecePool;
import org.tfp.internal.pieces.model.Scope;
import org.tfp.internal.pieces.tree.WarmStart;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Pacer;
import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.mip.SolverException;

/**
 * Solves sparse instances over connected pieces. One thread finds duals and a first bound; then all take searches of the
 * whole class from the agenda, and improve the best formation region by region in between.
 */
public final class PieceSolver {
    // Exact pricing meets a small part of the pieces, but must be repeated many times.
    private static final double MOST_PIECES = 2e9;

    // Keeps the sums of scaled duals within a long.
    private static final long MOST_TOTAL = 1L << 36;

    // Beyond this a relaxation of the whole class takes longer than it is worth.
    private static final int MOST_PEOPLE_FOR_TREE = 1200;

    private static final int LEAST_PEOPLE_FOR_REGIONS = 100;
    private static final int FAVOURED_PER_PERSON = 30;

    // Softnesses between which the ascent prices exactly. A simplex that is to follow needs only a rough start.
    private static final double[] ROUGH_ASCENT = {0.1, 0.05};
    private static final double[] FINE_ASCENT = {0.1, 0.05, 0.02, 0.01, 0.004, 0.002, 0.001};

    // A small class is proven before this much work, and a large one needs its regions at once.
    private static final double WORK_BEFORE_REGIONS = 3e10;

    private static final double REGIONS_PER_TREE_WORK = 0.3;

    // The compositions grow with the size of a team and the number of sizes.
    private static final int MOST_SIZE_TIMES_SIZES = 400;

    private final Run run;
    private final Goal goal;
    private final PieceModel model;
    private final AtomicBoolean begun = new AtomicBoolean();
    private volatile @Nullable Prepared prepared;

    private record Prepared(PieceAgenda agenda, PiecePool favoured) {}

    private PieceSolver(Run run, Goal goal, PieceModel model) {
        this.run = run;
        this.goal = goal;
        this.model = model;
    }

    /** Absent unless the scores are sparse and the pieces few enough to price. */
    public static Optional<PieceSolver> of(Run run, Goal goal) {
        ScaledInstance scaled = run.scaled();
        return scaled.network()
                .filter(network -> (long) scaled.teamSize() * scaled.padding().sizes().length <= MOST_SIZE_TIMES_SIZES)
                .flatMap(network -> of(run, goal, network));
    }

    static Optional<PieceSolver> of(Run run, Goal goal, Network network) {
        return Optional.of(new PieceModel(run.scaled(), network))
                .filter(model -> model.estimatePieces() <= MOST_PIECES
                        && run.scaled().completions().everyonesBest() <= MOST_TOTAL)
                .map(model -> new PieceSolver(run, goal, model));
    }

    /** Works until the run is over, or until other methods have a better chance. There must be a formation already. */
    public void work(Pacer pacer, long seed) {
        if (!begun.getAndSet(true)) {
            prepared = prepare(work -> {
                pacer.worked(work, Pacer.Outlook.BOUNDING);
                return run.isOver();
            });
        }
        Prepared ready = prepared;
        for (; ready == null && !run.isOver(); ready = prepared) {
            pacer.idle();
        }
        try {
            if (ready != null && run.settings().backendFromRows() < Integer.MAX_VALUE) {
                new Worker(ready, pacer, seed).work();
            }
        } catch (SolverException failure) {
            run.backend().report(failure);
        }
    }

    private boolean isLarge() {
        return run.scaled().people() > MOST_PEOPLE_FOR_TREE;
    }

    private Prepared prepare(LongPredicate stop) {
        Scope scope = Scope.everyone(model);
        EntropicAscent ascent = new EntropicAscent(
                scope,
                run.incumbent().breaches(),
                new PiecePricer(model, stop),
                run.settings().seed(),
                stop);
        long bound = run.scaled().completions().everyonesBest();
        for (double softness : isLarge() ? FINE_ASCENT : ROUGH_ASCENT) {
            ascent.coolTo(softness);
            bound = Math.min(bound, ascent.priceExactly());
            goal.tightenBound(bound, 0);
        }
        PiecePricer.Duals duals = ascent.rounded();
        PiecePool pool = ascent.pool;
        run.counters().columns.add(pool.count);
        Terms terms = new Terms();
        WarmStart start = WarmStart.of(
                pool,
                piece -> pool.totals[piece] * duals.scale()
                        - scope.terms(pool, piece, terms).times(duals.values()),
                FAVOURED_PER_PERSON * scope.people.length,
                List.of());
        return new Prepared(new PieceAgenda(run, goal, scope, bound, start), start.pieces());
    }

    /** One thread's part. */
    private final class Worker {
        private final PieceAgenda agenda;
        private final Pacer pacer;
        private final @Nullable RegionSearch regions;
        private double owed;

        Worker(Prepared ready, Pacer pacer, long seed) {
            this.pacer = pacer;
            agenda = ready.agenda;
            int people = run.scaled().people();
            regions =
                    people < LEAST_PEOPLE_FOR_REGIONS ? null : new RegionSearch(run, goal, model, ready.favoured, seed);
            owed = -WORK_BEFORE_REGIONS / people;
        }

        void work() {
            while (!mustLeave()) {
                Optional<Consumer<LongPredicate>> search = isLarge() ? Optional.empty() : agenda.next();
                if (search.isPresent()) {
                    search.get().accept(this::pause);
                } else if (regions != null) {
                    pacer.worked(regions.step(), Pacer.Outlook.BOUNDING);
                } else {
                    pacer.idle();
                }
            }
        }

        private boolean mustLeave() {
            return run.isOver()
                    || (agenda.failsToPack() && regions == null)
                    || !run.backend().works();
        }

        private boolean pause(long work) {
            if (agenda.failsToPack()) {
                // The local search sees the rules that the pieces do not.
                pacer.worked(work / 4, Pacer.Outlook.HOPELESS);
            }
            owed += REGIONS_PER_TREE_WORK * (double) work;
            while (regions != null && owed > 0 && !mustLeave()) {
                owed -= (double) regions.step();
            }
            return mustLeave();
        }
    }
}

package org.tfp.internal.pieces;

import static org.tfp.internal.run.Objective.UNLIMITED;

import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.master.ColumnPool;
import org.tfp.internal.pieces.model.PieceModel;
import org.tfp.internal.pieces.model.Scope;
import org.tfp.internal.pieces.pricing.PieceAscent;
import org.tfp.internal.pieces.tree.PieceTree;
import org.tfp.internal.pieces.tree.Target;
import org.tfp.internal.pieces.tree.WarmStart;
import org.tfp.internal.run.Agenda;
import org.tfp.internal.run.Event;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Judge;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Subproblem;
import org.tfp.internal.run.Tuning;
import org.tfp.internal.schedule.Features;
import org.tfp.internal.schedule.Outlook;
import org.tfp.internal.schedule.Prover;
import org.tfp.internal.schedule.Turn;

/**
 * Proves sparse instances over connected pieces, or over the teams glued from them. One thread finds duals and a first
 * bound. Then each claims subproblems from the agenda; one that outlasts its effort comes back later with more, so that
 * none keeps the others waiting.
 */
public final class PieceProver implements Prover {
    // Exact pricing meets a small part of the pieces, but must be repeated many times.
    private static final double MOST_PIECES = 2e9;
    // Keeps the sums of scaled duals within a long.
    private static final long MOST_TOTAL = 1L << 36;
    // The compositions grow with the size of a team and the number of sizes.
    private static final int MOST_SIZE_TIMES_SIZES = 400;
    private static final int MOST_GLUED_SIZE = 8;
    private static final int MOST_GLUED_PEOPLE = 500;
    private static final int FAVOURED_PER_PERSON = 30;
    // Softnesses between which the ascent prices exactly. The simplex that follows needs only a rough start.
    private static final double[] ASCENT = {0.1, 0.05};
    private static final double[] GLUED_ASCENT = {0.1, 0.1, 0.1, 0.1, 0.05};
    private static final int PEOPLE_PER_DIVING_NODE = 8;
    private static final int MOST_ATTEMPTS_THAT_GROW = 12;
    // While subproblems take less than this, the proof is likely to be over before a search could help.
    private static final long QUICK_WORK = 100_000_000;
    // In spreads of the scores.
    private static final double WIDE = 4;

    private final Run run;
    private final PieceModel model;
    private final Scope scope;
    private final AtomicBoolean begun = new AtomicBoolean();
    /** By the limit on the uplift under which each was made. */
    private final NavigableMap<Long, WarmStart> starts = new ConcurrentSkipListMap<>();

    private volatile @Nullable ColumnPool favoured;
    private volatile boolean ready;
    private volatile boolean failsToPack;
    private boolean givesWay = true;

    public PieceProver(Run run, PieceModel model) {
        this.run = run;
        this.model = model;
        scope = Scope.everyone(model);
    }

    /** Whether a model of pieces is small enough to build. */
    public static boolean canModel(Features features) {
        return features.hasPlaces()
                || (features.sparse() && (long) features.teamSize() * features.sizes() <= MOST_SIZE_TIMES_SIZES);
    }

    public static boolean canGlue(Features features) {
        return features.teamSize() <= MOST_GLUED_SIZE;
    }

    @Override
    public boolean takes(Features features) {
        // No other prover takes places, and their lists cut the pieces down.
        boolean isOnly = features.hasPlaces();
        boolean glues = (canGlue(features) && features.people() <= MOST_GLUED_PEOPLE)
                || (isOnly && features.people() <= run.tuning().mostPeopleInSmallClass);
        return (isOnly
                        || (features.people() >= run.tuning().leastPeopleForPieces
                                && model.estimatePieces() <= MOST_PIECES))
                && (!model.glued || glues)
                && run.scaled().mostTotal() <= MOST_TOTAL;
    }

    /** With no rules, requests or places, its first duals need no formation. */
    public boolean startsAtOnce() {
        return run.scaled().clauses().isEmpty() && run.scaled().places().isEmpty();
    }

    /** For when no better prover follows: it then goes on for the sake of its bounds, though its pieces do not pack. */
    public void keepGoing() {
        givesWay = false;
    }

    /** The columns that the first duals favour, best first, once there are some. */
    public Optional<ColumnPool> favoured() {
        return Optional.ofNullable(favoured);
    }

    @Override
    public void work(Turn turn) {
        Judge judge = new Judge(run, turn::spend);
        if (!begun.getAndSet(true)) {
            turn.expect(model.glued ? Outlook.FAIR : Outlook.BRIGHT);
            ascend(turn::spend);
            if (!startsAtOnce() && run.incumbent().breaches() > run.incumbent().breachesBound()) {
                boundBreaches(judge, turn::spend);
            }

            run.agenda().forgetAttempts();
            ready = true;
        }
        while (!mustLeave()) {
            Optional<Subproblem> next =
                    ready && run.incumbent().best() != null ? run.agenda().claim() : Optional.empty();
            if (next.isPresent()) {
                search(next.get(), judge, turn);
            } else {
                turn.pass();
            }
        }
    }

    private boolean mustLeave() {
        return run.isOver() || (failsToPack && givesWay);
    }

    private void ascend(LongPredicate stop) {
        int breaches = startsAtOnce() ? 0 : run.incumbent().breaches();
        int breachesOfBound = startsAtOnce() ? Goal.ANY_BREACHES : breaches;
        SplittableRandom random = new SplittableRandom(run.settings().seed());
        PieceAscent ascent = new PieceAscent(scope, breaches, stop);
        if (!model.glued && !run.scaled().hasScores()) {
            // Each person's best few places are all the start that a simplex needs.
            ascent.priceBest();
        } else if (model.glued) {
            PieceAscent pieces = new PieceAscent(Scope.everyone(model.unglued), breaches, stop);
            pieces.coolTo(ASCENT[0], random);
            run.agenda().record(breachesOfBound, pieces.priceExactly());
            ascent.follow(pieces);
        }

        for (double softness : model.glued ? GLUED_ASCENT : !run.scaled().hasScores() ? new double[0] : ASCENT) {
            ascent.coolTo(softness, random);
            run.agenda().record(breachesOfBound, ascent.priceExactly());
        }
        ColumnPool best = ascent.favoured(FAVOURED_PER_PERSON * scope.people.length);
        run.counters().add(Event.COLUMN, best.count);
        starts.put(UNLIMITED, run.scaled().hasScores() ? WarmStart.of(best, ascent.duals()) : WarmStart.of(best));
        favoured = best;
    }

    private void boundBreaches(Judge judge, LongPredicate stop) {
        Target target = new Target(scope, run.incumbent().breaches(), UNLIMITED, () -> 0, judge, stop);
        PieceTree.use(run, target, startFor(UNLIMITED), tree -> {
            run.agenda().record(tree.leastBreaches() - 1, -1);
            starts.put(UNLIMITED, tree.warmStart());
        });
    }

    private void search(Subproblem subproblem, Judge judge, Turn turn) {
        Agenda agenda = run.agenda();
        int breaches = subproblem.breaches();
        long top = subproblem.mostUplift();
        AtomicLong spent = new AtomicLong();
        LongPredicate stop = work -> {
            turn.expect(failsToPack ? Outlook.DIM : spent.addAndGet(work) < QUICK_WORK ? Outlook.BRIGHT : Outlook.FAIR);
            return turn.spend(work) || mustLeave() || agenda.isOutdated(subproblem);
        };
        Target target = new Target(
                scope,
                breaches,
                top,
                () -> subproblem.seeksAny() ? 0 : run.goal().leastTotal(breaches, subproblem.leastUplift()),
                judge,
                stop);
        Tuning tuning = run.tuning();
        long effort = 1L << (2 * Math.min(subproblem.attempt(), MOST_ATTEMPTS_THAT_GROW));
        PieceTree.use(run, target, startFor(top), tree -> {
            Runnable report = () -> agenda.record(breaches, 0, top, tree.bound());
            tree.boundRoot(report);
            // With next to no room above the total sought, a proof is as quick as a dive.
            tree.dive(tuning.firstNodes / 2 + scope.people.length / PEOPLE_PER_DIVING_NODE, 1);
            if (!isBetterHalved(subproblem, tree.bound()) && !(tree.failsToPack() && givesWay)) {
                tree.prove(
                        (int) Math.min(
                                tuning.mostListedPieces, effort * tuning.firstListedPerPerson * scope.people.length),
                        effort * tuning.firstNodes);
            }
            report.run();
            starts.put(top, tree.warmStart());
            if (tree.failsToPack()) {
                failsToPack = true;
            }
        });
        agenda.release(subproblem);
    }

    /** In a wide interval, the total sought is far too low for most of the uplifts. */
    private boolean isBetterHalved(Subproblem subproblem, long bound) {
        long atTop = Math.min(bound, run.goal().leastTotal(subproblem.breaches(), subproblem.mostUplift()));
        long atBottom = Math.max(0, run.goal().leastTotal(subproblem.breaches(), subproblem.leastUplift()));
        return subproblem.attempt() == 0
                && subproblem.mostUplift() < UNLIMITED
                && (double) (atTop - atBottom) > WIDE * run.scaled().scoreSpread();
    }

    private WarmStart startFor(long mostUplift) {
        return Objects.requireNonNull(starts.ceilingEntry(mostUplift)).getValue();
    }
}

package org.tfp.internal.engine;

import static org.tfp.internal.run.Objective.UNLIMITED;
import static org.tfp.internal.scaled.Prices.SCALE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.internal.bcp.tree.TeamProver;
import org.tfp.internal.learning.StableSearch;
import org.tfp.internal.pieces.PieceProver;
import org.tfp.internal.pieces.RegionSearch;
import org.tfp.internal.pieces.model.PieceModel;
import org.tfp.internal.places.FlowProver;
import org.tfp.internal.revision.MoveProver;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Judge;
import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.internal.schedule.Features;
import org.tfp.internal.schedule.Prover;
import org.tfp.internal.schedule.Scheduler;
import org.tfp.internal.schedule.Turn;
import org.tfp.internal.search.LocalSearch;
import org.tfp.internal.semidefinite.SemidefiniteProver;

/** Gives the scheduler the searches and the provers that take an instance, and says when each may start. */
public final class Engine {
    /** What follows the short local search that finds a first formation. */
    public enum Mix {
        SEARCH,
        TREE,
        BOTH
    }

    private static final long SEED_STRIDE = 0x632BE59BD9B4E019L;
    private static final long LEAST_BYTES_PER_THREAD = 64L << 20;
    private static final int LEAST_PEOPLE_FOR_REGIONS = 100;

    private final Run run;
    private final Features features;
    private final Scheduler scheduler;
    private final AtomicLong seeds;

    private volatile boolean opened;
    /** The provers that follow each other, best first. */
    private final List<Prover> line = new ArrayList<>();

    private Engine(Run run) {
        this.run = run;
        ScaledInstance scaled = run.scaled();
        features = Features.of(run);
        long bytesPerThread = LEAST_BYTES_PER_THREAD + 2L * Integer.BYTES * scaled.seats() * scaled.mostTeams();
        long affordable = Runtime.getRuntime().maxMemory() / 2 / bytesPerThread;
        scheduler = new Scheduler(run, (int) Math.max(1, Math.min(run.settings().threads(), affordable)));

        seeds = new AtomicLong(run.settings().seed());
    }

    public static void solve(Run run, Mix mix) {
        ScaledInstance scaled = run.scaled();
        if (scaled.places().isEmpty() && (scaled.mostTeams() == 1 || scaled.teamSize() == 1)) {
            judgeOnlyFormation(run);
            return;
        }
        long shares = IntStream.range(0, scaled.people())
                .mapToLong(scaled.completions()::bestShare)
                .sum();
        run.agenda().record(Goal.ANY_BREACHES, Math.floorDiv(shares, SCALE) + scaled.mostFromPlaces());
        if (!scaled.hasScores()) {
            run.agenda().record(Goal.ANY_BREACHES, 1, UNLIMITED, -1);
        }
        run.agenda().record(run.scaled().presolve().certainBreaches() - 1, -1);
        new Engine(run).solve(mix);
    }

    /** With one team, or teams of one, there is one formation. */
    private static void judgeOnlyFormation(Run run) {
        int size = run.scaled().people() / run.scaled().mostTeams();
        int[][] teams = new int[run.scaled().mostTeams()][];
        Arrays.setAll(
                teams, team -> IntStream.range(team * size, (team + 1) * size).toArray());
        new Judge(run, work -> run.clock().isOverForScoring()).judge(teams);
        run.incumbent().raiseMovesBound(run.scaled().homes().moves(teams));
        run.agenda().record(Goal.ANY_BREACHES, -1);
    }

    private void solve(Mix mix) {
        scheduler.addSearch(turn -> search(turn, mix != Mix.TREE), () -> true);
        if (mix != Mix.SEARCH) {
            Prover moves = new MoveProver(run);
            boolean revises = moves.takes(features);
            if (revises) {
                scheduler.addOnce(moves, () -> true);
            }
            // Building the provers' models takes about as long as the opening search. Their bounds overlook the
            // moves, so in a revision they pay only where the budget is too large to search.
            scheduler.addOnce(
                    turn -> addProvers(mix),
                    () -> !revises || (needsHelp() && run.incumbent().areMovesSettled()));
        }
        scheduler.addOnce(
                new FirstFormation(run), () -> opened && run.incumbent().best() == null);
        scheduler.run();
    }

    private void search(Turn turn, boolean goesOn) {
        LocalSearch search = new LocalSearch(run, turn, nextSeed());
        search.open();

        opened = true;

        if (goesOn) {
            search.improve();
        }
    }

    private void addProvers(Mix mix) {
        Prover flow = new FlowProver(run);
        if (flow.takes(features)) {
            scheduler.addOnce(
                    turn -> {
                        flow.work(turn);
                        if (run.incumbent().best() != null) {
                            opened = true;
                        }
                    },
                    () -> true);
        }
        Optional<PieceModel> model = PieceProver.canModel(features)
                ? Optional.of(new PieceModel(run.scaled(), run.scaled().anyNetwork()))
                : Optional.empty();
        model.ifPresent(this::addPieces);
        queue(new SemidefiniteProver(run), () -> opened);
        Prover teams = new TeamProver(run);
        if (features.people() <= run.tuning().mostPeopleInSmallClass && teams.takes(features)) {
            scheduler.add(teams, () -> opened);
            line.add(teams);
        } else if (line.isEmpty() || !features.sparse() || features.people() <= run.tuning().mostPeopleForWholeTeams) {
            queue(teams, () -> opened);
        }
        Stream.of(new StableSearch(run, Optional.empty()), new StableSearch(run, model))
                .filter(learning -> learning.takes(features))
                .findFirst()
                .ifPresent(learning -> scheduler.add(learning, () -> needsHelp() && learning.isWorthStarting()));
        if (mix == Mix.TREE) {
            BooleanSupplier isDue = after(line);
            scheduler.addSearch(turn -> search(turn, true), () -> opened && isDue.getAsBoolean());
        }
    }

    private void addPieces(PieceModel model) {
        PieceModel glued = model.glued();
        PieceProver whole = new PieceProver(run, glued);
        boolean gluesAtOnce = model.overlooksMuch() && whole.takes(features);
        PieceProver pieces = gluesAtOnce ? whole : new PieceProver(run, model);
        if (!queue(
                pieces,
                () -> pieces.startsAtOnce() || (opened && run.incumbent().best() != null))) {
            return;
        }
        if (!gluesAtOnce
                && !queue(whole, () -> opened)
                && (features.people() >= LEAST_PEOPLE_FOR_REGIONS || features.hasPlaces())) {
            pieces.keepGoing();
        }
        if (features.people() >= LEAST_PEOPLE_FOR_REGIONS && !features.hasPlaces()) {
            List<PieceModel> models = !PieceProver.canGlue(features)
                    ? List.of(model)
                    : model.overlooksMuch() ? List.of(glued) : List.of(model, glued);
            scheduler.add(
                    turn -> new RegionSearch(
                                    run, turn, models, pieces.favoured().orElseThrow(), nextSeed())
                            .work(),
                    () -> needsHelp()
                            && pieces.favoured().isPresent()
                            && run.incumbent().best() != null);
        }
    }

    /** If the prover takes the instance, it starts once those before it have given way. */
    private boolean queue(Prover prover, BooleanSupplier isReady) {
        boolean takes = prover.takes(features);
        if (takes) {
            BooleanSupplier isDue = after(line);
            scheduler.add(prover, () -> isDue.getAsBoolean() && isReady.getAsBoolean());
            line.add(prover);
        }
        return takes;
    }

    private BooleanSupplier after(List<Prover> earlier) {
        List<Prover> awaited = List.copyOf(earlier);
        return () -> awaited.stream().allMatch(scheduler::hasEnded);
    }

    private boolean needsHelp() {
        return scheduler.spent() >= run.tuning().workBeforeHelp;
    }

    private long nextSeed() {
        return seeds.getAndAdd(SEED_STRIDE);
    }
}

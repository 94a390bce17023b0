package org.tfp.internal.learning;

import static org.tfp.internal.run.Objective.UNLIMITED;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.cdcl.ClauseExchange;
import org.tfp.internal.pieces.model.PieceModel;
import org.tfp.internal.run.Event;
import org.tfp.internal.run.Objective;
import org.tfp.internal.run.Run;
import org.tfp.internal.schedule.Features;
import org.tfp.internal.schedule.Outlook;
import org.tfp.internal.schedule.Prover;
import org.tfp.internal.schedule.Turn;

/**
 * Finds every formation up to a limit on the uplift, whatever its total. Near the least possible uplift there are few,
 * but no bound on the total prunes, so a tree keeps meeting the same dead ends; clause learning remembers them. Over
 * pieces it shows that there are none, or stops at the first.
 */
public final class StableSearch implements Prover {
    // In larger teams a bound has too many supports to propagate, and in larger classes no proof is in reach.
    private static final int TEAM_SIZE = 3;
    private static final int MOST_PEOPLE = 80;
    // A piece is filed under each member, with all its seats, and may come in a form for each size.
    private static final double MOST_ENTRIES = 5e6;

    // More formations than this show a limit to be too loose to exhaust.
    private static final int FREE_FORMATIONS = 300;
    private static final int CONFLICTS_PER_FORMATION = 100;

    // How far the bound is above the total to beat, for each team, in spreads of a team's utility. The tree's work
    // grows steeply with that, and this search's not at all.
    private static final double SLACK_TO_JOIN = 0.2;
    private static final double SLACK_TO_LEAD = 0.33;
    private static final double SLACK_TO_LEAVE_TO_TREE = 0.48;
    // A tree over pieces bears the slack of this many teams, however many there are.
    private static final int TEAMS_THAT_PIECES_BEAR = 10;

    /** The threads' common search. Its limit only falls, so what any of them has learned stays true for all. */
    static final class Attempt {
        final ClauseExchange exchange = new ClauseExchange();
        volatile long limit;
        private int learners;
        private long formations;
        private long conflicts;

        /** An attempt that has improved on the best formation is worth finishing at that uplift. */
        private long improvedAt;

        Attempt(long limit) {
            this.limit = limit;
        }
    }

    final Run run;
    /** Absent where it searches whole teams. */
    final Optional<PieceModel> pieces;

    private final double unit;
    private @Nullable TeamTable table;
    private Attempt attempt = new Attempt(-1);
    private long crowdedFrom = Objective.UNLIMITED;

    public StableSearch(Run run, Optional<PieceModel> pieces) {
        this.run = run;
        this.pieces = pieces;
        unit = (pieces.isPresent() ? TEAMS_THAT_PIECES_BEAR : run.scaled().mostTeams())
                * run.scaled().teamSpread();
    }

    @Override
    public boolean takes(Features features) {
        // Its clauses take any better-off formation to be the better, which a limit on moves undoes.
        return !features.hasPlaces()
                && !features.revises()
                && features.upliftMatters()
                && pieces.map(model ->
                                model.estimatePieces() * features.teamSize() * features.teamSize() * features.sizes()
                                        <= MOST_ENTRIES)
                        .orElse(features.teamSize() == TEAM_SIZE && features.people() <= MOST_PEOPLE);
    }

    /** It seeks formations with no breach, so the best one must have none. A table of pieces is too dear to build on spec. */
    public boolean isWorthStarting() {
        return run.incumbent().breaches() == 0 && (pieces.isEmpty() || slack(highestTotal()) > SLACK_TO_LEAD);
    }

    @Override
    public void work(Turn turn) {
        Learner learner = null;
        while (!run.isOver()) {
            long floor = run.agenda().searchedBelow();
            long bound = Math.min(highestTotal(), run.agenda().mostTotal(Math.min(floor, UNLIMITED)));
            double slack = slack(bound);
            long looseTotal = Math.max(0, (long) ((double) bound - SLACK_TO_LEAVE_TO_TREE * unit));
            learner = aim(floor, run.goal().mostUplift(0, looseTotal), learner);
            if (learner == null) {
                return;
            }
            turn.expect(slack > SLACK_TO_LEAD ? Outlook.BRIGHT : slack > SLACK_TO_JOIN ? Outlook.FAIR : Outlook.REMOTE);
            long before = learner.work();
            learner.step();
            turn.spend(learner.work() - before);
        }
    }

    /** In a large class, the room above the best total is for the searches to close, and says nothing about the uplift. */
    private long highestTotal() {
        return pieces.isPresent()
                ? Objects.requireNonNull(run.incumbent().best()).total()
                : Long.MAX_VALUE;
    }

    private double slack(long bound) {
        long least = run.goal().leastTotal(0, Math.min(run.agenda().searchedBelow(), UNLIMITED));
        return (double) (bound - Math.max(0, least)) / unit;
    }

    /**
     * Sets the limit to about {@code wanted}, and to no less than {@code floor}, below which the caller needs nothing.
     *
     * @param former the calling thread's learner, which is returned while it is still of use
     * @return null if the floor is above the best uplift, or too many formations lie on it
     */
    synchronized @Nullable Learner aim(long floor, long wanted, @Nullable Learner former) {
        long best = Objects.requireNonNull(run.incumbent().best()).uplift().bound();
        long highest = Math.min(pieces.isPresent() ? best - 1 : best, crowdedFrom - 1);
        if (floor > highest) {
            return null;
        }
        if (floor > attempt.limit) {
            attempt = new Attempt(highest);
        }
        long aim = Math.max(Math.max(floor, attempt.improvedAt), Math.min(wanted, best - 1));
        attempt.limit = Math.min(attempt.limit, Math.min(highest, aim));
        if (former != null && former.attempt == attempt) {
            return former;
        }
        table = table == null
                ? pieces.map(TeamTable::ofPieces).orElseGet(() -> TeamTable.ofTeams(run.scaled()))
                : table;
        return new Learner(this, attempt, table, attempt.learners++);
    }

    synchronized void countConflicts(Attempt by, long conflicts) {
        by.conflicts += conflicts;
        run.counters().add(Event.NODE, conflicts);
    }

    synchronized void countFormation(Attempt by, long uplift) {
        if (++by.formations > FREE_FORMATIONS + by.conflicts / CONFLICTS_PER_FORMATION) {
            giveUpFrom(uplift);
        }
    }

    synchronized void giveUpFrom(long uplift) {
        crowdedFrom = Math.min(crowdedFrom, uplift);
    }

    synchronized void noteImprovement(Attempt by, long uplift) {
        by.improvedAt = uplift;
    }

    /** Another thread's clauses may rest on a lower limit than the caller knew, so the present one is taken. */
    synchronized void finish(Attempt exhausted) {
        run.counters().count(Event.LEARNED_LIMIT);
        run.agenda().record(0, 0, exhausted.limit, -1);
    }
}

package org.tfp.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.tfp.internal.coalition.RecentCoalitions;
import org.tfp.internal.coalition.Separation;
import org.tfp.internal.coalition.Uplift;
import org.tfp.internal.rules.Padding;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.scaled.Prices;
import org.tfp.internal.scaled.ScaledInstance;

/** Judges a candidate formation from any search or prover, and offers it to the goal if it improves. One thread uses one. */
public final class Judge {

    private static final int REMEMBERED = 64;
    /** The effort worth making for an uplift that has no bearing on which formation is best. */
    private static final long WORK_WHEN_IRRELEVANT = 300_000;

    /**
     * What a legal formation was found to be.
     *
     * @param uplift as much as was needed of it
     */
    public record Verdict(int moves, int breaches, long total, Uplift uplift) {}

    private final Run run;
    private final ScaledInstance scaled;
    private final CoalitionExchange.Port exchange;
    private final Separation separation;
    private final TeamCheck check;
    private final RecentCoalitions recent;
    private long mostWork = Long.MAX_VALUE;
    private long reported;
    private Runnable onGain = () -> {};

    /** The stop is told the work done since it was last asked. */
    public Judge(Run run, LongPredicate stop) {
        this.run = run;
        scaled = run.scaled();
        exchange = run.exchange().port();
        separation = new Separation(scaled, () -> stop.test(unreported()));
        check = new TeamCheck(scaled.clauses());
        recent = new RecentCoalitions(scaled, REMEMBERED);
    }

    /** A measure of the effort so far, all of which is reported to the stop sooner or later. */
    public long work() {
        return separation.work();
    }

    /** Limits the search for each later candidate's uplift. One whose uplift stays open is judged by the bound on it. */
    public void limitWork(long most) {
        mostWork = most;
    }

    public Judge whenImproved(Runnable listener) {
        onGain = listener;
        return this;
    }

    /** A quick test, true only if a formation with these figures does not improve. */
    public boolean dismisses(int[] utilities, long total, int breaches) {
        return dismisses(utilities, run.goal().mostUplift(breaches, total));
    }

    /** The same, given the most uplift with which it would. */
    public boolean dismisses(int[] utilities, long tolerated) {
        return tolerated < 0 || recent.block(utilities, tolerated);
    }

    /** Absent if the teams, which must hold everyone once, break a size or a rule, or have too many moves. They need not be padded. With places they go by slot. */
    public Optional<Verdict> judge(int[][] teams) {
        return judge(teams, -1);
    }

    /** The same, and the verdict has a break-away that gains more than {@code limit} if there is one. */
    public Optional<Verdict> judge(int[][] teams, long limit) {
        Padding padding = scaled.padding();
        if (!padding.allowed()
                .allows(Arrays.stream(teams)
                        .map(padding::size)
                        .filter(size -> size > 0)
                        .toList())) {
            return Optional.empty();
        }
        int[][] padded = Arrays.stream(teams).map(padding::pad).toArray(int[][]::new);
        int breaches = check.breaches(padded, scaled.places());
        if (breaches == TeamCheck.ILLEGAL) {
            return Optional.empty();
        }
        Change change = Change.of(scaled, padded);
        return change.moves() > run.incumbent().mostMoves()
                ? Optional.empty()
                : Optional.of(verdict(padded, change, breaches, limit));
    }

    private Verdict verdict(int[][] teams, Change change, int breaches, long limit) {
        Goal goal = run.goal();
        int[] utilities = scaled.utilities(teams);
        long total = scaled.total(teams, utilities);
        long tolerated = goal.mostUplift(change, breaches, total);
        if (Math.max(tolerated, limit) < 0) {
            return new Verdict(change.moves(), breaches, total, new Uplift(0, Prices.NONE, List.of()));
        }
        separation.limitWork(goal.ignoresUplift() ? WORK_WHEN_IRRELEVANT : mostWork);
        Uplift uplift = separation.maxUplift(utilities, Math.max(tolerated, limit));
        if (uplift.found() <= tolerated && goal.offer(new Solution(scaled, teams, uplift))) {
            onGain.run();
            run.agenda().review();
        } else if (uplift.isExact() && run.contender().offer(new Solution(scaled, teams, uplift))) {
            onGain.run();
        }
        if (uplift.found() > 0) {
            exchange.publish(uplift.members());
            exchange.collect(recent::add);
            recent.add(uplift.members());
        }
        return new Verdict(change.moves(), breaches, total, uplift);
    }

    private long unreported() {
        long before = reported;
        reported = work();
        return reported - before;
    }
}

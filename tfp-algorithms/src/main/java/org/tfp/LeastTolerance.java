package org.tfp;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Formation;
import org.tfp.problem.Frontier;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Result;
import org.tfp.problem.Status;
import org.tfp.problem.TeamMeans;
import org.tfp.problem.TeamRule;

/**
 * Gives each {@link TeamRule.BestBalance} its tolerance, by bisection over ordinary runs. The algorithms only ever see
 * the {@link TeamRule.Balance} that results.
 */
final class LeastTolerance {

    // Proving a tolerance impossible can take any time, so no one trial may have much of it.
    private static final int TRIALS_IN_THE_LIMIT = 12;

    private final Options options;
    private final BiFunction<Instance, Options, Result> solver;
    private final long began = System.nanoTime();
    private final List<TeamRule> rules;
    private final List<String> notes = new ArrayList<>();
    private final Instance asked;
    private final Instance limited;
    private Optional<Formation> best;
    private boolean proven;

    LeastTolerance(Instance asked, Options options, BiFunction<Instance, Options, Result> solver) {
        if (!asked.scores().areAllZero()) {
            throw new InvalidProblemException(
                    "the closest balance would leave the scores no say; give the balance a tolerance");
        }
        this.asked = asked;
        this.options = options;
        this.solver = solver;
        List<TeamRule.BestBalance> open = asked.rules().stream()
                .filter(TeamRule.BestBalance.class::isInstance)
                .map(TeamRule.BestBalance.class::cast)
                .toList();
        rules = new ArrayList<>(asked.rules());
        rules.removeAll(open);
        Result first = trial(asked, rules, options.timeLimit());
        best = first.best().map(Evaluation::formation);
        // Fewer moves come before a closer balance.
        limited = asked.revision()
                .filter(revision ->
                        revision.maxMoves().isEmpty() && first.best().isPresent())
                .map(revision -> asked.withRevision(
                        revision.withMaxMoves(first.best().orElseThrow().moves().size())))
                .orElse(asked);
        proven = asked.revision().isEmpty() || first.status() == Status.OPTIMAL;
        // Requests need a share of the time too.
        int shares = open.size() + (asked.requests().isEmpty() ? 0 : 1);
        for (TeamRule.BestBalance balance : open) {
            tighten(balance, left().dividedBy(shares--));
        }
    }

    static boolean isNeeded(Instance instance) {
        return instance.rules().stream().anyMatch(TeamRule.BestBalance.class::isInstance);
    }

    /** The instance with a tolerance for each balance. */
    Instance instance() {
        return asked.withRules(rules);
    }

    Result solve() {
        Result result = solver.apply(instance(), remaining());
        return new Result(
                status(result.status()),
                result.best(),
                result.bound(),
                result.alpha(),
                result.algorithm(),
                result.backend(),
                elapsed().toNanos() / 1e9,
                result.breachesBound(),
                result.statistics(),
                notes(result.best().isPresent(), result.notes()),
                result.movesBound());
    }

    Frontier frontier(BiFunction<Instance, Options, Frontier> tracer) {
        Frontier frontier = tracer.apply(instance(), remaining());
        return new Frontier(
                status(frontier.status()),
                frontier.points(),
                elapsed().toNanos() / 1e9,
                frontier.breachesBound(),
                frontier.statistics(),
                notes(!frontier.points().isEmpty(), frontier.notes()));
    }

    private void tighten(TeamRule.BestBalance balance, Duration share) {
        if (best.isEmpty()) {
            proven = false;
            notes.add("no time was left to balance " + balance.name());
            return;
        }
        Duration end = elapsed().plus(share);
        TeamMeans means = new TeamMeans(asked, balance.values());
        BigDecimal step = means.step();
        BigDecimal kept = means.tolerance(best.orElseThrow().teams());
        BigDecimal missed = step.negate();
        BigDecimal impossible = missed;
        while (kept.subtract(missed).compareTo(step) > 0
                && elapsed().compareTo(end) < 0
                && !options.cancellation().getAsBoolean()) {
            BigDecimal middle = kept.add(missed).divide(BigDecimal.valueOf(2), step.scale(), RoundingMode.CEILING);
            Status status = means.rulesOut(middle)
                    ? Status.INFEASIBLE
                    : attempt(
                            new TeamRule.Balance(balance.name(), balance.values(), middle),
                            Collections.min(List.of(share.dividedBy(TRIALS_IN_THE_LIMIT), end.minus(elapsed()))));
            if (status == Status.INFEASIBLE || status == Status.UNKNOWN) {
                missed = middle;
                impossible = status == Status.INFEASIBLE ? middle : impossible;
            } else {
                kept = means.tolerance(best.orElseThrow().teams());
                // A lucky trial can pass a tolerance that an earlier one gave up on.
                missed = missed.compareTo(kept) < 0 ? missed : impossible;
            }
        }
        boolean least = kept.subtract(impossible).compareTo(step) <= 0;
        TeamRule.Balance rule = new TeamRule.Balance(balance.name(), balance.values(), kept.stripTrailingZeros());
        rules.add(rule);
        proven &= least;
        notes.add(rule.describe()
                + (least
                        ? ", the least tolerance possible in steps of " + step.toPlainString()
                        : ", the least tolerance found; a smaller one may be possible"));
    }

    private Status attempt(TeamRule.Balance rule, Duration limit) {
        Result result =
                trial(limited, Stream.concat(rules.stream(), Stream.of(rule)).toList(), limit);
        result.best().ifPresent(found -> best = Optional.of(found.formation()));
        return result.status();
    }

    /** With no scores and no requests, a run ends at the first legal teams. */
    private Result trial(Instance base, List<TeamRule> tried, Duration limit) {
        Options plain = Options.defaults()
                .withBackend(options.backend())
                .withThreads(options.threads())
                .withSeed(options.seed())
                .withCancellation(options.cancellation())
                .withTimeLimit(limit.isNegative() ? Duration.ZERO : limit);
        return solver.apply(
                base.withRules(tried).withRequests(List.of()),
                options.start().map(plain::withStart).orElse(plain));
    }

    private Options remaining() {
        return best.map(options::withStart).orElse(options).withTimeLimit(left());
    }

    private Status status(Status ofRun) {
        return ofRun == Status.OPTIMAL && !proven ? Status.FEASIBLE : ofRun;
    }

    private List<String> notes(boolean hasTeams, List<String> ofRun) {
        return hasTeams ? Stream.concat(notes.stream(), ofRun.stream()).toList() : ofRun;
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
    }

    private Duration left() {
        return Collections.max(List.of(Duration.ZERO, options.timeLimit().minus(elapsed())));
    }
}

package org.tfp.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.statistics.Statistics;
import org.tfp.internal.coalition.Uplift;
import org.tfp.internal.run.BestObjective;
import org.tfp.internal.run.Deadline;
import org.tfp.internal.run.Event;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Incumbent;
import org.tfp.internal.run.Judge;
import org.tfp.internal.run.ParetoFront;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Solution;
import org.tfp.internal.run.Tuning;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.internal.scaled.ScaledScores;
import org.tfp.internal.schedule.Scheduler;
import org.tfp.internal.schedule.Task;
import org.tfp.mip.Backends;
import org.tfp.problem.Instance;
import org.tfp.problem.Result;

/**
 * A run that a test drives by hand, with only the tasks that it names. At these sizes a local search beside a prover
 * would hide wrong pruning by finding the optimum.
 */
public final class Trial {
    public final Run run;
    private final AtomicInteger pollsLeft = new AtomicInteger(Integer.MAX_VALUE);
    private BruteForce truth;
    private List<Solution> all;

    private Trial(
            Instance instance, double alpha, Function<Incumbent, Goal> goal, String backend, Consumer<Tuning> tune) {
        Tuning tuning = new Tuning();
        tuning.leastPeopleForPieces = 0;
        tuning.choicesBeforeTrials = 1;
        tune.accept(tuning);
        Deadline deadline = new Deadline(Duration.ofMinutes(1), () -> pollsLeft.decrementAndGet() < 0);
        run = Run.start(
                new ScaledInstance(instance),
                goal,
                Backends.named(backend),
                deadline,
                new Run.Settings(alpha, 1, 1, tuning));
    }

    public static Trial of(Instance instance, double alpha) {
        return of(instance, alpha, "highs", tuning -> {});
    }

    public static Trial of(Instance instance, double alpha, String backend, Consumer<Tuning> tune) {
        return new Trial(instance, alpha, BestObjective::new, backend, tune);
    }

    public static Trial ofFrontier(Instance instance, double alpha, String backend, Consumer<Tuning> tune) {
        return new Trial(instance, alpha, ParetoFront::new, backend, tune);
    }

    public BruteForce truth() {
        truth = truth == null ? new BruteForce(run.scaled().instance()) : truth;
        return truth;
    }

    /** Every legal formation, with the uplift that brute force gives it, though no break-away. */
    public List<Solution> all() {
        if (all == null) {
            ScaledInstance scaled = run.scaled();
            all = truth().all().stream()
                    .map(listed -> {
                        long uplift = listed.outcome()
                                .uplift()
                                .divide(scaled.scores().gainInUserUnits(1))
                                .longValueExact();
                        return new Solution(
                                scaled,
                                Arrays.stream(listed.teams())
                                        .map(scaled.padding()::pad)
                                        .toArray(int[][]::new),
                                new Uplift(uplift, uplift, List.of()));
                    })
                    .toList();
        }
        return all;
    }

    /** Begins from the best formation that is not optimal, so that pruning one unit too much loses the optimum. */
    public Trial startFromRunnerUp() {
        Comparator<Solution> order = Comparator.<Solution>comparingInt(formation -> -formation.breaches())
                .thenComparing(formation -> run.objective()
                        .exactly(
                                BigDecimal.valueOf(formation.total()),
                                BigDecimal.valueOf(formation.uplift().found())));
        all().stream()
                .max(order)
                .ifPresent(best -> run.offer(all().stream()
                        .filter(other -> order.compare(other, best) < 0)
                        .max(order)
                        .orElse(best)
                        .teams()));
        return this;
    }

    /** Begins from some legal formation, if there is one. */
    public Trial startFromAny() {
        RandomInstances.legalTeams(run.scaled()).ifPresent(new Judge(run, work -> false)::judge);
        return this;
    }

    public Trial stopAfterPolls(int polls) {
        pollsLeft.set(polls);
        return this;
    }

    /** The polls that the clock has had since the last {@link #stopAfterPolls} of the most. */
    public int polls() {
        return Integer.MAX_VALUE - pollsLeft.get();
    }

    /** Runs the tasks side by side. A failure of the backend fails the test, since a fallback would hide it. */
    public Trial work(int threads, Task... tasks) {
        Scheduler scheduler = new Scheduler(run, threads);
        Stream.of(tasks).forEach(task -> scheduler.add(task, () -> true));
        scheduler.run();
        return assertSolversWorked();
    }

    public Trial assertSolversWorked() {
        assertThat(run.backend().failure()).isEmpty();
        assertThat(run.counters().of(Event.SIMPLEX_FAILURE)).isZero();
        return this;
    }

    public Result result() {
        run.incumbent().settleUplift();
        return Agreement.resultOf(run);
    }

    public Trial assertProven() {
        Agreement.assertProven(result(), truth());
        return this;
    }

    /** The result claims nothing false, and the agenda has left room for every formation that would improve. */
    public Trial assertHonest() {
        Agreement.assertHonest(result(), truth());
        for (Solution formation : all()) {
            long uplift = formation.uplift().found();
            if (run.goal().mostUplift(formation.breaches(), formation.total()) >= uplift) {
                assertThat(run.agenda().mostTotal(uplift)).isGreaterThanOrEqualTo(formation.total());
                assertThat(run.agenda().searchedBelow()).isLessThanOrEqualTo(uplift);
            }
        }
        return this;
    }

    public Trial assertWholeFrontier() {
        assertThat(run.goal().points())
                .allMatch(run.agenda()::isSettled)
                .map(this::outcome)
                .isEqualTo(truth().frontier());
        return this;
    }

    public BruteForce.Outcome outcome(Solution point) {
        ScaledScores units = run.scaled().scores();
        return new BruteForce.Outcome(
                units.totalInUserUnits(point.total()),
                units.gainInUserUnits(point.uplift().found()));
    }

    /** Fails the property unless the event happens in at least so many of its tries. */
    public Trial expect(Event event, int tries) {
        expect(event.name(), run.counters().of(event) > 0, tries);
        return this;
    }

    public static void expect(String what, boolean happened, int tries) {
        Statistics.label(what).collect(happened).coverage(coverage -> coverage.check(true)
                .count(count -> count >= tries));
    }
}

package org.tfp.cli.internal.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tfp.Options;
import org.tfp.Tfp;
import org.tfp.cli.bench.Peer;
import org.tfp.cli.internal.bench.records.Ending;
import org.tfp.cli.internal.bench.records.RecordedMetric;
import org.tfp.cli.internal.bench.records.RunOutcome;
import org.tfp.generator.Generator;
import org.tfp.generator.PlacedJob;
import org.tfp.generator.PreferenceModel;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Metrics;
import org.tfp.problem.Result;
import org.tfp.problem.TeamRule;

/** Does one job after another in this JVM, and measures each. */
final class Measurer {
    private static final Duration WARM_UP = Duration.ofSeconds(1);
    private static final Duration SCORING = Duration.ofSeconds(10);
    private static final int MOST_PEOPLE_FOR_METRICS = 64;
    private static final long NEVER = Long.MAX_VALUE;

    private final Consumer<String> announce;
    private final Set<String> warm = new HashSet<>();
    private final List<MemoryPoolMXBean> heap = ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .toList();
    private final AtomicLong firstAnswerNanos = new AtomicLong(NEVER);
    private long startNanos;

    Measurer(Consumer<String> announce) {
        this.announce = announce;
    }

    RunOutcome measure(BenchJob job) {
        startNanos = System.nanoTime();
        try {
            Optional<Peer> peer = Peers.named(job.setup().algorithm());
            Instance given = job.task().source().load();
            // Records rank formations by breaches and objective, which would make the fewest moves look like a fault.
            if (given.revision().isPresent()) {
                throw new InvalidProblemException("benchmarks take no teams to revise; remove them from the instance");
            }
            Instance instance = InstanceSource.multiplied(given, job.setup().multiplier());
            peer.ifPresent(outside -> checkTakes(outside, instance));
            warmUp(peer, job, instance);
            System.gc();
            heap.forEach(MemoryPoolMXBean::resetPeakUsage);
            announce.accept(Worker.SOLVING);
            firstAnswerNanos.set(NEVER);
            startNanos = System.nanoTime();
            return peer.isPresent() ? runPeer(peer.get(), instance, job.options()) : runOwn(instance, job.options());
        } catch (InvalidProblemException refusal) {
            return RunOutcome.without(Ending.REFUSED, String.valueOf(refusal.getMessage()), elapsed());
        } catch (RuntimeException | Error failure) {
            boolean memory = failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError;
            StackTraceElement[] trace = failure.getStackTrace();
            String where = memory || trace.length == 0 ? "" : " at " + trace[0];
            return RunOutcome.without(memory ? Ending.OUT_OF_MEMORY : Ending.CRASHED, failure + where, elapsed());
        }
    }

    // So that no run pays for loading a native library, whether it comes first or follows a restart.
    private void warmUp(Optional<Peer> peer, BenchJob job, Instance instance) {
        boolean placed = !instance.places().isEmpty();
        PlacedJob alike = instance.scores().areAllZero() ? PlacedJob.PROJECTS_60 : PlacedJob.PROJECTS_60_FRIENDS;
        if (!warm.add(job.setup().name() + (placed ? " " + alike : ""))) {
            return;
        }
        Instance small = placed
                ? alike.instance(1, 0)
                : new Generator(PreferenceModel.G1, 12, 3, Suite.USUAL_MAX_UTILITY).instance(0);
        Options options = job.options();
        Options brief = options.withAlpha(0.5).withTimeLimit(Collections.min(List.of(WARM_UP, options.timeLimit())));
        peer.ifPresentOrElse(outside -> outside.solve(small, brief, () -> {}), () -> Tfp.solve(small, brief));
    }

    private RunOutcome runOwn(Instance instance, Options options) {
        Result result = Tfp.solve(instance, options.withProgress(progress -> {
            if (progress.objective().isPresent()) {
                noteAnswer();
            }
        }));
        Cost cost = stopClock();
        RunOutcome.Details details = new RunOutcome.Details(
                result.gap().orElse(null), result.breachesBound(), result.statistics(), result.notes());
        return outcome(
                Ending.valueOf(result.status().name()),
                cost,
                result.bound(),
                result.best(),
                details,
                instance,
                options);
    }

    private static void checkTakes(Peer peer, Instance instance) {
        if (!peer.takesPlaces() && !instance.places().isEmpty()) {
            throw new InvalidProblemException(peer.name() + " takes no places");
        }
        if (!peer.takesEveryInstance() && !anyPeerKnows(instance)) {
            throw new InvalidProblemException(
                    peer.name() + " takes no ranges or lists of sizes, shared values, locks or requests");
        }
    }

    private RunOutcome runPeer(Peer peer, Instance instance, Options options) {
        Peer.Answer answer = peer.solve(instance, options, this::noteAnswer);
        Cost cost = stopClock();
        Optional<Evaluation> best;
        try {
            best = answer.formation().map(teams -> Tfp.evaluate(instance, teams, options.withTimeLimit(SCORING)));
        } catch (InvalidProblemException illegal) {
            return RunOutcome.without(Ending.CRASHED, "it gave illegal teams: " + illegal.getMessage(), cost.seconds());
        }
        Ending status = best.isPresent()
                ? (answer.proven() ? Ending.OPTIMAL : Ending.FEASIBLE)
                : (answer.proven() ? Ending.INFEASIBLE : Ending.UNKNOWN);
        RunOutcome.Details details = InstanceSource.requests(instance) == 0
                ? null
                : new RunOutcome.Details(null, answer.breachesBound(), null, List.of());
        return outcome(status, cost, answer.bound(), best, details, instance, options);
    }

    private static boolean anyPeerKnows(Instance instance) {
        return InstanceSource.unevenSizes(instance) == null
                && instance.requests().isEmpty()
                && instance.rules().stream()
                        .allMatch(rule -> rule instanceof TeamRule.Quota
                                || rule instanceof TeamRule.Spread
                                || rule instanceof TeamRule.NeverAlone
                                || rule instanceof TeamRule.Balance
                                || rule instanceof TeamRule.Together
                                || rule instanceof TeamRule.Apart);
    }

    private record Cost(double seconds, double firstAnswerSeconds, long peakHeapMb) {}

    private Cost stopClock() {
        double seconds = elapsed();
        long peak =
                heap.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();
        announce.accept(Worker.SCORING);
        return new Cost(
                seconds,
                Math.min(seconds, firstAnswerNanos.get() / 1e9),
                Math.min(peak, Runtime.getRuntime().maxMemory()) >> 20);
    }

    private static RunOutcome outcome(
            Ending status,
            Cost cost,
            Optional<BigDecimal> bound,
            Optional<Evaluation> best,
            RunOutcome.@Nullable Details details,
            Instance instance,
            Options options) {
        return new RunOutcome(
                status,
                null,
                cost.seconds(),
                best.isPresent() ? cost.firstAnswerSeconds() : null,
                cost.peakHeapMb(),
                bound.orElse(null),
                best.map(teams -> new RunOutcome.Best(
                                teams.objective(),
                                teams.totalUtility(),
                                teams.maxUplift(),
                                teams.maxUpliftBound(),
                                metrics(instance, teams, options),
                                teams.teams(),
                                teams.breaches().size(),
                                teams.teamPlaces()))
                        .orElse(null),
                details);
    }

    private static Map<String, Double> metrics(Instance instance, Evaluation best, Options options) {
        Map<String, Double> byName = new LinkedHashMap<>();
        if (instance.people().size() <= MOST_PEOPLE_FOR_METRICS
                && instance.places().isEmpty()) {
            Metrics metrics = Tfp.metrics(instance, best.formation(), options.withTimeLimit(SCORING));
            for (RecordedMetric metric : RecordedMetric.values()) {
                metric.of(metrics).ifPresent(value -> byName.put(metric.id(), value));
            }
        }
        return byName;
    }

    private void noteAnswer() {
        firstAnswerNanos.compareAndSet(NEVER, System.nanoTime() - startNanos);
    }

    private double elapsed() {
        return (System.nanoTime() - startNanos) / 1e9;
    }
}

package org.tfp.testing;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.tfp.mip.Backend;
import org.tfp.mip.Capability;
import org.tfp.mip.LpEngine;
import org.tfp.mip.MipJob;
import org.tfp.mip.Sense;
import org.tfp.mip.SolveStatus;
import org.tfp.mip.SolverException;

/** A real backend whose answers are spoilt in one way, from a given solve on. */
public final class FaultyBackend implements Backend {
    /** The ways in which an answer is spoilt. */
    public enum Fault {
        ONE_HUGE_DUAL,
        ALL_DUALS_HUGE,
        INFINITE_DUAL,
        NAN_DUAL,
        NOISY_DUALS,
        SLIGHTLY_NOISY_DUALS,
        NEGATED_DUALS,
        WRONG_VALUES,
        SHORT_ARRAYS,
        FALSELY_INFEASIBLE,
        FALSELY_UNBOUNDED,
        FALSELY_OUT_OF_TIME,
        SOLVER_EXCEPTION,
        OTHER_EXCEPTION,
        LINKAGE_ERROR
    }

    private final Backend real;
    private final Runnable beforeAnswer;
    private final Fault fault;
    private final AtomicInteger soundAnswersLeft;
    private final Random random = new Random(1);

    public FaultyBackend(Backend real, Fault fault, int soundAnswers) {
        this(real, fault, soundAnswers, () -> {});
    }

    public FaultyBackend(Backend real, Fault fault, int soundAnswers, Runnable beforeAnswer) {
        this.real = real;
        this.fault = fault;
        this.beforeAnswer = beforeAnswer;
        soundAnswersLeft = new AtomicInteger(soundAnswers);
    }

    public boolean hasSpoiltAnAnswer() {
        return soundAnswersLeft.get() < 0;
    }

    @Override
    public String name() {
        return "faulty";
    }

    @Override
    public String version() {
        return real.version();
    }

    @Override
    public Set<Capability> capabilities() {
        return real.capabilities();
    }

    @Override
    public Optional<String> whyUnusable() {
        return Optional.empty();
    }

    @Override
    public LpEngine openLp(Sense sense) {
        LpEngine engine = real.openLp(sense);
        InvocationHandler spoiling = (proxy, method, arguments) ->
                method.invoke(engine, arguments) instanceof LpEngine.Result result ? spoil(result) : null;
        return (LpEngine)
                Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {LpEngine.class}, spoiling);
    }

    @Override
    public MipJob.Result solveMip(MipJob job) {
        if (isSound()) {
            return real.solveMip(job);
        }
        double[] nonsense = random.doubles(fault == Fault.SHORT_ARRAYS ? 0 : job.costs().length, 0, 2)
                .toArray();
        return fault == Fault.FALSELY_INFEASIBLE
                ? new MipJob.Result(SolveStatus.INFEASIBLE, List.of(), Double.NEGATIVE_INFINITY, 0)
                : new MipJob.Result(SolveStatus.OPTIMAL, List.of(nonsense), 0, 0);
    }

    private boolean isSound() {
        beforeAnswer.run();
        if (soundAnswersLeft.getAndDecrement() > 0) {
            return true;
        }
        return switch (fault) {
            case SOLVER_EXCEPTION -> throw new SolverException("out of licences");
            case OTHER_EXCEPTION -> throw new IllegalStateException("out of order");
            case LINKAGE_ERROR -> throw new UnsatisfiedLinkError("out of symbols");
            default -> false;
        };
    }

    private LpEngine.Result spoil(LpEngine.Result result) {
        if (isSound()) {
            return result;
        }
        double[] values = result.values();
        double[] duals = result.status() == SolveStatus.OPTIMAL ? result.duals() : result.ray();
        int row = random.nextInt(Math.max(1, duals.length));
        switch (fault) {
            case ONE_HUGE_DUAL -> Arrays.setAll(duals, each -> each == row ? 1e20 : duals[each]);
            case ALL_DUALS_HUGE -> Arrays.fill(duals, 1e15);
            case INFINITE_DUAL -> Arrays.setAll(duals, each -> each == row ? Double.NEGATIVE_INFINITY : duals[each]);
            case NAN_DUAL -> Arrays.setAll(duals, each -> each == row ? Double.NaN : duals[each]);
            case NOISY_DUALS -> Arrays.setAll(duals, each -> duals[each] + random.nextGaussian());
            case SLIGHTLY_NOISY_DUALS -> Arrays.setAll(duals, each -> duals[each] + 1e-5 * random.nextGaussian());
            case NEGATED_DUALS -> Arrays.setAll(duals, each -> -duals[each]);
            case WRONG_VALUES -> Arrays.setAll(values, each -> random.nextInt(2));
            case SHORT_ARRAYS -> {
                return LpEngine.Result.optimal(values, new double[0], new double[0], 0);
            }
            case FALSELY_INFEASIBLE -> {
                return LpEngine.Result.infeasible(
                        random.doubles(duals.length, -1, 1).toArray(), 0);
            }
            default -> {
                return LpEngine.Result.of(
                        fault == Fault.FALSELY_UNBOUNDED ? SolveStatus.UNBOUNDED : SolveStatus.TIME_LIMIT, 0);
            }
        }
        return result;
    }
}

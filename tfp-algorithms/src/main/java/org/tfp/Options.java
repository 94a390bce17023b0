package org.tfp;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Formation;
import org.tfp.problem.InvalidProblemException;

/** How to solve. Immutable: each {@code with} method returns a changed copy. */
public final class Options {
    private double alpha = 0.5;
    private Algorithm algorithm = Algorithm.AUTO;
    private String backend = "highs";
    private Duration timeLimit = Duration.ofSeconds(60);
    private int threads = Runtime.getRuntime().availableProcessors();
    private long seed = 1;
    private BooleanSupplier cancellation = () -> false;
    private Consumer<Progress> progress = ignored -> {};

    private NodeLp nodeLp = NodeLp.AUTO;
    private Optional<Formation> start = Optional.empty();
    private Optional<Consumer<Evaluation>> incumbents = Optional.empty();

    private Options() {}

    /** Alpha 0.5, the automatic algorithm on HiGHS, 60 seconds, all cores and seed 1. */
    public static Options defaults() {
        return new Options();
    }

    /** The weight of total utility against stability: 1 ignores break-aways, 0 ignores the total. */
    public Options withAlpha(double weight) {
        if (!(weight >= 0 && weight <= 1)) {
            throw new InvalidProblemException("alpha is " + weight + "; use a value from 0 to 1");
        }
        return changed(copy -> copy.alpha = weight);
    }

    public Options withAlgorithm(Algorithm choice) {
        return changed(copy -> copy.algorithm = choice);
    }

    /** The name of a backend on the class path. */
    public Options withBackend(String name) {
        return changed(copy -> copy.backend = name);
    }

    public Options withTimeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new InvalidProblemException("the time limit is negative; use 0 or more seconds");
        }
        return changed(copy -> copy.timeLimit = limit);
    }

    /** The most threads to use. A one-thread run that ends before its limit repeats exactly. */
    public Options withThreads(int count) {
        if (count < 1) {
            throw new InvalidProblemException("the thread count is " + count + "; use 1 or more");
        }
        return changed(copy -> copy.threads = count);
    }

    public Options withSeed(long value) {
        return changed(copy -> copy.seed = value);
    }

    /** Polled often, from any thread; once it is true the run ends with the best formation so far. */
    public Options withCancellation(BooleanSupplier isCancelled) {
        return changed(copy -> copy.cancellation = isCancelled);
    }

    /** Called about ten times a second, on the thread that called {@link Tfp#solve}. */
    public Options withProgress(Consumer<Progress> listener) {
        return changed(copy -> copy.progress = listener);
    }

    /**
     * Called with the best formation whenever it has changed: at most ten times a second, on the thread that called
     * {@link Tfp#solve} or {@link Tfp#frontier}.
     */
    public Options withIncumbents(Consumer<Evaluation> listener) {
        return changed(copy -> copy.incumbents = Optional.of(listener));
    }

    /** Teams to begin from. If they are legal, the answer is never worse; if not, a note in the result says why. */
    public Options withStart(Formation formation) {
        return changed(copy -> copy.start = Optional.of(formation));
    }

    public Options withNodeLp(NodeLp choice) {
        return changed(copy -> copy.nodeLp = choice);
    }

    public double alpha() {
        return alpha;
    }

    public Algorithm algorithm() {
        return algorithm;
    }

    public String backend() {
        return backend;
    }

    public Duration timeLimit() {
        return timeLimit;
    }

    public int threads() {
        return threads;
    }

    public long seed() {
        return seed;
    }

    public NodeLp nodeLp() {
        return nodeLp;
    }

    public Optional<Formation> start() {
        return start;
    }

    Optional<Consumer<Evaluation>> incumbents() {
        return incumbents;
    }

    BooleanSupplier cancellation() {
        return cancellation;
    }

    Consumer<Progress> progress() {
        return progress;
    }

    private Options changed(Consumer<Options> change) {
        Options copy = new Options();
        copy.alpha = alpha;
        copy.algorithm = algorithm;
        copy.backend = backend;
        copy.timeLimit = timeLimit;
        copy.threads = threads;
        copy.seed = seed;
        copy.cancellation = cancellation;
        copy.progress = progress;
        copy.nodeLp = nodeLp;
        copy.start = start;
        copy.incumbents = incumbents;
        change.accept(copy);
        return copy;
    }
}

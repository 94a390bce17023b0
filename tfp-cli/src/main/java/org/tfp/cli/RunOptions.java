package org.tfp.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.tfp.Algorithm;
import org.tfp.NodeLp;
import org.tfp.Options;
import org.tfp.cli.internal.console.Session;
import org.tfp.io.SavedWork;
import org.tfp.io.reading.InputFile;
import org.tfp.problem.InvalidProblemException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that say how to solve. Every command that reads a class takes them all, so scripts can share them. */
final class RunOptions {
    // Ten years: far enough to mean "no limit", and near enough to count in nanoseconds.
    private static final double LONGEST_LIMIT_SECONDS = 315e6;

    private final Options defaults = Options.defaults();

    @Option(
            names = "--alpha",
            paramLabel = "A",
            converter = Decimal.class,
            description =
                    "From 0 (only stability counts) to 1 (only total satisfaction counts). Default: 0.5, or a saved work's.")
    private @Nullable Double alpha;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = Decimal.class,
            description = "For the whole process. Default: 60.")
    private double seconds = (double) defaults.timeLimit().toSeconds();

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            completionCandidates = AlgorithmIds.class,
            description = "For solve: ${COMPLETION-CANDIDATES}. Default: auto.")
    private @Nullable String algorithm;

    @Option(names = "--backend", paramLabel = "NAME", description = "highs (default), scip, gurobi, or your own.")
    private String backend = defaults.backend();

    @Option(
            names = "--node-lp",
            paramLabel = "auto|backend|builtin",
            description = "Who solves the relaxations at the tree's nodes. Default: auto.")
    private NodeLp nodeLp = defaults.nodeLp();

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    private int threads = defaults.threads();

    @Option(names = "--seed", paramLabel = "K", description = "For random choices. Default: 1.")
    private long seed = defaults.seed();

    /** {@code file} is the class's own, which gives alpha if it is a saved work and no flag does. */
    Options toOptions(InputFile file) {
        if (seconds < 0) {
            throw new InvalidProblemException("--time-limit is negative; give 0 or more seconds");
        }
        double weight = alpha != null
                ? alpha
                : SavedWork.isOne(file) ? SavedWork.read(file).work().alpha() : defaults.alpha();
        return defaults.withAlpha(weight)
                .withTimeLimit(Duration.ofMillis(Math.round(1000 * Math.min(seconds, LONGEST_LIMIT_SECONDS))))
                .withAlgorithm(algorithm == null ? defaults.algorithm() : Algorithm.ofId(algorithm))
                .withBackend(backend)
                .withNodeLp(nodeLp)
                .withThreads(threads)
                .withSeed(seed);
    }

    void noteUnusedAlgorithm(Session session) {
        if (algorithm != null) {
            session.note("--algorithm is for solve; it has no effect here.");
        }
    }

    /** Java's own parser would take "NaN", and read "1d" as one second. */
    static final class Decimal implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            try {
                return new BigDecimal(text.strip()).doubleValue();
            } catch (NumberFormatException e) {
                throw new TypeConversionException("'" + text + "' is not a number; write it like 0.5 or 30");
            }
        }
    }

    static final class AlgorithmIds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Algorithm.values()).map(Algorithm::id).iterator();
        }
    }
}

package org.tfp.internal.coalition;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.tfp.Algorithm;
import org.tfp.Options;
import org.tfp.Tfp;
import org.tfp.generator.Generator;
import org.tfp.generator.PreferenceModel;
import org.tfp.internal.evaluation.Evaluator;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;

/** The depth-first search over coalitions, against a good formation. */
@State(Scope.Thread)
public class SearchBenchmark {
    /** People, then team size. */
    @Param({"32x8", "1000x5"})
    public String size;

    private Separation separation;
    private int[] utilities;

    @Setup
    public void findFormation() {
        String[] parts = size.split("x");
        Instance instance = new Generator(
                        PreferenceModel.G1, Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), 25)
                .instance(1);
        // Stopped by a count instead of the clock, so that every run measures the same formation.
        AtomicInteger polls = new AtomicInteger();
        Options options = Options.defaults()
                .withAlpha(0.99)
                .withAlgorithm(Algorithm.SEARCH)
                .withThreads(1)
                .withTimeLimit(Duration.ofHours(1))
                .withCancellation(() -> polls.incrementAndGet() > 2000);
        ScaledInstance scaled = new ScaledInstance(instance);
        utilities = scaled.utilities(new Evaluator(scaled)
                .seat(new Formation(Tfp.solve(instance, options).teams())));
        separation = new Separation(scaled, () -> false);
    }

    @Benchmark
    public long exactUplift() {
        return separation.maxUplift(utilities).found();
    }
}

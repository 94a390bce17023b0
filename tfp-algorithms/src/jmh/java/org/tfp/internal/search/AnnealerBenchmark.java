package org.tfp.internal.search;

import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.tfp.generator.Generator;
import org.tfp.generator.PreferenceModel;
import org.tfp.internal.scaled.ScaledInstance;

/** One try of every swap, near the temperature at which teams of five freeze. */
@State(Scope.Thread)
public class AnnealerBenchmark {
    @Param({"200", "1000"})
    public int people;

    private Annealer annealer;
    private AllSwaps swaps;

    @Setup
    public void shuffle() {
        ScaledInstance scaled = new ScaledInstance(new Generator(PreferenceModel.G4, people, 5, 25).instance(1));
        SplittableRandom random = new SplittableRandom(1);
        annealer = new Annealer(scaled, random, () -> {});
        annealer.state.partition.shuffle(random);
        annealer.restart();
        swaps = new AllSwaps(annealer);
        swaps.restart();
        annealer.setTemperature(0.4 * scaled.scoreSpread());
    }

    @Benchmark
    public long sweep() {
        swaps.sweep(() -> false);
        return annealer.state.total;
    }
}

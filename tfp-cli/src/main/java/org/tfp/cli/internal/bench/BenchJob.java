package org.tfp.cli.internal.bench;

import java.time.Duration;
import java.util.Locale;
import org.tfp.Algorithm;
import org.tfp.NodeLp;
import org.tfp.Options;
import org.tfp.cli.internal.bench.records.Problem;
import org.tfp.cli.internal.bench.records.RunRecord;
import org.tfp.cli.internal.bench.records.Setup;
import org.tfp.cli.internal.console.Release;

/** One run, as it is sent to the worker. */
record BenchJob(BenchTask task, Setup setup) {
    Problem problem() {
        return task.problem();
    }

    RunRecord.Key key() {
        return new RunRecord.Key(problem().key(), setup, Release.version());
    }

    Options options() {
        // One seed for every market would give them all the same captains, and in G1 and G2 a person's place is their
        // worth.
        long seed = setup.picks() ? setup.seed() + problem().digest().hashCode() : setup.seed();
        Options options = Options.defaults()
                .withAlpha(problem().alpha())
                .withTimeLimit(Duration.ofNanos((long) (setup.timeLimit() * 1e9)))
                .withThreads(setup.threads())
                .withNodeLp(NodeLp.valueOf(setup.nodeLp().toUpperCase(Locale.ROOT)))
                .withSeed(seed);
        String backend = setup.backend();
        return backend == null
                ? options
                : options.withBackend(backend).withAlgorithm(Algorithm.ofId(setup.algorithm()));
    }
}

package org.tfp.cli.internal.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tfp.cli.internal.console.Session;
import org.tfp.generator.Generator;
import org.tfp.generator.NamedJob;
import org.tfp.generator.PreferenceModel;
import org.tfp.io.InstanceJson;
import org.tfp.io.OutputFile;
import org.tfp.io.reading.InputException;
import org.tfp.problem.Instance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tfp generate}. */
@Command(
        name = "generate",
        description = "Prints a random instance from one of the paper's models, a friendship network, or a whole job.")
public final class GenerateCommand implements Runnable {
    private final Session session;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description =
                    "g1 (one common ranking), g2 (common tiers), g3 (independent), g4 (affinity) or wishes (about three friends each).")
    private @Nullable PreferenceModel model;

    @Option(names = "--people", paramLabel = "N", description = "The head count.")
    private @Nullable Integer people;

    @Option(names = "--team-size", paramLabel = "S", description = "The most people in a team.")
    private @Nullable Integer teamSize;

    @Option(
            names = "--max-utility",
            paramLabel = "U",
            description = "Scores run from 0 to this. Default: 25, or 1 for wishes.")
    private @Nullable Integer maxUtility;

    @Option(names = "--seed", paramLabel = "K", description = "The same seed gives the same instance. Default: 1.")
    private long seed = 1;

    @Option(names = "--characteristics", description = "Add three characteristics with quotas that can be met.")
    private boolean characteristics;

    @Option(
            names = "--job",
            paramLabel = "NAME",
            description =
                    "A job of bench --suite jobs or places, such as capstone-120 or theses-150, in place of a model and its sizes.")
    private @Nullable String job;

    @Option(names = "--job-scale", paramLabel = "K", description = "For --job: K times as many people. Default: 1.")
    private int jobScale = 1;

    @Option(names = "--output", paramLabel = "FILE", description = "Write here instead of standard output.")
    private @Nullable Path output;

    public GenerateCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        Instance instance = (job == null ? market() : job(job)).load();
        if (output == null) {
            InstanceJson.write(instance, session.out());
        } else {
            OutputFile.prepare(output, List.of()).write(writer -> InstanceJson.write(instance, writer));
        }
    }

    private InstanceSource market() {
        if (model == null || people == null || teamSize == null) {
            throw new InputException("give all of --model, --people and --team-size, or else --job");
        }
        if (jobScale != 1) {
            throw new InputException("--job-scale is for --job; drop it, and set the size with --people");
        }
        int most = Objects.requireNonNullElse(maxUtility, Suite.usualMaxUtility(model));
        return InstanceSource.generated(new Generator(model, people, teamSize, most), seed, characteristics);
    }

    private InstanceSource job(String name) {
        if (model != null || people != null || teamSize != null || maxUtility != null || characteristics) {
            throw new InputException(
                    "a job has its own people, sizes and rules; with --job, give only --job-scale, --seed and --output");
        }
        return InstanceSource.ofJob(NamedJob.ofId(name), jobScale, seed);
    }
}

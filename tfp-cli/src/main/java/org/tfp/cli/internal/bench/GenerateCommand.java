package org.tfp.cli.internal.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tfp.cli.internal.console.Session;
import org.tfp.generator.Generator;
import org.tfp.generator.PreferenceModel;
import org.tfp.io.InstanceJson;
import org.tfp.io.OutputFile;
import org.tfp.problem.Instance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tfp generate}. */
@Command(
        name = "generate",
        description = "Prints a random instance from one of the paper's models, or a friendship network.")
public final class GenerateCommand implements Runnable {
    private final Session session;

    @Option(
            names = "--model",
            required = true,
            paramLabel = "MODEL",
            description =
                    "g1 (one common ranking), g2 (common tiers), g3 (independent), g4 (affinity) or wishes (about three friends each).")
    private PreferenceModel model = PreferenceModel.G1;

    @Option(names = "--people", required = true, paramLabel = "N", description = "The head count.")
    private int people;

    @Option(names = "--team-size", required = true, paramLabel = "S", description = "The most people in a team.")
    private int teamSize;

    @Option(
            names = "--max-utility",
            paramLabel = "U",
            description = "Scores run from 0 to this. Default: 25, or 1 for wishes.")
    private @Nullable Integer maxUtility;

    @Option(names = "--seed", paramLabel = "K", description = "The same seed gives the same instance. Default: 1.")
    private long seed = 1;

    @Option(names = "--characteristics", description = "Add three characteristics with quotas that can be met.")
    private boolean characteristics;

    @Option(names = "--output", paramLabel = "FILE", description = "Write here instead of standard output.")
    private @Nullable Path output;

    public GenerateCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        Generator generator = new Generator(
                model, people, teamSize, Objects.requireNonNullElse(maxUtility, Suite.usualMaxUtility(model)));
        Instance instance =
                InstanceSource.generated(generator, seed, characteristics).load();
        if (output == null) {
            InstanceJson.write(instance, session.out());
        } else {
            OutputFile.prepare(output, List.of()).write(writer -> InstanceJson.write(instance, writer));
        }
    }
}

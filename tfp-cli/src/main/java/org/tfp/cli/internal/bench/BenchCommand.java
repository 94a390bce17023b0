package org.tfp.cli.internal.bench;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tfp.cli.internal.bench.records.RecordLog;
import org.tfp.cli.internal.bench.records.RunRecord;
import org.tfp.cli.internal.bench.records.Setup;
import org.tfp.cli.internal.console.ExitStatus;
import org.tfp.cli.internal.console.Session;
import org.tfp.io.OutputFile;
import org.tfp.io.internal.format.Text;
import org.tfp.io.reading.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code tfp bench}. */
@Command(
        name = "bench",
        description = "Runs a suite of instances, algorithms and backends, and keeps a record of each run.",
        subcommands = {ReportCommand.class, MergeCommand.class})
public final class BenchCommand implements Callable<Integer> {
    final Session session;

    @Spec
    private @Nullable CommandSpec spec;

    @Option(
            names = "--suite",
            paramLabel = "SUITE",
            description = "Generated markets: quick (default), paper, wishes, jobs, places or custom.")
    private @Nullable Suite suite;

    @Option(
            names = "--markets",
            paramLabel = "COUNT",
            description = "Markets for each setting and model. Default: 5 in paper, else 1.")
    private @Nullable Integer markets;

    @Option(
            names = "--market-seed",
            paramLabel = "K",
            description = "The first market's seed; the others count up. Default: 1.")
    private @Nullable Long marketSeed;

    @Option(
            names = "--job-scale",
            paramLabel = "K",
            description = "For --suite jobs and places: K times as many people. Default: 1.")
    private int jobScale = 1;

    @Option(names = "--folder", paramLabel = "FOLDER", description = "Run the instances in this folder instead.")
    private @Nullable Path folder;

    @Option(names = "--known", paramLabel = "FILE", description = "The folder's known values. Default: its optima.csv.")
    private @Nullable Path known;

    @Mixin
    private TaskFilter filter = new TaskFilter();

    @Mixin
    private Lineup lineup = new Lineup();

    @Option(
            names = "--grace",
            paramLabel = "SECONDS",
            description = "Stop a run this long past its limit. Default: 15.")
    private double grace = 15;

    @Option(
            names = "--records",
            paramLabel = "FILE",
            description = "Append here, and skip the runs it has. Default: bench.jsonl.")
    private Path records = Path.of("bench.jsonl");

    @Option(names = "--retry-failed", description = "Repeat recorded runs that crashed, hung or ran out of memory.")
    private boolean retryFailed;

    @Option(names = "--shard", paramLabel = "K/N", description = "Run only part K of N, counting from 1.")
    private String shard = "1/1";

    @Option(names = "--list", description = "List the runs, and do none.")
    private boolean list;

    @Mixin
    private Reporting reporting = new Reporting();

    private BenchCommand(Session session) {
        this.session = session;
    }

    public static CommandLine create(Session session) {
        CommandLine bench = new CommandLine(new BenchCommand(session));
        ReadingFlags.addTo(bench.getCommandSpec());
        return bench;
    }

    @Override
    public Integer call() {
        Lineup.checkSeconds("--grace", grace);
        Map<Setup, String> setups = lineup.setups();
        Shard part = Shard.parse(shard);
        List<BenchTask> tasks = tasks();
        List<BenchJob> jobs = part.of(tasks).stream()
                .flatMap(task -> setups.keySet().stream().map(setup -> new BenchJob(task, setup)))
                .toList();
        if (list) {
            jobs.forEach(job -> session.out()
                    .println(Text.printable(
                            job.problem().describe() + " " + job.setup().name())));
            return ExitStatus.OK;
        }
        try (RecordLog log = RecordLog.open(records, session::note)) {
            Optional<OutputFile> page = reporting.prepare(() -> inputs(tasks));
            List<RunRecord> done = new Runner(session, log, setups, grace).run(jobs, retryFailed);
            return reporting.write(done, page, session);
        }
    }

    private List<BenchTask> tasks() {
        if (folder != null && (suite != null || markets != null || marketSeed != null)) {
            throw new InputException(
                    "--suite, --markets and --market-seed are for generated markets; drop them or --folder");
        }
        List<String> reading =
                ReadingFlags.given(requireNonNull(spec).commandLine().getParseResult());
        if (folder == null && !(reading.isEmpty() && filter.ranges().isEmpty())) {
            throw new InputException(
                    "ranges, rules, requests and reading flags are for the files of a folder; give --folder, which 'tfp generate' can fill");
        }
        if (folder == null && known != null) {
            throw new InputException("--known lists the files of a folder; give --folder too");
        }
        if (jobScale != 1 && (suite == null || !suite.hasJobs())) {
            throw new InputException("--job-scale is for the generated jobs; drop it, or use --suite jobs or places");
        }
        if (markets != null && markets < 1) {
            throw new InputException("--markets is " + markets + "; use 1 or more");
        }
        List<BenchTask> tasks = folder != null
                ? new Folder(folder, filter, reading).tasks(known, session::note)
                : Objects.requireNonNullElse(suite, Suite.QUICK)
                        .tasks(filter, markets, Objects.requireNonNullElse(marketSeed, 1L), jobScale);
        if (tasks.isEmpty()) {
            throw new InputException("there is nothing to run: no instance passes all the filters; drop one"
                    + (folder == null ? ", or use --suite custom for other sizes" : ", or check " + folder));
        }
        filter.unmatched(tasks).forEach(flag -> session.note("No run has " + flag + "."));
        return tasks;
    }

    private List<Path> inputs(List<BenchTask> tasks) {
        Set<Path> inputs = new HashSet<>(Set.of(records));
        if (folder != null) {
            inputs.add(Folder.table(folder, known));
            tasks.stream().map(BenchTask::source).distinct().forEach(source -> inputs.addAll(source.files()));
        }
        return List.copyOf(inputs);
    }
}

package org.tfp.cli.internal.bench;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tfp.cli.internal.bench.records.RecordFiles;
import org.tfp.cli.internal.bench.records.RecordJson;
import org.tfp.cli.internal.bench.records.RunRecord;
import org.tfp.cli.internal.console.Session;
import org.tfp.io.OutputFile;
import org.tfp.io.internal.format.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "merge", description = "Joins record files, keeping the latest record of each run.")
final class MergeCommand implements Runnable {
    @ParentCommand
    private @Nullable BenchCommand bench;

    @Parameters(arity = "1..*", paramLabel = "RECORDS", description = "Files that tfp bench wrote.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--output", paramLabel = "FILE", description = "Write here instead of standard output.")
    private @Nullable Path output;

    @Override
    public void run() {
        Session session = requireNonNull(bench).session;
        List<RunRecord> records = RecordFiles.merge(files, session::note);
        String lines =
                records.stream().map(record -> RecordJson.write(record) + "\n").collect(Collectors.joining());
        if (output == null) {
            session.out().print(lines);
        } else {
            OutputFile.prepare(output, files).write(lines);
        }
        session.note("Merged " + Text.count(records.size(), "record", "records") + ".");
    }
}

package org.tfp.cli.internal.bench;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tfp.cli.internal.bench.records.RecordFiles;
import org.tfp.cli.internal.bench.records.RunRecord;
import org.tfp.cli.internal.console.Session;
import org.tfp.io.reading.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "report", description = "Prints the tables, or writes the HTML report, from record files.")
final class ReportCommand implements Callable<Integer> {
    @ParentCommand
    private @Nullable BenchCommand bench;

    @Parameters(arity = "1..*", paramLabel = "RECORDS", description = "Files that tfp bench wrote.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private Reporting reporting = new Reporting();

    @Override
    public Integer call() {
        Session session = requireNonNull(bench).session;
        List<RunRecord> records = RecordFiles.merge(files, session::note);
        if (records.isEmpty()) {
            throw new InputException("there are no records in " + files + "; run tfp bench first");
        }
        return reporting.write(records, reporting.prepare(() -> files), session);
    }
}

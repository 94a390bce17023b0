package org.tfp.cli.internal.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tfp.cli.internal.bench.records.RunRecord;
import org.tfp.cli.internal.bench.report.Audit;
import org.tfp.cli.internal.bench.report.Grouping;
import org.tfp.cli.internal.bench.report.Report;
import org.tfp.cli.internal.console.ExitStatus;
import org.tfp.cli.internal.console.Session;
import org.tfp.io.OutputFile;
import org.tfp.io.internal.format.Text;
import picocli.CommandLine.Option;

/** The flags that say how records are shown: a picocli mixin. */
final class Reporting {
    /** The exit status when a run contradicts a known value or another run. */
    static final int CONTRADICTION = 6;

    enum Style {
        TEXT,
        MARKDOWN
    }

    @Option(
            names = "--by",
            split = ",",
            paramLabel = "FIELD",
            defaultValue = "set",
            description = "Split the summary by set (default), model, people, size, alpha or instance.")
    private List<Grouping> groupings = new ArrayList<>();

    @Option(names = "--all-tables", description = "Print the paper's tables after the summary.")
    private boolean allTables;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or markdown.")
    private Style style = Style.TEXT;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Write all tables and plots as one page.")
    private @Nullable Path page;

    Optional<OutputFile> prepare(Supplier<List<Path>> inputs) {
        return Optional.ofNullable(page).map(path -> OutputFile.prepare(path, inputs.get()));
    }

    /** Returns the exit status. */
    int write(List<RunRecord> records, Optional<OutputFile> file, Session session) {
        if (records.isEmpty()) {
            return ExitStatus.OK;
        }
        Report report = new Report(records, groupings);
        session.out().print(style == Style.TEXT ? report.text(allTables) : report.markdown(allTables));
        session.out().flush();
        file.ifPresent(html -> html.write(report.html()));
        int contradictions = Audit.contradictions(records).size();
        if (contradictions > 0) {
            session.note("tfp: CONTRADICTION in " + Text.count(contradictions, "run", "runs")
                    + ": a result or a known value is wrong. The summary lists them first.");
        }
        return contradictions > 0 ? CONTRADICTION : ExitStatus.OK;
    }
}

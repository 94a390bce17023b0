package org.tfp.cli.internal.bench;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tfp.cli.internal.bench.records.RecordLog;
import org.tfp.cli.internal.bench.records.RunOutcome;
import org.tfp.cli.internal.bench.records.RunRecord;
import org.tfp.cli.internal.bench.records.Setup;
import org.tfp.cli.internal.bench.report.Audit;
import org.tfp.cli.internal.console.Session;
import org.tfp.io.internal.format.Text;

/** Does the jobs that have no record yet, one at a time, and shows how far it has come. */
final class Runner {
    private final Session session;
    private final RecordLog log;
    private final Map<Setup, String> solverVersions;
    private final double graceSeconds;

    Runner(Session session, RecordLog log, Map<Setup, String> solverVersions, double graceSeconds) {
        this.session = session;
        this.log = log;
        this.solverVersions = solverVersions;
        this.graceSeconds = graceSeconds;
    }

    /** The jobs' records, old and new; after Ctrl-C, those so far. */
    List<RunRecord> run(List<BenchJob> jobs, boolean retryFailed) {
        List<BenchJob> waiting = jobs.stream()
                .filter(job -> log.find(job.key())
                        .map(record -> retryFailed && record.outcome().status().failed())
                        .orElse(true))
                .toList();
        int done = jobs.size() - waiting.size();
        session.note(Text.count(jobs.size(), "run", "runs") + ": " + done + " already recorded, " + waiting.size()
                + " to do.");
        try (WorkerSupervisor worker = new WorkerSupervisor(graceSeconds, session.watchInterrupts())) {
            for (BenchJob job : waiting) {
                String heading = "[" + ++done + "/" + jobs.size() + "] "
                        + job.problem().describe() + " " + job.setup().name();
                Optional<RunOutcome> outcome =
                        worker.run(job, seconds -> session.status(heading + " " + (long) seconds + " s"));
                if (outcome.isEmpty()) {
                    session.note("Interrupted. The same command carries on from here.");
                    break;
                }
                record(job, outcome.get(), heading);
            }
        }
        // The known values may have been corrected since a record was made.
        return jobs.stream()
                .flatMap(job -> log.find(job.key()).map(record -> record.withProblem(job.problem())).stream())
                .toList();
    }

    private void record(BenchJob job, RunOutcome outcome, String heading) {
        RunRecord record = new RunRecord(
                RunRecord.FORMAT_VERSION,
                Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                job.problem(),
                job.setup(),
                outcome,
                Machine.describe(requireNonNull(solverVersions.get(job.setup()))));
        log.append(record);
        RunOutcome.Best best = outcome.best();
        session.note(heading + ": " + outcome.status().id()
                + (best == null ? "" : " " + Text.number(best.objective()) + Audit.withBreaches(record.breaches()))
                + (best == null || record.hasFewestBreaches() ? "" : " (at least " + record.breachesBound() + ")")
                + " in " + Text.number(outcome.seconds(), 2) + " s"
                + (outcome.message() == null ? "" : " (" + outcome.message() + ")")
                + (Audit.isWorseThanKnown(record) ? ", worse than the known value" : ""));
        RunOutcome.Details details = outcome.details();
        if (details != null) {
            details.notes().forEach(note -> session.note("Note: " + note));
        }
        Audit.contradictions(List.of(record)).forEach(found -> session.note("CONTRADICTION: " + found.why()));
    }
}

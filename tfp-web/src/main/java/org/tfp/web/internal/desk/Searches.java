package org.tfp.web.internal.desk;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import org.tfp.Options;
import org.tfp.Tfp;
import org.tfp.io.Outcome;
import org.tfp.io.SavedWork;
import org.tfp.io.SavedWork.Found;
import org.tfp.io.SavedWork.PastRun;
import org.tfp.io.Work;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Formation;
import org.tfp.problem.Frontier;
import org.tfp.problem.Instance;
import org.tfp.problem.Result;
import org.tfp.problem.Statistics;
import org.tfp.problem.Status;
import org.tfp.web.internal.desk.Snapshot.Answer;
import org.tfp.web.internal.desk.Snapshot.Learned;
import org.tfp.web.internal.desk.Snapshot.Question;

/** The runs that the page can start. Each is one call of the library, as on the command line. */
public final class Searches {
    private static final Duration FOR_SCORING = Duration.ofSeconds(5);

    private Searches() {}

    /** Forms teams round the locks. Each improvement is shown and saved, and the whole run is one step to undo. */
    public static void solve(Workbench bench) {
        solve(bench, (saved, next) -> saved.then(next, "forming the teams"));
    }

    static void solve(Workbench bench, BiFunction<SavedWork, Work, SavedWork> record) {
        bench.start(Job.Kind.SOLVE, (job, from) -> {
            AtomicBoolean hasTeams = new AtomicBoolean();
            Options options = options(job, from)
                    .withIncumbents(teams -> {
                        bench.publish(job, now -> showing(from, teams, record));
                        hasTeams.set(true);
                    })
                    .withProgress(progress -> {
                        if (hasTeams.get()) {
                            job.reach(progress.bound());
                        }
                    });
            Outcome run = run(from.reading(), from.work(), options, job);
            Learned learned = from.learned()
                    .with(run.result()
                            .best()
                            .map(teams -> Scored.found(from.reading(), from.work(), teams)
                                    .vouchedBy(run.result(), from.reading())
                                    .withInterrupted(job.isStopped()))
                            .orElse(run));
            Snapshot done = run.result()
                    .best()
                    .map(teams -> showing(from, teams, record))
                    .map(shown -> shown.with(shown.saved().with(past(from.reading(), from.work(), run.result()))))
                    .orElse(from);
            bench.publish(job, now -> done.with(learned));
        });
    }

    public static void frontier(Workbench bench) {
        bench.start(Job.Kind.FRONTIER, (job, from) -> {
            Frontier frontier = Tfp.frontier(from.reading().instance(from.work()), options(job, from));
            PastRun past = new PastRun(
                    Fingerprints.ofFrontier(from.reading(), from.work()),
                    frontier.status(),
                    frontier.points().stream()
                            .map(point -> new Found(point.evaluation().formation(), point.proven()))
                            .toList(),
                    Optional.empty(),
                    frontier.breachesBound(),
                    frontier.seconds());
            bench.publish(
                    job, now -> withFrontier(now, frontier).with(now.saved().with(past)));
        });
    }

    /** Solves with one more rule, and leaves the work as it is. */
    public static void why(Workbench bench, Question question) {
        if (question.aboutPlace()) {
            Instance instance = bench.standing().snapshot().reading().required().instance();
            if (instance.indexOf(question.one()).isEmpty()
                    || instance.places().indexOf(question.other()).isEmpty()) {
                throw new Refused("Pick a person and a place of this class.");
            }
        } else if (question.one().equals(question.other())) {
            throw new Refused("Pick two different people.");
        }
        bench.start(Job.Kind.WHY, (job, from) -> {
            Work asked = question.askedOf(from.work());
            ClassReading reading = from.reading().of(asked);
            reading.refusal().ifPresent(refusal -> {
                throw new Refused(refusal.problem());
            });
            Outcome run = run(reading, asked, options(job, from), job);
            Optional<Scored> teams = run.result().best().map(best -> score(from, best.formation(), job));
            bench.publish(job, now -> now.with(now.learned().with(new Answer(question, run, teams))));
        });
    }

    static PastRun past(ClassReading reading, Work work, Result result) {
        return new PastRun(
                Fingerprints.ofSolve(reading, work),
                result.status(),
                List.of(new Found(result.best().orElseThrow().formation(), result.status() == Status.OPTIMAL)),
                result.bound(),
                result.breachesBound(),
                result.seconds(),
                result.movesBound());
    }

    static boolean hasScoringLeft(Snapshot now) {
        return inexact(now).isPresent() || unscoredFrontier(now).isPresent();
    }

    static void finishScoring(Workbench bench, Job job, Snapshot from) {
        inexact(from).ifPresent(rough -> {
            Scored better = Scored.of(from.reading(), from.work(), FOR_SCORING, job::isStopped);
            if (doubt(better).compareTo(doubt(rough)) < 0) {
                bench.publish(
                        job,
                        now -> new Snapshot(
                                now.saved(), now.reading(), Optional.of(better), now.before(), now.learned()));
            }
        });
        unscoredFrontier(from).ifPresent(past -> {
            List<Frontier.Point> points = past.found().stream()
                    .map(found -> new Frontier.Point(
                            score(from, found.formation(), job).evaluation(), found.proven()))
                    .toList();
            Frontier frontier = new Frontier(
                    past.status(), points, past.seconds(), past.breachesBound(), Statistics.NONE, List.of());
            bench.publish(job, now -> withFrontier(now, frontier));
        });
    }

    private static BigDecimal doubt(Scored teams) {
        return teams.evaluation().maxUpliftBound().subtract(teams.evaluation().maxUplift());
    }

    private static Optional<Scored> inexact(Snapshot now) {
        return now.scored()
                .filter(teams -> teams.isWhole() && !teams.evaluation().upliftIsExact());
    }

    private static Optional<PastRun> unscoredFrontier(Snapshot now) {
        if (now.learned().frontier().isPresent() || now.reading().survey().isEmpty()) {
            return Optional.empty();
        }
        String problem = Fingerprints.ofFrontier(now.reading(), now.work());
        return now.saved().runs().stream()
                .filter(run -> run.fingerprint().equals(problem))
                .findFirst();
    }

    private static Snapshot withFrontier(Snapshot now, Frontier frontier) {
        return now.with(now.learned().with(frontier));
    }

    private static Snapshot showing(Snapshot from, Evaluation found, BiFunction<SavedWork, Work, SavedWork> record) {
        Scored teams = Scored.found(from.reading(), from.work(), found);
        SavedWork saved = record.apply(from.saved(), TeamEdits.showing(from.work(), teams.outcome()));
        Optional<Scored> before = from.scored().filter(old -> old.isWhole() && !old.hasTeams(found.formation()));
        return new Snapshot(saved, from.reading(), Optional.of(teams), before, from.learned());
    }

    private static Scored score(Snapshot from, Formation teams, Job job) {
        return Scored.of(from.reading(), from.work(), teams, FOR_SCORING, job::isStopped);
    }

    static Outcome run(ClassReading reading, Work work, Options options, Job job) {
        Instance instance = reading.instance(work);
        return Outcome.of(instance, Tfp.solve(instance, options))
                .finished(
                        reading.required(),
                        impossible -> Tfp.conflictingRules(impossible, options.withTimeLimit(FOR_SCORING)),
                        job::isStopped);
    }

    /** Legal teams are the start, so that solving again is never worse. Teams are labelled when they are taken. */
    private static Options options(Job job, Snapshot from) {
        Options options = Scored.options(from.work()).withCancellation(job::isStopped);
        Optional<Formation> start = from.scored().isPresent()
                ? from.scored().filter(teams -> teams.violations().isEmpty()).map(teams -> teams.evaluation()
                        .formation())
                : from.reading().required().start();
        return start.map(teams -> teams.withLabels(List.of()))
                .map(options::withStart)
                .orElse(options);
    }
}

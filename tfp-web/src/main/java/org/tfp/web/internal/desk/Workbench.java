package org.tfp.web.internal.desk;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tfp.io.SavedWork;
import org.tfp.io.Survey;
import org.tfp.io.Work;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.Setting;
import org.tfp.problem.Places;
import org.tfp.web.internal.desk.Snapshot.Learned;
import org.tfp.web.internal.store.WorkFile;

/** One open work. Every change is made here, and is on the disk before the page hears of it. */
public final class Workbench {
    /** How long an edit may look for break-aways before it is shown. The search then goes on in the background. */
    static final Duration AT_ONCE = Duration.ofMillis(15);

    private final WorkFile file;
    private Snapshot now;
    private @Nullable Job job;
    private @Nullable String unsaved;
    private @Nullable String failure;
    private boolean closed;

    Workbench(WorkFile file, SavedWork saved, ClassReading reading) {
        this.file = file;
        SavedWork fitted = saved.amended(TeamEdits.fitted(saved.work(), reading));
        now = new Snapshot(fitted, reading, Optional.empty(), Optional.empty(), Learned.NOTHING);
        now = next(fitted, reading, score(reading, fitted.work()));
    }

    /**
     * All that the page shows, taken at one moment.
     *
     * @param unsaved why the latest change is not on the disk
     * @param failure why the latest run ended with no answer
     */
    public record Standing(
            WorkFile file, Snapshot snapshot, Optional<Job> job, Optional<String> unsaved, Optional<String> failure) {}

    public synchronized Standing standing() {
        return new Standing(
                file, now, Optional.ofNullable(job), Optional.ofNullable(unsaved), Optional.ofNullable(failure));
    }

    /** Changes the teams, the locks or the aim. */
    public synchronized void edit(UnaryOperator<Work> change) {
        now.reading().required();
        commit(now.saved().then(change.apply(now.work())), now.reading());
    }

    /**
     * Changes the files or the settings.
     *
     * @param mustRead whether any refusal cancels the change; otherwise only one that the page cannot mend does
     */
    public synchronized void reread(UnaryOperator<Work> change, boolean mustRead) {
        boolean hadLists = now.reading().survey().filter(Survey::fromLists).isPresent();
        Intake intake = Intake.of(change.apply(now.work()), hadLists).ifMendable();
        if (mustRead && intake.reading().refusal().isPresent()) {
            throw intake.reading().refusal().get();
        }
        commit(now.saved().then(intake.work()), intake.reading());
    }

    public void replaceSurvey(InputFile survey) {
        if (SavedWork.isOne(survey)) {
            throw new Refused(survey.name() + " is a saved work, not a survey. Open it from All classes.");
        }
        reread(work -> Intake.withSurvey(work, survey), false);
    }

    public void addSideFile(Setting setting, InputFile file) {
        reread(work -> Intake.withSideFile(work, setting, file), false);
    }

    public synchronized void keepTeams(InputFile teams) {
        Survey survey = now.reading().required();
        Work kept = Intake.keepingChoices(TeamEdits.keeping(now.work(), now.reading(), teams), survey);
        commit(now.saved().then(kept), now.reading().of(kept));
    }

    /** Moves someone to the team of this label, or else to a new one, at the place if one is given. */
    public synchronized void move(String person, String label, Optional<String> place) {
        Places places = now.reading().required().instance().places();
        if (place.filter(name -> places.indexOf(name).isEmpty()).isPresent()) {
            throw new Refused(place.get() + " is not among the places.");
        }
        edit(work -> TeamEdits.move(work, person, label, place));
    }

    public synchronized void undo() {
        travel(now.saved().undone());
    }

    public synchronized void redo() {
        travel(now.saved().redone());
    }

    /** Takes the teams of a point of the frontier, numbered from 1. */
    public synchronized void choose(int point) {
        Scored teams = now.learned()
                .frontier()
                .filter(frontier -> point >= 1 && point <= frontier.points().size())
                .map(frontier -> frontier.points().get(point - 1).evaluation())
                .map(found -> Scored.found(now.reading(), now.work(), found))
                .orElseThrow(() -> new Refused("That trade-off is out of date. Look for the trade-offs again."));
        edit(work -> TeamEdits.showing(work, teams.outcome()));
    }

    /** Takes the teams of the answer to a question, with or without its rule. */
    public synchronized void adopt(boolean keepRule) {
        Snapshot.Answer answer = now.learned()
                .answer()
                .filter(given -> given.teams().isPresent())
                .orElseThrow(() -> new Refused("That answer is out of date. Ask again."));
        Work moved = TeamEdits.showing(now.work(), answer.run());
        Work next = keepRule ? answer.question().askedOf(moved) : moved;
        ClassReading reading = now.reading().of(next);
        SavedWork saved = now.saved().then(next);
        commit(keepRule ? saved.with(Searches.past(reading, next, answer.run().result())) : saved, reading);
    }

    /** Ends the run, which keeps the best that it has. */
    public synchronized void stop() {
        if (job != null) {
            job.stop();
        }
    }

    /** Starts a run in place of any other. It is given the work as it stands. */
    synchronized void start(Job.Kind kind, BiConsumer<Job, Snapshot> task) {
        now.reading().required();
        abandon();
        Job started = new Job(kind);
        Snapshot from = now;
        job = started;
        Thread thread = new Thread(() -> run(started, from, task), "tfp page: " + kind);
        thread.setDaemon(true);
        thread.start();
    }

    /** Lets a run change the work, unless something else has changed it since the run began. */
    synchronized void publish(Job from, UnaryOperator<Snapshot> change) {
        if (from.equals(job)) {
            SavedWork old = now.saved();
            now = change.apply(now);
            if (!now.saved().equals(old)) {
                save();
            }
        }
    }

    synchronized void save() {
        try {
            file.write(now.saved());
            unsaved = null;
        } catch (IOException e) {
            unsaved = "The latest changes could not be saved to " + file.path() + " (" + e.getMessage()
                    + "). Download the work in step 5 to keep them.";
        }
    }

    synchronized void flush() {
        try {
            file.flush();
            unsaved = null;
        } catch (IOException e) {
            throw new Refused("The latest changes could not be saved anywhere (" + e.getMessage()
                    + "), so this class stays open. Download the work in step 5 to keep them.");
        }
    }

    /** Starts on the figures that were cut short, or that the file does not hold. */
    synchronized void finishScoring() {
        if (Searches.hasScoringLeft(now)) {
            start(Job.Kind.SCORE, (started, from) -> Searches.finishScoring(this, started, from));
        }
    }

    /** Gives the file back, after which nothing here writes to it. */
    synchronized WorkFile release() {
        abandon();
        closed = true;
        return file;
    }

    private void travel(SavedWork saved) {
        ClassReading reading = now.reading().of(saved.work());
        commit(saved.amended(TeamEdits.fitted(saved.work(), reading)), reading);
    }

    private void commit(SavedWork saved, ClassReading reading) {
        // First, so that the scoring does not compete with a run.
        abandon();
        now = next(saved, reading, score(reading, saved.work()));
        save();
        finishScoring();
    }

    private static Optional<Scored> score(ClassReading reading, Work work) {
        return reading.survey()
                .filter(survey -> !work.teams().isEmpty())
                .map(survey -> Scored.of(reading, work, work.formation(), AT_ONCE, () -> false));
    }

    /** Keeps of the present snapshot what still holds. */
    private Snapshot next(SavedWork saved, ClassReading reading, Optional<Scored> scored) {
        Optional<Scored> complete = scored.filter(teams -> !teams.incomplete());
        Work work = complete.map(teams -> TeamEdits.showing(saved.work(), teams.outcome()))
                .orElse(saved.work());
        boolean sameClass = reading.equals(now.reading()) && reading.survey().isPresent();
        boolean sameProblem = sameClass
                && Fingerprints.ofSolve(reading, work).equals(Fingerprints.ofSolve(reading, now.work()))
                && work.lock().equals(now.work().lock());
        Optional<Scored> before = now.scored()
                .filter(old ->
                        sameClass && complete.isPresent() && !old.incomplete() && !old.hasTeams(work.formation()));
        return new Snapshot(
                saved.amended(work), reading, scored, before, sameProblem ? now.learned() : Learned.NOTHING);
    }

    private void abandon() {
        if (closed) {
            throw new Refused("This class has been closed.");
        }
        stop();
        job = null;
        failure = null;
    }

    private void run(Job started, Snapshot from, BiConsumer<Job, Snapshot> task) {
        String why = null;
        try {
            task.accept(started, from);
        } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
            why = "The run could not finish: " + (e.getMessage() == null ? e : e.getMessage());
        } finally {
            synchronized (this) {
                if (started.equals(job)) {
                    job = null;
                    if (started.kind() != Job.Kind.SCORE) {
                        finishScoring();
                    }
                    failure = why;
                }
            }
        }
    }
}

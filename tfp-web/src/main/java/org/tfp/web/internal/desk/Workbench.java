package org.tfp.web.internal.desk;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tfp.io.SavedWork;
import org.tfp.io.Survey;
import org.tfp.io.Work;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.Setting;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Places;
import org.tfp.web.internal.desk.Snapshot.Learned;
import org.tfp.web.internal.store.WorkFile;

/** One open work. Every change is made here, and is on the disk before the page hears of it. */
public final class Workbench {
    /** How long an edit may look for break-aways before it is shown. The search then goes on in the background. */
    static final Duration AT_ONCE = Duration.ofMillis(15);

    /** Edits by hand come in runs, and a plan that began after each would slow the next. */
    private static final Duration PAUSE_BEFORE_PLAN = Duration.ofSeconds(1);

    private final WorkFile file;
    private Snapshot now;
    private @Nullable Job job;
    private @Nullable String unsaved;
    private @Nullable String failure;
    private boolean closed;

    Workbench(WorkFile file, SavedWork saved, ClassReading reading) {
        this.file = file;
        SavedWork settled = saved.amended(Fitting.settled(saved.work(), reading));
        now = next(
                settled, reading, new Snapshot(settled, reading, Optional.empty(), Optional.empty(), Learned.NOTHING));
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

    public String id() {
        return file.id();
    }

    /**
     * Changes the teams, the locks, a name or the aim.
     *
     * @param step what undo will say that it took back, such as "swapping Ann and Bo"
     */
    public synchronized void edit(String step, UnaryOperator<Work> change) {
        change(from -> from.saved().then(change.apply(from.saved().work()), step));
    }

    /** Changes anything that is saved, in a class that has been read. */
    synchronized void change(Function<Snapshot, SavedWork> change) {
        now.reading().required();
        // The same people are in the teams, or the change has fitted them, so no name need be matched again.
        commit(change.apply(now), now.reading());
    }

    /**
     * Changes the files or the settings. A refusal that the page cannot mend cancels the change.
     *
     * @param mayAsk whether any other refusal becomes a question, rather than cancelling it too
     */
    public synchronized void reread(String step, UnaryOperator<Work> change, Predicate<InputException> mayAsk) {
        boolean hadLists = now.reading().survey().filter(Survey::fromLists).isPresent();
        Intake intake = Intake.of(change.apply(now.saved().work()), hadLists).ifMendable();
        intake.reading().refusal().filter(mayAsk.negate()).ifPresent(refusal -> {
            throw refusal;
        });
        commit(now.saved().then(intake.work(), step), intake.reading());
    }

    public void replaceSurvey(InputFile survey) {
        if (SavedWork.isOne(survey)) {
            throw new Refused(survey.name() + " is a saved work, not a survey. Open it from All classes.");
        }
        reread("replacing the survey", work -> Intake.withSurvey(work, survey), refusal -> true);
    }

    public void addSideFile(Setting setting, InputFile file) {
        if (setting == Setting.REVISE) {
            reread("publishing the teams of " + file.name(), work -> TeamEdits.publishing(work, file), refusal -> true);
        } else {
            reread("adding " + file.name(), work -> Intake.withSideFile(work, setting, file), refusal -> true);
        }
    }

    public synchronized void keepTeams(InputFile teams) {
        edit(
                "keeping the teams of " + teams.name(),
                work -> Intake.keepingChoices(
                        TeamEdits.keeping(work, now.reading(), teams),
                        now.reading().required()));
    }

    public synchronized void swap(String one, String other) {
        List.of(one, other).forEach(this::requireInClass);
        edit("swapping " + one + " and " + other, work -> TeamEdits.swap(work, one, other));
    }

    /** Moves someone to the team of this label, or else to a new one, at the place if one is given. */
    public synchronized void move(String person, String label, Optional<String> place) {
        requireInClass(person);
        Places places = now.reading().required().instance().places();
        if (place.filter(name -> places.indexOf(name).isEmpty()).isPresent()) {
            throw new Refused(place.get() + " is not among the places.");
        }
        edit("moving " + person, work -> TeamEdits.move(work, person, label, place));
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
        edit("choosing trade-off " + point, work -> TeamEdits.showing(work, teams.outcome()));
    }

    /**
     * Takes the teams of the answer to a question, with or without its rule.
     *
     * @param keepLabels whether they take over the present labels, as the page asks; if not, they are numbered as the
     *     answer has them, which callers of the released action rely on
     */
    public synchronized void adopt(boolean keepRule, boolean keepLabels) {
        Snapshot.Answer answer = now.learned()
                .answer()
                .filter(given -> given.teams().isPresent())
                .orElseThrow(() -> new Refused("That answer is out of date. Ask again."));
        Evaluation found = answer.run().result().best().orElseThrow();
        Work moved = TeamEdits.showing(
                now.work(),
                keepLabels ? Scored.found(now.reading(), now.work(), found).outcome() : answer.run());
        Work next = keepRule ? answer.question().askedOf(moved) : moved;
        ClassReading reading = now.reading().of(next);
        SavedWork saved = now.saved().then(next, "using the teams of an answer");
        commit(keepRule ? saved.with(Searches.past(reading, next, answer.run().result())) : saved, reading);
    }

    /** What a swap of the first and the last who are free would lead to. It changes and saves nothing. */
    public Standing imagineSwap() {
        Snapshot old = standing().snapshot();
        Work work = old.work();
        List<String> free = work.teams().stream()
                .flatMap(team -> team.members().stream())
                .filter(person -> !work.locked().contains(person))
                .toList();
        Work swapped = free.isEmpty() ? work : TeamEdits.swap(work, free.get(0), free.get(free.size() - 1));
        return new Standing(
                file,
                next(old.saved().then(swapped, "swapping"), old.reading(), old),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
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

    /** Starts on what a change has left to do: the ways to revise, or else the figures. */
    synchronized void followUp(Duration pause) {
        if (Revising.needsPlan(now)) {
            Revising.plan(this, pause);
        } else {
            finishScoring();
        }
    }

    /** Gives the file back, after which nothing here writes to it. */
    synchronized WorkFile release() {
        abandon();
        closed = true;
        return file;
    }

    /** Starts on the figures that were cut short, or that the file does not hold. */
    private void finishScoring() {
        if (Searches.hasScoringLeft(now)) {
            start(Job.Kind.SCORE, (started, from) -> Searches.finishScoring(this, started, from));
        }
    }

    private void requireInClass(String person) {
        if (now.reading().required().instance().indexOf(person).isEmpty()) {
            throw new Refused(person + " is in none of these teams.");
        }
    }

    private void travel(SavedWork saved) {
        ClassReading reading = now.reading().of(saved.work());
        commit(saved.amended(Fitting.settled(saved.work(), reading)), reading);
    }

    private void commit(SavedWork saved, ClassReading reading) {
        // First, so that the scoring does not compete with a run.
        abandon();
        ClassReading before = now.reading();
        now = next(saved, reading.of(saved.work()), now);
        save();
        followUp(now.reading().equals(before) ? PAUSE_BEFORE_PLAN : Duration.ZERO);
    }

    /** Scores the work, and keeps of the old snapshot what still holds. */
    private static Snapshot next(SavedWork saved, ClassReading reading, Snapshot old) {
        Work work = Fitting.fitted(saved.work(), reading);
        Optional<Scored> scored = reading.survey()
                .filter(survey -> !work.teams().isEmpty())
                .map(survey -> Scored.of(reading, work, AT_ONCE, () -> false));
        Optional<Scored> whole = scored.filter(teams -> teams.isWhole() && work.equals(saved.work()));
        boolean sameClass = reading.equals(old.reading()) && reading.survey().isPresent();
        boolean sameProblem = sameClass
                && Fingerprints.ofSolve(reading, work).equals(Fingerprints.ofSolve(reading, old.work()))
                && work.lock().equals(old.work().lock());
        Optional<Scored> before = old.scored()
                .filter(teams ->
                        sameClass && whole.isPresent() && teams.isWhole() && !teams.hasTeams(work.formation()));
        return new Snapshot(
                whole.map(teams -> saved.amended(TeamEdits.showing(work, teams.outcome())))
                        .orElse(saved),
                reading,
                scored,
                before,
                sameProblem ? old.learned() : Learned.NOTHING);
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

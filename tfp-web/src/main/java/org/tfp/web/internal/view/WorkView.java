package org.tfp.web.internal.view;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tfp.io.Difference;
import org.tfp.io.SavedWork;
import org.tfp.io.Work;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.MissingPerson;
import org.tfp.problem.Frontier;
import org.tfp.problem.Status;
import org.tfp.web.internal.desk.Job;
import org.tfp.web.internal.desk.Scored;
import org.tfp.web.internal.desk.Snapshot;
import org.tfp.web.internal.desk.Workbench;

/**
 * The open work.
 *
 * @param files the name of each side file, by its setting
 * @param reading absent when the page already has the one of this serial
 * @param arguments what a command needs, after its name, to read this class and aim as the page does
 * @param undoing what undo would take back
 * @param missing those of whom the teacher is to say what became
 * @param revision absent unless the teams are published
 * @param noTeams what the latest run said, if it found none
 */
public record WorkView(
        String id,
        String path,
        String survey,
        String title,
        @Nullable String roster,
        Map<String, String> files,
        List<ClassView.Choice> settings,
        double alpha,
        int seconds,
        boolean canUndo,
        boolean canRedo,
        @Nullable String undoing,
        @Nullable String redoing,
        long serial,
        @Nullable ClassView reading,
        String arguments,
        List<Missing> missing,
        List<String> versions,
        @Nullable RevisionView revision,
        @Nullable TeamsView board,
        @Nullable ProofView proof,
        @Nullable ProofView noTeams,
        @Nullable ChangeView change,
        @Nullable TradeOffs tradeOffs,
        @Nullable AnswerView answer,
        @Nullable JobView job,
        @Nullable String unsaved,
        @Nullable String whyMoved,
        @Nullable String failure) {
    record ChangeView(List<String> sentences, Difference difference, TeamsView.Figures before) {
        static ChangeView of(Scored before, Scored after) {
            Difference difference = Difference.between(before.outcome(), after.outcome());
            return new ChangeView(difference.sentences(), difference, TeamsView.Figures.of(before.evaluation()));
        }
    }

    /**
     * Someone who is missing from the class.
     *
     * @param seated whether they had a team
     */
    record Missing(String name, String question, boolean seated, List<String> likely, List<String> candidates) {
        static Missing of(MissingPerson person) {
            return new Missing(
                    person.name(), person.question(), person.team().isPresent(), person.likely(), person.candidates());
        }
    }

    record TradeOffs(boolean complete, List<PointView> points) {}

    record PointView(TeamsView.Figures figures, boolean proven, boolean shown) {}

    /**
     * The answer to a question.
     *
     * @param obstacle what keeps the person from the place in the present teams, if that was asked
     */
    record AnswerView(
            Snapshot.Question question,
            @Nullable String obstacle,
            String arguments,
            ProofView proof,
            @Nullable TeamsView board,
            @Nullable ChangeView change) {}

    record JobView(String kind, double seconds, boolean stopping) {}

    public static WorkView of(Workbench.Standing standing, long knownSerial, Function<Work, String> arguments) {
        Snapshot now = standing.snapshot();
        Work work = now.work();
        Optional<Job> solving = standing.job().filter(job -> job.kind() == Job.Kind.SOLVE);
        return new WorkView(
                standing.file().id(),
                standing.file().path().toString(),
                work.survey().name(),
                work.title(),
                work.roster().map(InputFile::name).orElse(null),
                work.sideFiles().entrySet().stream()
                        .collect(Collectors.toMap(file -> file.getKey().id(), file -> file.getValue()
                                .name())),
                ClassView.Choice.of(work.settings()),
                work.alpha(),
                work.seconds(),
                !now.saved().undo().isEmpty(),
                !now.saved().redo().isEmpty(),
                now.saved().undoing().orElse(null),
                now.saved().redoing().orElse(null),
                now.reading().serial(),
                now.reading().serial() == knownSerial ? null : ClassView.of(now.reading()),
                arguments.apply(work),
                now.missing().stream().map(Missing::of).toList(),
                now.saved().versions().stream().map(SavedWork.Version::name).toList(),
                now.isPublished() ? RevisionView.of(now) : null,
                now.scored().map(teams -> TeamsView.of(teams, now)).orElse(null),
                (solving.isPresent()
                                ? now.scored()
                                        .map(teams -> ProofView.soFar(
                                                teams.outcome(), solving.get().bound()))
                                : now.outcome().map(ProofView::of))
                        .orElse(null),
                now.learned()
                        .run()
                        .filter(run -> run.whyNoTeams().isPresent())
                        .map(ProofView::of)
                        .orElse(null),
                change(now.before(), now.scored()).orElse(null),
                now.learned()
                        .frontier()
                        .map(frontier -> tradeOffs(frontier, now))
                        .orElse(null),
                now.learned()
                        .answer()
                        .map(answer -> answer(answer, now, arguments))
                        .orElse(null),
                standing.job()
                        .map(job ->
                                new JobView(job.kind().name().toLowerCase(Locale.ROOT), job.seconds(), job.isStopped()))
                        .orElse(null),
                standing.unsaved().orElse(null),
                standing.file().whyMoved().orElse(null),
                standing.failure().orElse(null));
    }

    private static Optional<ChangeView> change(Optional<Scored> before, Optional<Scored> after) {
        return before.flatMap(old -> after.map(now -> ChangeView.of(old, now)));
    }

    private static TradeOffs tradeOffs(Frontier frontier, Snapshot now) {
        return new TradeOffs(
                frontier.status() == Status.OPTIMAL,
                frontier.points().stream()
                        .map(point -> new PointView(
                                TeamsView.Figures.of(point.evaluation()),
                                point.proven(),
                                now.scored()
                                        .filter(teams -> teams.hasTeams(
                                                point.evaluation().formation()))
                                        .isPresent()))
                        .toList());
    }

    private static AnswerView answer(Snapshot.Answer answer, Snapshot now, Function<Work, String> arguments) {
        Snapshot.Question question = answer.question();
        return new AnswerView(
                question,
                now.scored()
                        .filter(teams -> question.aboutPlace() && question.together())
                        .flatMap(teams -> teams.outcome().allocation())
                        .map(seated ->
                                seated.whyNot(question.one(), question.other()).text())
                        .orElse(null),
                arguments.apply(question.askedOf(now.work())),
                ProofView.of(answer.run()),
                answer.teams().map(teams -> TeamsView.of(teams, now)).orElse(null),
                change(now.scored(), answer.teams()).orElse(null));
    }
}

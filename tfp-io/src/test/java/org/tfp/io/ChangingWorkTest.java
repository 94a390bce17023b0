package org.tfp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.MissingPerson;
import org.tfp.io.reading.Newcomer;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.Turnover;
import org.tfp.problem.Revision;
import org.tfp.problem.Status;
import org.tfp.problem.TeamRule;

/** A work whose teams are out, and whose people go on changing. */
class ChangingWorkTest {
    private static final String SURVEY =
            "Name,Friend/Ann Lee,Jon Smyth/Bo Chen,Di Ray/Di Ray,Bo Chen/Jon Smyth,Ann Lee";
    private static final List<Work.Team> TEAMS = List.of(
            new Work.Team("1", List.of("Ann Lee", "Jon Smyth")), new Work.Team("2", List.of("Bo Chen", "Di Ray")));

    private final Work work = new Work(
                    table("class.csv", SURVEY),
                    Optional.empty(),
                    List.of(),
                    List.of(Setting.TEAM_SIZE.to("1..3"), Setting.RULE.to("apart Jon Smyth, Bo Chen")),
                    0.5,
                    60,
                    TEAMS,
                    Set.of("Jon Smyth"))
            .withPublished(TEAMS);

    @Test
    void aRenameKeepsTheSeatTheLockThePublishedSeatTheRulesAndTheWishes() {
        Work renamed = work.withRenamed("Jon Smyth", "Jonas Berg");

        Survey survey = opened(renamed);

        assertThat(renamed.teams().get(0).members()).containsExactly("Ann Lee", "Jonas Berg");
        assertThat(renamed.settings()).contains(Setting.RULE.to("apart Jonas Berg, Bo Chen"));
        assertThat(survey.instance().revision()).hasValue(Revision.of(renamed.formation()));
        assertThat(survey.instance().rules())
                .containsExactly(
                        new TeamRule.Apart(List.of("Jonas Berg", "Bo Chen")),
                        new TeamRule.Lock(Map.of("1", List.of("Jonas Berg"))));
        assertThat(survey.wishes())
                .containsEntry("Ann Lee", List.of("Jonas Berg"))
                .containsEntry("Jonas Berg", List.of("Ann Lee"));
        assertThatThrownBy(() -> work.withRenamed("Jon Smyth", "ann lee")).hasMessageContaining("someone else");
    }

    @Test
    void editsSurviveASurveyThatHasCaughtUpWithThem() {
        Work edited = work.withRenamed("Jon Smyth", "Jonas Berg")
                .withoutPerson("Bo Chen")
                .withPerson(Newcomer.named("Lou Park"));
        Work newer = edited.withFiles(
                table("new.csv", "Name,Friend/Ann Lee,Jonas Berg/Di Ray,Lou Park/Jonas Berg,Ann Lee/Lou Park,Di Ray"),
                Optional.empty());

        for (Work each : List.of(edited, newer)) {
            assertThat(opened(each).instance().people()).containsExactly("Ann Lee", "Di Ray", "Jonas Berg", "Lou Park");
            assertThat(each.turnover()).isEqualTo(new Turnover(List.of(), List.of("Lou Park")));
        }
        assertThat(opened(edited.withPerson(Newcomer.named("bo chen"))).wishes())
                .containsKey("Bo Chen");
    }

    @Test
    void someoneMissingFromANewFileIsAQuestionEvenWhileARuleNamesThem() {
        Work newer = work.withFiles(table("new.csv", SURVEY.replace("Smyth", "Smith") + "/Al Fox,"), Optional.empty());

        MissingPerson jon = newer.turnover().missing().get(0);

        assertThat(newer.turnover().missing())
                .containsExactly(new MissingPerson(
                        "Jon Smyth",
                        Optional.of("1"),
                        true,
                        false,
                        List.of("Jon Smith"),
                        List.of("Jon Smith", "Al Fox")));
        assertThat(newer.with(jon.ifSameAs("Jon Smith")).locked()).containsExactly("Jon Smith");
        assertThat(newer.with(jon.ifLeft()).locked()).isEmpty();
        assertThat(opened(newer.with(jon.ifStaying())).instance().people()).contains("Jon Smith", "Jon Smyth");
        for (Cure cure : List.of(jon.ifSameAs("Jon Smith"), jon.ifLeft(), jon.ifStaying())) {
            Work cured = newer.with(cure);
            assertThat(cured.turnover(opened(cured)).missing()).isEmpty();
        }
    }

    @Test
    void aSpellingCorrectedInTheRosterKeepsTheLock() {
        Work corrected = work.withSideFile(
                Setting.ROSTER, Optional.of(table("roster.csv", "Name/Ann Lee/Bo Chen/Di Ray/Jon Smith")));
        InputException question = catchThrowableOfType(InputException.class, () -> opened(corrected));

        Work cured = corrected.with(question.cures().get(0));
        Work followed = cured.respelt(opened(cured));

        assertThat(followed.locked()).containsExactly("Jon Smith");
        assertThat(followed.published()).isEqualTo(followed.teams());
        assertThat(followed.teams().get(0).members()).containsExactly("Ann Lee", "Jon Smith");
    }

    @Test
    void someoneWhoAnsweredButIsNotOnTheRosterIsAQuestion() {
        Work early = work.withTeams(List.of())
                .withPublished(List.of())
                .withSideFile(
                        Setting.ROSTER, Optional.of(table("roster.csv", "Name/Ann Lee/Bo Chen/Jon Smyth/Wei Diana")));

        MissingPerson di = early.turnover().missing().get(0);

        assertThat(di.question()).isEqualTo("Di Ray answered, but is not on the roster.");
        assertThat(di.candidates()).containsExactly("Wei Diana");
        assertThat(opened(early.with(di.ifStaying())).wishes()).containsKey("Di Ray");
        assertThat(opened(early.with(di.ifSameAs("Wei Diana"))).wishes())
                .containsEntry("Bo Chen", List.of("Wei Diana"));
        assertThat(early.with(di.ifLeft()).turnover().missing()).isEmpty();
    }

    @Test
    void namingATeamMovesNobody() {
        Work named = work.withLabel("1", " Otters ");

        assertThat(opened(named).instance().revision().orElseThrow().teams().labels())
                .containsExactly("Otters", "2");
        assertThat(named.published()).isEqualTo(named.teams());
        assertThatThrownBy(() -> named.withLabel("Otters", "Team 2")).hasMessageContaining("another team");
        assertThatThrownBy(() -> named.withLabel("2", " ")).hasMessageContaining("needs a name");
    }

    @Test
    void aSavedLimitRestsWhileNothingIsPublished() {
        Work limited = work.with(Setting.MAX_MOVES.to("1"));

        assertThat(opened(limited).instance().revision().orElseThrow().maxMoves())
                .hasValue(1);
        assertThat(opened(limited.withPublished(List.of())).instance().revision())
                .isEmpty();
    }

    @Test
    void asATeamFileAWorkGivesItsPublishedTeams() {
        Work moved = work.withTeams(List.of(new Work.Team("9", List.of("Ann Lee", "Bo Chen"))));
        ReadOptions options = ReadOptions.defaults().withTeamSize(2).withRevise(file(SavedWork.of(moved)));

        assertThat(Surveys.read(work.survey(), options).instance().revision()).hasValue(Revision.of(work.formation()));
    }

    @Test
    void theFileKeepsStepsVersionsTheTitleAndWhatWasPublishedAtEachStep() {
        SavedWork.PastRun run = new SavedWork.PastRun(
                "f", Status.OPTIMAL, List.of(new SavedWork.Found(work.formation(), true)), Optional.empty(), 0, 1, 2);
        SavedWork saved = SavedWork.of(work.withPublished(List.of()))
                .then(work, "publishing")
                .withVersion("First")
                .then(work.withTitle("7B"), "naming the class")
                .then(work.withTitle("7B").withLabel("1", "Otters"))
                .with(run)
                .undone();

        SavedWork opened = SavedWork.read(file(saved));

        assertThat(opened.work().title()).isEqualTo("7B");
        assertThat(opened.undoing()).hasValue("naming the class");
        assertThat(opened.redoing()).hasValue("the last change");
        assertThat(opened.redone().work().published().get(0).label()).isEqualTo("Otters");
        assertThat(opened.undone().work().published()).isEqualTo(TEAMS);
        assertThat(opened.undone().redoing()).hasValue("naming the class");
        assertThat(opened.undone().undone().work().published()).isEmpty();
        assertThat(opened.undone().undone().undoing()).isEmpty();
        assertThat(opened.undone().undone().versions()).containsExactly(new SavedWork.Version("First", TEAMS));
        assertThat(opened.withVersion("First").withoutVersion("First").versions())
                .isEmpty();
        assertThat(opened.runs()).containsExactly(run);
        assertThat(opened.then(opened.work(), "nothing")).isSameAs(opened);
    }

    private static Survey opened(Work work) {
        return Surveys.read(file(SavedWork.of(work)), ReadOptions.defaults());
    }

    private static InputFile file(SavedWork saved) {
        return InputFile.of("class.tfp", saved.toBytes());
    }

    private static InputFile table(String name, String lines) {
        return InputFile.of(name, lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8));
    }
}

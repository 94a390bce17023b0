package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tfp.io.InstanceJson;
import org.tfp.io.ReadOptions;
import org.tfp.io.Survey;
import org.tfp.io.Surveys;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Request;
import org.tfp.problem.TeamRule;
import org.tfp.problem.TeamSizes;

class SizesAndRequestsTest extends InputFixture {
    private static InputFile upload(String name, String text) {
        return InputFile.of(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private static TeamRule.Common common(Survey survey) {
        return (TeamRule.Common) survey.instance().rules().get(0);
    }

    @Test
    void sizesMayBeARangeOrAList() {
        assertThat(load(faulty("six"), "--team-sizes", "4,2").instance().sizes())
                .isEqualTo(TeamSizes.exactly(List.of(4, 2)));
        assertThat(load(faulty("eight"), "--team-size", "3..5").instance().sizes())
                .isEqualTo(TeamSizes.between(3, 5));
        assertThat(load(faulty("eight"), options().withTeamSize(2, 5).withTeamCount(3))
                        .instance()
                        .sizes())
                .isEqualTo(TeamSizes.between(2, 5, 3));
        assertThat(refusal(() -> load(faulty("six"), "--team-sizes", "4,4")))
                .contains("--team-sizes 4,4", "add up to 6");
        assertThat(refusal(() -> load(faulty("six"), "--team-size", "4..5"))).contains("--team-size 3..5");
        assertThat(refusal(MATRIX, "--team-size", "3..2")).contains("write 2..3");
        assertThat(refusal(MATRIX, "--team-sizes", "2,2", "--team-size", "2")).contains("only the list");
    }

    @Test
    void unevenTeamsGiveTheirOwnSizes() {
        ReadOptions options = options().withSizesFrom(upload("t.csv", "Ann,1\nBo,1\nCy,1\nDi,2\n"));

        assertThat(Surveys.read(table(MATRIX), options).instance().sizes()).isEqualTo(TeamSizes.exactly(List.of(3, 1)));
    }

    @Test
    void sharedValuesComeFromOneColumnOrSeveral() {
        TeamRule.Common times = common(load(faulty("availability"), "--common", "Free on"));
        assertThat(times.sharedBy(List.of("Ann", "Cy", "Ed", "Gus"))).containsExactly("Monday 10:00");
        assertThat(times.sharedBy(List.of("Bo", "Di", "Flo", "Hal"))).containsExactly("Tuesday 14:00");
        assertThat(common(load(faulty("sections"), "--common", "Section")).sharedBy(List.of("Ann", "Ed")))
                .isEmpty();
        assertThat(common(load(faulty("single-sex-rooms"), "--common", "sex")).sharedBy(List.of("Ann", "Kim")))
                .containsExactly("F");

        TeamRule.Common languages = common(load(
                "Name,Speaks\nAnn,\"Dutch, Urdu and Thai\"\nBo,urdu; THAI\nCy,\nDi,any\n", "--common", "Speaks:2"));
        assertThat(languages.least()).isEqualTo(2);
        assertThat(languages.sharedBy(List.of("Ann", "Bo", "Cy", "Di"))).containsExactly("Urdu", "Thai");
        TeamRule.Common ticks = common(
                load("Name,Can meet [Mon],Can meet [Tue]\nAnn,yes,no\nBo,x,No\nCy,no,yes\n", "--common", "Can meet"));
        assertThat(ticks.sharedBy(List.of("Ann", "Bo"))).containsExactly("Mon");
        assertThat(common(load("Name,Smokes\nAnn,no\nBo,no\nCy,yes\n", "--common", "Smokes"))
                        .sharedBy(List.of("Ann", "Cy")))
                .isEmpty();
        assertThat(common(load(faulty("project-choices"), "--common", "Choice 1+Choice 2"))
                        .sharedBy(List.of("Ann", "Bo")))
                .containsExactly("Kite", "Boat");
        assertThat(refusal(() -> load(faulty("sections"), "--common", "Section:0")))
                .contains("1 or more");
    }

    @Test
    void wishesAreThoseNamedOrRatedAboveTheRatersMean() {
        Survey lists = load(faulty("one-friend-each"), "--wishes-each", "1");
        assertThat(lists.instance().requests()).containsExactly(new Request.WishesEach(1, lists.wishes()));
        assertThat(lists.wishes()).containsEntry("Ed", List.of("Ann"));
        assertThat(lists(load(MATRIX).wishes())).isEqualTo("Ann: Bo | Bo: Ann, Cy | Cy: Di | Di: Cy");
        assertThat(refusal(MATRIX, "--wishes-each", "0")).contains("1 or more");
    }

    @Test
    void optionsARulesFileAndJsonSayTheSame() {
        String sections = faulty("sections").toString();
        String earlier = file("last term.csv", "person,team\nAnn,1\nBo,1\nZed,1\nCy,2\nDi,2\n");
        String locked = file("locked.csv", "person,team\nAnn,Red\ndi,red\nEd,Blue\nFlo,\n");
        Instance given = load(
                        Path.of(sections),
                        "--team-size",
                        "2..4",
                        "--common",
                        "Section",
                        "--lock",
                        locked,
                        "--wishes-each",
                        "2",
                        "--avoid",
                        "Ann:Bo,Cy",
                        "--new-teammates",
                        earlier,
                        "--prefer",
                        "require Section=X:1..",
                        "--prefer",
                        "apart Ann, Hal")
                .instance();
        assertThat(notes()).contains("dropped 1 person not in the class: 'Zed'");
        assertThat(given.rules())
                .hasSize(2)
                .contains(new TeamRule.Lock(Map.of("Red", List.of("Ann", "Di"), "Blue", List.of("Ed"))));
        assertThat(given.requests())
                .hasSize(5)
                .contains(
                        new Request.Avoid(Map.of("Ann", List.of("Bo", "Cy"))),
                        new Request.NewTeammates(new Formation(List.of(List.of("Ann", "Bo"), List.of("Cy", "Di")))),
                        new Request.Prefer(new TeamRule.Apart(List.of("Ann", "Hal"))));

        Survey written = load(Path.of(sections), "--team-size", "2..4", "--rules", file("rules.txt", """
                common Section
                lock locked.csv
                Wishes each: 2
                avoid Ann: Bo and Cy
                --new-teammates "last term.csv"
                --prefer 'require Section=X:1..'
                prefer apart Ann, Hal
                """));
        assertThat(written.files()).contains(Path.of(locked), Path.of(earlier));
        for (Instance other : List.of(written.instance(), throughJson(given))) {
            assertThat(other.sizes()).isEqualTo(given.sizes());
            assertThat(other.rules()).isEqualTo(given.rules());
            assertThat(other.requests()).isEqualTo(given.requests());
        }
        for (TeamSizes sizes : List.of(TeamSizes.exactly(List.of(5, 3)), TeamSizes.between(2, 4, 3))) {
            assertThat(throughJson(given.withSizes(sizes)).sizes()).isEqualTo(sizes);
        }
    }

    private static Instance throughJson(Instance instance) {
        StringWriter json = new StringWriter();
        InstanceJson.write(instance, json);
        return Surveys.read(upload("class.json", json.toString()), ReadOptions.defaults())
                .instance();
    }

    @Test
    void aJsonInstanceMayLeaveOutWhatFollows() {
        String people = "{\"people\":[\"A\",\"B\"],\"teamSize\":1,";
        Survey survey = load(people
                + "\"utilities\":[[0,1],[1,0]],\"start\":[[\"a\"],[\"B\"]],\"requests\":[{\"type\":\"wishes-each\"}]}");
        assertThat(survey.instance().requests()).containsExactly(new Request.WishesEach(1, survey.wishes()));
        assertThat(survey.start()).contains(new Formation(List.of(List.of("A"), List.of("B"))));
        assertThat(load(people + "\"rules\":[{\"type\":\"apart\",\"members\":[\"A\",\"B\"]}]}")
                        .hasScores())
                .isFalse();
        assertThat(refusal(people + "\"requests\":[{\"type\":\"apart\",\"members\":[\"A\",\"B\"]}]}"))
                .contains("this is a rule");
        assertThat(refusal(people + "\"comment\":1}")).contains("utilities");
    }

    @Test
    void earlierTeamsMayLackJoinersAndHaveLeaversButNotSlips() {
        assertThat(load(MATRIX, "--start", file("s.csv", "person,team\nAnn,1\nZed,1\nBo,2\nCy,2\n"))
                        .start())
                .contains(new Formation(List.of(List.of("Ann"), List.of("Bo", "Cy"))).withLabels(List.of("1", "2")));
        assertThat(load(
                                MATRIX,
                                "--lock",
                                file("r.json", "{\"teams\":[[\"Ann\"],[\"Bo\"]],\"teamLabels\":[\"Owls\",\"Foxes\"]}"))
                        .instance()
                        .rules())
                .containsExactly(new TeamRule.Lock(Map.of("Owls", List.of("Ann"), "Foxes", List.of("Bo"))));
        assertThat(refusal(MATRIX, "--lock", file("l.csv", "person,team\nAnm,1\nBo,1\n")))
                .contains("--same Anm=Ann");
        assertThat(refusal(MATRIX, "--lock", file("l.csv", "person,team\nXia,1\nYan,1\n")))
                .contains("nobody of the class");
    }

    @Test
    void uploadsAreReadWithoutOpeningAnyPath() {
        String teams = "person,team\nAnn,1\nBo,2\n";
        InputFile survey = upload("class.csv", MATRIX);
        ReadOptions options = ReadOptions.defaults()
                .withTeamSize(2)
                .withRoster(upload("r.csv", "Name,Sex\nAnn,F\nBo,M\nCy,M\nDi,F\n"));

        Survey read = Surveys.read(
                survey,
                options.withFile(upload("t.csv", teams)).withRules(upload("rules.txt", "spread Sex\nlock t.csv")));
        assertThat(read.instance().rules()).hasSize(2);
        assertThat(read.files()).isEmpty();

        String onDisk = file("t.csv", teams);
        for (ReadOptions naming : List.of(
                options.withRule("lock " + onDisk),
                options.withRules(upload(file("x.txt", ""), "prefer lock t.csv")))) {
            assertThat(refusal(() -> Surveys.read(survey, naming))).contains("no file");
        }
        assertThat(Surveys.read(survey, options.withFolder(folder).withRule("lock t.csv"))
                        .files())
                .containsExactly(Path.of(onDisk));
    }

    @Test
    void aLibraryCallerIsToldWhichCallToMake() {
        assertThat(refused(() -> load("id,A,B,C\nA,,1,2\nB,2,,1\nC,1,2,\n")).getMessage())
                .contains("if 1 is best, use withScores(ScoreKind.RANK)");
        assertThat(load(faulty("sparse-half-matrix")).notes()).anyMatch(note -> note.endsWith("use withMutual(true)"));
    }

    @ParameterizedTest
    @EnumSource(Setting.class)
    void everySettingHasTheCallThatACureNames(Setting setting) {
        String call = setting.to("").asCall();

        assertThat(ReadOptions.class.getMethods()).anyMatch(method -> call.equals(method.getName() + "(...)"));
    }
}

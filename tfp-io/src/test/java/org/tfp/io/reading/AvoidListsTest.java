package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.io.Survey;
import org.tfp.io.internal.words.ListSense;

class AvoidListsTest extends InputFixture {
    private static final String ROWS = "\nAnn,Bo\nBo,Ann\nCy,Di\nDi,\n";
    private static final String NAMED = "Ann: Bo | Bo: Ann | Cy: Di";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Apart",
                "Conflicts",
                "Partner (not wanted)",
                "Enemies",
                "Blacklist",
                "AntiPrefs",
                "DoNotPair",
                "no",
                "Not with",
                "avoid_with",
                "List up to 3 people you do not want to work with",
                "Is there anyone you can't work with?",
                "Least preferred partner",
                "We want you to like your team. Who would you rather not work with?",
                "Who would you like to be kept away from?",
                "Who would you like to steer clear of?",
                "Non-preferred teammates",
                "Who should be in a different group?",
                "Mit wem möchtest du nicht arbeiten?",
                "Ausschlüsse",
                "Avec qui ne veux-tu pas travailler ?",
                "À éviter",
                "¿Con quién no quieres trabajar?",
                "Met wie wil je liever niet samenwerken?",
                "Com quem você não quer trabalhar?"
            })
    void anAvoidListIsKeptApart(String header) {
        Survey survey = load("Name,\"" + header + "\"" + ROWS);

        assertThat(avoided(survey)).isEqualTo(NAMED);
        assertThat(survey.hasScores()).isFalse();
        assertThat(survey.wishes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Friends",
                "Prefs",
                "Buddy",
                "Room with",
                "Lab partner",
                "Top picks",
                "Choice",
                "Nominations",
                "Who would you like to work with? (Do not name yourself)",
                "Name at least one person you want in your group",
                "Preferred teammates (comma separated)",
                "Who would you like to work with on the Conflict Resolution project?",
                "List no more than 3 people you want to hang out with",
                "Rank your classmates from most to least preferred",
                "Wunschpartner",
                "Mit wem möchtest du arbeiten?",
                "Avec qui aimerais-tu travailler ?",
                "¿Con quién te gustaría trabajar?",
                "Met wie wil je samenwerken?",
                "Com quem você gostaria de ficar no grupo?"
            })
    void aWishListIsWishes(String header) {
        Survey survey = load("Name,\"" + header + "\"" + ROWS);

        assertThat(lists(survey.wishes())).isEqualTo(NAMED);
        assertThat(avoided(survey)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Red",
                "Q7",
                "People",
                "Who?",
                "Nightmare partner",
                "Past partners",
                "Last choice",
                "Friends or enemies",
                "Who do you find it hard to work with?",
                "Who gets on your nerves?",
                "Who would you like to keep your distance from?",
                "Who would you not want to be separated from?",
                "Who would you like to work with on a separate project?",
                "Preferred partner to send away",
                "Friends you talk too much with",
                "Prefs (inverted)",
                "Preference -",
                "Dreaded teammate pick",
                "Who do you want out of your group?",
                "Who would you like to be on another team?",
                "Inte together",
                "Who would you like to stop working with?",
                "Partner requests declined",
                "Unikaj",
                "避けたい人"
            })
    void aListOfUnclearSenseStopsAndBothAnswersWork(String header) {
        Path file = table("Name,\"" + header + "\"" + ROWS);

        assertThat(roles(refused(() -> load(file)).columns())).isEqualTo("respondent unclear");
        assertThat(avoided(cured(file, "--avoid-question"))).isEqualTo(NAMED);
        assertThat(lists(cured(file, "--question").wishes())).isEqualTo(NAMED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        avoid-question; Di: Ann | Gus: Flo; Ann: Bo, Cy
        together-apart-columns; Ann: Di, Ed | Bo: Flo | Cy: Gus | Di: Hal | Ed: Ann | Flo: Bo | Gus: Cy | Hal: Di; Ann: Bo, Cy
        avoid-header-unrecognised; Ann: Bo | Bo: Ann | Cy: Di | Di: Cy | Ed: Flo | Flo: Ed | Gus: Hal | Hal: Gus; ''
        conflict-pairs; Ann: Bo, Cy | Cy: Di | Ed: Flo | Gus: Hal; ''
        anti-column-wins; Ann: Bo | Bo: Ann | Cy: Di | Di: Cy | Ed: Flo | Flo: Ed | Hal: Gus; Ann: Cy
        name-column-called-who; 101: 104 | 102: 105 | 104: 101 | 105: 102 | 106: 108 | 108: 106; 101: 102, 103
        repeated-header-ids; 101: 104 | 102: 105 | 104: 101 | 105: 102 | 106: 108 | 108: 106; 101: 102, 103
        """)
    void wishesAndAvoidListsAreBothRead(String name, String avoided, String firstWishes) {
        Survey survey = load(faulty(name), "--ignore-unknown");

        assertThat(avoided(survey)).isEqualTo(avoided);
        assertThat(lists(survey.wishes()).split(" \\| ", -1)[0]).isEqualTo(firstWishes);
        assertThat(load(faulty(name), "--ignore-unknown", "--no-avoid")
                        .instance()
                        .requests())
                .isEmpty();
    }

    @Test
    void everyWishQuestionIsReadAndNoOtherIsTakenForOne() throws IOException {
        List<String> lines = Files.readAllLines(resource("headers.txt"));
        assertThat(lines.subList(1, lines.size())).hasSizeGreaterThan(400).allSatisfy(line -> {
            ListSense sense = ListSense.of(line.substring(2));
            assertThat(sense == ListSense.WISH).as(line).isEqualTo(line.startsWith("W"));
            assertThat(sense != ListSense.AVOID || line.startsWith("A"))
                    .as(line)
                    .isTrue();
        });
    }

    @Test
    void greenAndRedAreClearOnlyTogether() {
        Survey survey = load("Naam,Rood,Groen\nAnn,Di,Bo\nBo,,Ann\nCy,,Di\nDi,,\n");

        assertThat(avoided(survey)).isEqualTo("Ann: Di");
        assertThat(lists(survey.wishes())).isEqualTo(NAMED);
        assertThat(refusal("Name,Green" + ROWS)).contains("not clear");
    }

    @Test
    void noCureTurnsAnAvoidListIntoWishes() {
        assertThat(refusal(() -> load(faulty("anti-column-wins"))))
                .contains("under 'Prefs'")
                .doesNotContain("--question");
        assertThat(avoided(load(faulty("avoid-question"), "--question", "work with")))
                .isEqualTo("Di: Ann | Gus: Flo");
    }

    @Test
    void numericIdsNeedNoUsualHeader() {
        Survey survey = load("matricule,Ja,Ja,Nein\n501,502,503,504\n502,501,,\n503,504,,501\n504,503,,\n");

        assertThat(roles(survey.columns())).isEqualTo("respondent wishes wishes avoid");
        assertThat(avoided(survey)).isEqualTo("501: 504 | 503: 501");
    }

    @Test
    void pairsMayBeOfPeopleToKeepApart() {
        assertThat(avoided(load("Child,Must not sit with\nAnn,Bo\nAnn,Cy\nAnn,Di\nBo,Cy\nBo,Di\n")))
                .isEqualTo("Ann: Bo, Cy, Di | Bo: Cy, Di");
        assertThat(avoided(load("from,to,dislike\nAnn,Bo,2\nCy,Di,0\nDi,Ann,1\n")))
                .isEqualTo("Ann: Bo | Di: Ann");
        assertThat(avoided(cured(table("Person A,Person B\nAnn,Bo\nCy,Di\n"), "--avoid-question")))
                .isEqualTo("Ann: Bo | Cy: Di");
        assertThat(avoided(load("Clash,Pupil 1,Pupil 2\n3,Ann,Bo\nn/a,Cy,Di\n1,Ed,Flo\n")))
                .isEqualTo("Ann: Bo | Cy: Di | Ed: Flo");
        assertThat(refusal("Person A,Person B,Friction\nAnn,Bo,3\nCy,Di,2\n")).contains("not clear");
    }

    @Test
    void aTitleOrFileNameCanPutTheSenseInDoubt() {
        assertThat(refusal(() -> load(Path.of(file("enemies.txt", "Ann: Bo, Cy\nBo: Ann\nCy: Bo\n")))))
                .contains("not clear");
        assertThat(refusal("People to keep apart\nName,Choice 1" + ROWS)).contains("not clear");
        assertThat(refusal("Conflict,Ann,Bo,Cy\nAnn,,1,0\nBo,1,,0\nCy,0,0,\n")).contains("--scores cost");
        assertThat(scores(load(Path.of(file("block 2.csv", "Conflict Resolution 101\n" + MATRIX)))
                        .instance()))
                .isEqualTo(MATRIX_SCORES);
        Path merged = table(
                ",Friends,,Avoid,\nName,Choice 1,Choice 2,Choice 1,Choice 2\nAnn,Bo,Cy,Di,\nBo,Ann,,Cy,Di\nCy,Di,,,\nDi,,,,\n");
        assertThat(avoided(cured(merged, "--avoid-question"))).isEqualTo("Ann: Di | Bo: Cy, Di");
    }

    @Test
    void anExceptionInAnAnswerIsNoWish() {
        String text = "Name,Friends\nAnn,anyone but Bo and Cy\nBo,not Cy\nCy,Ann\n";

        assertThat(refusal(text)).doesNotContain("=Cy");
        assertThat(lists(load(text, "--ignore-unknown").wishes())).isEqualTo("Cy: Ann");
    }

    @Test
    void avoidListsAreReadBesideAGridAndInTheRoster() {
        Survey survey =
                load("Name,Rate [Ann],Rate [Bo],Rate [Cy],Anyone to avoid?\nAnn,,5,3,Cy\nBo,4,,4,none\nCy,2,2,,\n");
        assertThat(avoided(survey)).isEqualTo("Ann: Cy");
        assertThat(roles(survey.columns())).isEqualTo("respondent scores scores scores avoid");

        Path grids = table("Name,Like [Ann],Like [Bo],Avoid [Ann],Avoid [Bo]\nAnn,,5,,x\nBo,4,,no,\n");
        assertThat(avoided(cured(grids, "--avoid-question"))).isEqualTo("Ann: Bo");

        String roster = file("r.csv", "Name,Separate from,Twin\nAnn,Di,Bo\nBo,,Ann\nCy,,\nDi,,\n");
        assertThat(avoided(load(MATRIX, "--roster", roster))).isEqualTo("Ann: Di");
        assertThat(notes()).contains("'Twin' names classmates but was not counted");
    }
}

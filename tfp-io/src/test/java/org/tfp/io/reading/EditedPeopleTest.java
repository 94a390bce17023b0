package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.io.Survey;
import org.tfp.problem.TeamRule;

/** People who are added, removed and renamed by the options. */
class EditedPeopleTest extends PlacesFixture {
    private static final String WISHES =
            "Name,Choice 1,Choice 2,Gender/Ann Lee,Bo Chen,Jon,F/Bo Chen,Jon Smyth,,M/Di Ray,Ann Lee,,F/Jon Smyth,Di Ray,Ann Lee,M";
    private static final String RENAME = "Jon Smyth=Jonas Berg";

    @Test
    void anAddedPersonHasFactsWishesAndAnAvoidList() {
        Survey survey = alone(WISHES, "--add", "Lou Park; gender=F; wishes=Di Ray, Ann; avoid=Bo Chen");

        assertThat(scores(survey.instance())).endsWith("Jon Smyth 1 0 2 0 0 | Lou Park 1 0 2 0 0");
        assertThat(survey.attribute("Lou Park", "Gender")).hasValue("F");
        assertThat(avoided(survey)).isEqualTo("Lou Park: Bo Chen");
        assertThat(notes()).contains("added 1 person as asked: 'Lou Park'");
    }

    @ParameterizedTest
    @CsvSource({"rating, Lou 1 5 1 1 0", "cost, Lou -5 -1 -5 -5 0"})
    void amongNumbersAWishIsTheBestAndTheOthersAreTheWorst(String kind, String row) {
        assertThat(read(MATRIX, "--scores", kind, "--add", "Lou;wishes=Bo")).endsWith(row);
    }

    @Test
    void aWishCountsInAClassWithNoOthers() {
        Survey survey = alone("Name/Ann/Bo/Cy", "--add", "Lou; wishes=Bo");

        assertThat(survey.wishes()).isEqualTo(Map.of("Lou", List.of("Bo")));
    }

    @Test
    void anAddedPersonChoosesPlaces() {
        assertThat(ranks(with(RANKED, PLACES, "--add", "Lou; places=hive, Moon, Radio")))
                .isEqualTo(RANKS + " | Lou Hive:1 Radio:2");
        assertThat(notes()).contains("'Moon' is not among the places");
        assertThat(ranks(with(
                        "Name,Kiln,Radio,Hive/Ann,5,3,1/Bo,1,5,5",
                        PLACES,
                        "--place-scores",
                        "rating",
                        "--add",
                        "Lou; places=Hive, Kiln")))
                .endsWith("Lou Hive:1 Kiln:2");
    }

    @Test
    void ownAnswersInANewerSurveyReplaceTheAddedWishesButNotTheFacts() {
        Survey survey = alone(WISHES + "/Lou Park,Bo Chen,,M", "--add", "lou park; Gender=X; wishes=Di Ray");

        assertThat(survey.instance().people()).hasSize(5);
        assertThat(survey.wishes().get("Lou Park")).containsExactly("Bo Chen");
        assertThat(survey.attribute("Lou Park", "Gender")).hasValue("X");
    }

    @Test
    void anAddedNamesakeDoesNotMakeEarlierFirstNamesUnclear() {
        assertThat(alone(WISHES, "--add", "Jon Oak").wishes().get("Ann Lee")).containsExactly("Bo Chen", "Jon Smyth");
    }

    @Test
    void anAddedPersonTakesPartWhateverTheFilter() {
        assertThat(alone(WISHES, "--only", "Gender=F", "--add", "Lou")
                        .instance()
                        .people())
                .containsExactly("Ann Lee", "Di Ray", "Lou");
    }

    @Test
    void someoneOffTheRosterIsAddedWithTheirAnswersOrRemovedWithoutAQuestion() {
        String roster =
                lines("roster.csv", "Name,Year/Ann Lee,1/Bo Chen,2/Jon Smyth,3").toString();

        Survey added = alone(WISHES, "--roster", roster, "--add", "Di Ray", "--remove", "Bo Chen");
        assertThat(added.wishes().get("Di Ray")).containsExactly("Ann Lee");
        assertThat(added.attribute("Jon Smyth", "Year")).hasValue("3");
        assertThat(added.attribute("Di Ray", "Gender")).hasValue("F");
        assertThat(notes()).doesNotContain("not on the roster");

        assertThat(alone(WISHES, "--roster", roster, "--remove", "Di Ray", "--apart", "Di Ray, Ann Lee")
                        .instance()
                        .people())
                .hasSize(3);
        assertThat(notes()).doesNotContain("not on the roster");
    }

    @Test
    void aRemovalStillHoldsOnceTheFilesLackThePerson() {
        Survey survey = alone(WISHES, "--remove", "Ed Fox", "--apart", "Ed Fox, Ann Lee, Bo Chen");

        assertThat(survey.instance().rules()).containsExactly(new TeamRule.Apart(List.of("Ann Lee", "Bo Chen")));
        assertThat(notes()).contains("'Ed Fox' is already out of the class");
    }

    @ParameterizedTest
    @CsvSource({"Jon Smyth,", "Jonas Berg,", "Jon Smyth,Jon Smyth", "Jon Smyth,Jonas Berg", "Jonas Berg,Jon Smyth"})
    void aRenameKeepsWishesAndRulesWhicheverNameEachFileHas(String inSurvey, String onRoster) {
        List<String> flags = new ArrayList<>(
                List.of("--rename", RENAME, "--apart", "Jon Smyth, Bo Chen", "--together", "Jonas Berg, Di Ray"));
        if (onRoster != null) {
            flags.addAll(List.of(
                    "--roster",
                    lines("roster.csv", "Name/Ann Lee/Bo Chen/Di Ray/" + onRoster)
                            .toString()));
        }

        Survey survey = alone(WISHES.replace("/Jon Smyth", "/" + inSurvey), flags.toArray(String[]::new));

        assertThat(scores(survey.instance()))
                .isEqualTo("Ann Lee 0 2 0 1 | Bo Chen 0 0 0 2 | Di Ray 2 0 0 0 | Jonas Berg 1 0 2 0");
        assertThat(survey.instance().rules())
                .containsExactly(
                        new TeamRule.Apart(List.of("Jonas Berg", "Bo Chen")),
                        new TeamRule.Together(List.of("Jonas Berg", "Di Ray")));
    }

    @Test
    void renamesFollowOneAnotherAndReachAddedAndRemovedPeople() {
        assertThat(read(
                        MATRIX,
                        "--rename",
                        "Ann=Anna",
                        "--rename",
                        "Anna=Hanna",
                        "--add",
                        "Lu; wishes=Anna",
                        "--rename",
                        "Lu=Lou",
                        "--rename",
                        "Cy=Cyril",
                        "--remove",
                        "Cyril"))
                .isEqualTo("Hanna 0 5 2 0 | Bo 4 0 1 0 | Di 3 3 0 0 | Lou 5 1 1 0");
    }

    @Test
    void aRenameLeavesANamesakeWithAnAccentAlone() {
        String matrix = MATRIX.replace("Ann", "Jose").replace("Bo", "José");

        assertThat(read(matrix, "--rename", "Jose=Pepe"))
                .isEqualTo(MATRIX_SCORES.replace("Ann", "Pepe").replace("Bo", "José"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --rename | Ann Lee=Bo Chen      | 'Ann Lee' and 'Bo Chen' are two people here
            --rename | Ann Lee              | write OLD=NEW
            --add    | Lou, gender=F        | the name comes first
            --add    | Lou; wishes=Ann; Bo  | a list needs commas
            --add    | Lou; wishes=Bo Chan  | did you mean 'Bo Chen'?
            --add    | Lou; places=Kiln     | there are no places
            --remove | ` `                  | nobody is named
            """)
    void anEditThatCannotBeMadeIsRefusedByName(String flag, String value, String why) {
        assertThat(refusal(() -> alone(WISHES, flag, value))).contains(flag + " " + value, why);
    }

    @Test
    void anEditThatMayBeASlipIsNoted() {
        alone(WISHES, "--rename", "Jon Smth=Jon Berg", "--add", "Di Rae; Gendr=F");

        assertThat(notes())
                .contains(
                        "'Jon Smth' is not in the class (did you mean 'Jon Smyth'?), so nobody is renamed",
                        "the added 'Di Rae' and 'Di Ray' count as two people",
                        "there is no column 'Gendr' (did you mean 'Gender'?)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Lee, Ann", "=1+1", "a;b", "\"Bo\"", "Bo \"Q\" Li", "\"", "x=\"y\";z", "wishes"})
    void anyTextSurvivesAsASettingsValue(String text) {
        Newcomer person = new Newcomer(text, Map.of(text, text), List.of(text, "Bo"), List.of(text), List.of(text));

        assertThat(Newcomer.parse(person.setting().value())).isEqualTo(person);
        assertThat(Rename.parse(new Rename(text, text).setting().value())).isEqualTo(new Rename(text, text));
    }
}

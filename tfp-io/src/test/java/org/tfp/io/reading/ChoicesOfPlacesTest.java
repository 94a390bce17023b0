package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.io.Survey;
import org.tfp.problem.Places;

class ChoicesOfPlacesTest extends PlacesFixture {
    private static final String GRID = "Ann,1,2,/Bo,2,1,/Cy,1,,2/Di,2,,1";

    @ParameterizedTest
    @ValueSource(
            strings = {
                RANKED,
                "Pupil,2nd preference,1st preference/Ann,Radio,Kiln/Bo,Kiln,Radio/Cy,Hive,Kiln/Di,Kiln,Hive",
                "Name,Top project choice,Backup project choice/Ann,Kiln,Radio/Bo,Radio,kiln/Cy,KILN,Hive/Di,Hive,Kiln",
                "Name,Wahl 1,Wahl 2,Wahl 3/Ann,Kiln,Radio,keine/Bo,Radio,Kiln,/Cy,Kiln,Hive,-/Di,Hive,Kiln,",
                "Name,Projects [1st choice],Projects [2nd choice]/Ann,Kiln,Radio/Bo,Radio,Kiln/Cy,Kiln,Hive/Di,Hive,Kiln",
                "Name,Room 1,Room 2/Ann,Kiln,Radio/Bo,Radio,Kiln/Cy,Kiln,Hive/Di,Hive,Kiln",
                "Ann,Kiln,Radio/Bo,Radio,Kiln/Cy,Kiln,Hive/Di,Hive,Kiln",
                "Name,Rank the projects/Ann,Kiln;Radio;/Bo,Radio;Kiln;/Cy,Kiln;Hive;/Di,Hive;Kiln;",
                "Name,Preferred topics/Ann,\"Kiln, Radio\"/Bo,\"Radio, Kiln\"/Cy,\"Kiln, Hive\"/Di,\"Hive, Kiln\"",
                "Name,Project choices/Ann,Kiln > Radio/Bo,Radio > Kiln/Cy,1. Kiln 2. Hive/Di,Hive > Kiln",
                "Name,Rank the clubs [Kiln],Rank the clubs [Radio],Rank the clubs [Hive]/" + GRID,
                "Name,Project ranking - Kiln,Project ranking - Radio,Project ranking - Hive/" + GRID,
                "Name,Projects (1 = best) [Kiln],Projects (1 = best) [Radio],Projects (1 = best) [Hive]/" + GRID,
                "Name,Projects [Kiln],Projects [Radio],Projects [Hive]/Ann,First choice,Second choice,/Bo,2nd,1st,/Cy,1st choice,,2nd choice/Di,2nd,,1st",
                "Student,Project,Rank/Ann,Kiln,1/Ann,Radio,2/Bo,Kiln,2/Bo,Radio,1/Cy,Kiln,1/Cy,Hive,2/Di,Hive,1/Di,Kiln,2"
            })
    void choicesAreReadWithAPlacesFileOrWithout(String survey) {
        assertThat(ranks(alone(survey))).isEqualTo(RANKS);
        assertThat(ranks(with(survey, PLACES))).isEqualTo(RANKS);
    }

    @Test
    void placesInOneCellAreTied() {
        Places places = with("id,Choice 1,Choice 2/a,Kiln;Hive,Radio/b,,Hive", PLACES)
                .instance()
                .places();

        assertThat(places.rankings())
                .containsEntry("a", List.of(List.of("Kiln", "Hive"), List.of("Radio")))
                .containsEntry("b", List.of(List.of(), List.of("Hive")));
    }

    @Test
    void checkboxesAndTicksAreTied() {
        String tied = "Ann Kiln:1 Radio:1 | Bo Hive:1 Radio:1";
        assertThat(ranks(with("Name,Which projects interest you?/Ann,Kiln;Radio/Bo,Radio;Hive", PLACES)))
                .isEqualTo(tied);
        assertThat(notes()).contains("equally wanted", "withPlaceScores(ScoreKind.RANK)");
        assertThat(ranks(with("Name,Kiln,Radio,Hive/Ann,x,x,/Bo,no,yes,yes", PLACES)))
                .isEqualTo(tied);
    }

    @Test
    void aTitleKeepsItsCommas() {
        String survey =
                "Name,Project choice 1,Project choice 2/Ann,\"Bees, hives and you\",Art & Design/Bo,Art & Design,Art";
        String ranks = "Ann Bees, hives and you:1 Art & Design:2 | Bo Art & Design:1 Art:2";

        assertThat(ranks(alone(survey))).isEqualTo(ranks);
        assertThat(ranks(with(survey, "Art/\"Bees, hives and you\"/Art & Design")))
                .isEqualTo(ranks);
    }

    @Test
    void numberedPlacesAreNotNumberedPeople() {
        Survey survey = with("id,Choice 1,Choice 2,Partner/1,2,3,2/2,1,3,/3,3,1,1", "No,Title/1,Kiln/2,Radio/3,Hive");

        assertThat(ranks(survey)).isEqualTo("1 Radio:1 Hive:2 | 2 Kiln:1 Hive:2 | 3 Hive:1 Kiln:2");
        assertThat(lists(survey.wishes())).isEqualTo("1: 2 | 3: 1");
    }

    @Test
    void aGridWhoseDirectionIsUnclearAsks() {
        for (String header : List.of("Name,Kiln,Radio,Hive/", "Name,Rate [Kiln],Rate [Radio],Rate [Hive]/")) {
            assertThat(refusal(() -> with(header + GRID, PLACES))).contains("ranks or ratings");
            assertThat(ranks(curedWith(header + GRID, PLACES, "1 is best"))).isEqualTo(RANKS);
            assertThat(ranks(curedWith(header + GRID, PLACES, "more is better")))
                    .startsWith("Ann Radio:1 Kiln:2");
        }
        assertThat(refusal(() -> with("Name,Rank [Kiln],Rank [Radio],Rank [Hive]/Ann,5,5,4/Bo,3,5,5", PLACES)))
                .contains("ranks or ratings");
        assertThat(ranks(cured(lines("bare.csv", "Name,Kiln,Radio,Hive/" + GRID), "--place-scores rank")))
                .isEqualTo(RANKS);
    }

    @Test
    void ratingsAreWorthThemselves() {
        Places places = with("Name,Rank (5 = best) [Kiln],Rank (5 = best) [Radio]/Ann,4.5,0/Bo,,-2", PLACES)
                .instance()
                .places();

        assertThat(places.ratings())
                .containsEntry("Ann", Map.of("Kiln", new BigDecimal("4.5"), "Radio", BigDecimal.ZERO))
                .containsEntry("Bo", Map.of("Radio", BigDecimal.valueOf(-2)));
        assertThat(ranks(curedWith("Name,Kiln,Radio/Ann,Poor,Good/Bo,Good,Fair", PLACES, "")))
                .isEqualTo("Ann Radio:1 Kiln:2 | Bo Kiln:1 Radio:2");
    }

    @Test
    void ranksFromZeroAreAskedAbout() {
        String survey = "Name,Rank [Kiln],Rank [Radio],Rank [Hive]/Ann,0,1,2/Bo,2,0,1";

        assertThat(ranks(curedWith(survey, PLACES, "0 is best"))).startsWith("Ann Kiln:1 Radio:2 Hive:3");
        assertThat(ranks(curedWith(survey, PLACES, "not ranked"))).startsWith("Ann Radio:1 Hive:2 |");
        assertThat(refusal(() -> with(survey.replace("0,1,2", "9,1,2"), PLACES)))
                .contains("line 2, column 2", "'9' is not a rank");
    }

    @Test
    void wishesAndChoicesStandInOneSurvey() {
        String survey = "Name,Project choice 1,Project choice 2,Who would you like to do the project with?,Not with"
                + "/Ann,Kiln,Radio,Bo,/Bo,Radio,Kiln,,Cy/Cy,Kiln,Hive,Di,/Di,Hive,Kiln,,";
        for (Survey read : List.of(alone(survey), with(survey, PLACES), alone(survey, "--place-question", "project"))) {
            assertThat(ranks(read)).isEqualTo(RANKS);
            assertThat(lists(read.wishes())).isEqualTo("Ann: Bo | Cy: Di");
            assertThat(roles(read.columns())).isEqualTo("respondent places places wishes avoid");
        }
    }

    @Test
    void aGridOfPeopleStandsBesideAGridOfPlaces() {
        Survey survey = with("Name,Ann,Bo,Rank [Kiln],Rank [Radio]/Ann,,7,1,2/Bo,3,,2,1", PLACES);

        assertThat(scores(survey.instance())).isEqualTo("Ann 0 7 | Bo 3 0");
        assertThat(ranks(survey)).isEqualTo("Ann Kiln:1 Radio:2 | Bo Radio:1 Kiln:2");
    }

    @Test
    void aLongListHeadedInWordsIsOneRanking() {
        String survey = "Name,Fifth Choice,Sixth Choice,Seventh Choice,Eighth Choice/Ann,Kiln,Radio,Hive,Loom";

        assertThat(ranks(with(survey, "Kiln/Radio/Hive/Loom"))).isEqualTo("Ann Kiln:1 Radio:2 Hive:3 Loom:4");
    }

    @Test
    void aPlaceMayBeNamedByItsCodeOrWithMoreOrLess() {
        String places = "ward_id,name/7,Sea-bed/8,Room 1/9,Lab";

        assertThat(ranks(with("Name,Choice/Ann,\"9, 7\"/Bo,sea bed./Cy,1/Di,9: Lab (upstairs)", places)))
                .isEqualTo("Ann Lab:1 Sea-bed:1 | Bo Sea-bed:1 | Cy Room 1:1 | Di Lab:1");
        assertThat(refusal(() -> with("Name,Choice/Ann,Club 1/Bo,Lab", places))).contains("'Club 1' is not among");
    }

    @Test
    void asManyProjectsAsPeopleAreToldByTheirNames() {
        assertThat(ranks(alone("Name,Choice 1,Choice 2/Ann,Project 1,Project 2/Bo,Project 2,Project 1")))
                .isEqualTo("Ann Project 1:1 Project 2:2 | Bo Project 2:1 Project 1:2");
    }

    @Test
    void aGroupSharesItsChoices() {
        assertThat(ranks(curedWith(
                        "Member 1,Member 2,Choice 1,Choice 2/Ann,Bo,Kiln,Hive/Cy,Di,Radio,Kiln", PLACES, "group")))
                .isEqualTo("Ann Kiln:1 Hive:2 | Bo Kiln:1 Hive:2 | Cy Radio:1 Kiln:2 | Di Radio:1 Kiln:2");
    }

    @Test
    void whatWasAnAttributeStaysOne() {
        String rows = "/Ann,Kiln,Radio,Bo/Bo,Radio,Kiln,/Cy,Kiln,Radio,Di/Di,Radio,Kiln,";

        assertThat(alone(RANKED, "--common", "Choice 1+Choice 2")
                        .instance()
                        .places()
                        .all())
                .isEmpty();
        assertThat(alone(RANKED, "--prefer", "common Choice 1")
                        .instance()
                        .places()
                        .all())
                .isEmpty();
        assertThat(ranks(alone(RANKED, "--wishes-each", "1", "--pin", "Ann=Kiln")))
                .isEqualTo(RANKS);
        assertThat(alone(RANKED.replace("Hive", "Radio"), "--shape", "none")
                        .instance()
                        .places()
                        .all())
                .isEmpty();
        assertThat(alone("Name,Preferred topic,Major,Friend" + rows)
                        .instance()
                        .places()
                        .all())
                .isEmpty();
        assertThat(alone("Name,First language,Second language,Friend" + rows)
                        .instance()
                        .places()
                        .all())
                .isEmpty();
        assertThat(alone("Name,Role choice 1,Role choice 2,Friend" + rows)
                        .instance()
                        .places()
                        .all())
                .isEmpty();
        assertThat(alone("Name,Day choice 1,Day choice 2,Friend" + rows)
                        .instance()
                        .places()
                        .all())
                .isEmpty();
        assertThat(notes()).contains("were not counted", "--place-question Day choice");
    }

    @Test
    void anUnknownPlaceOffersTheNearest() {
        String survey = RANKED.replace("Di,Hive,Kiln", "Di,Hive,Klin");

        assertThat(refusal(() -> with(survey, PLACES))).contains("line 5, column 3", "'Klin'", "did you mean 'Kiln'?");
        assertThat(ranks(curedWith(survey, PLACES, "what is meant"))).isEqualTo(RANKS);
        assertThat(ranks(curedWith(survey, PLACES, "skip"))).endsWith("Di Hive:1");
        assertThat(refusal(() -> alone(survey.replace("Choice", "Club choice"))))
                .contains("did you mean 'Kiln'?", "Klin=Klin");
        assertThat(refusal(() -> with("Name,Kiln,Raido,Hive/" + GRID, PLACES, "--place-scores", "rank")))
                .contains("did you mean 'Radio'?");
        assertThat(refusal(() -> with(RANKED, "Loom/Forge"))).contains("'Kiln' is not among the places");
    }

    @Test
    void aColumnOfPlacesThatMayNotBeChoicesAsks() {
        String survey = "Name,Room/Ann,Kiln/Bo,Hive";

        assertThat(ranks(curedWith(survey, PLACES, "choices"))).isEqualTo("Ann Kiln:1 | Bo Hive:1");
        assertThat(ranks(curedWith(survey, PLACES, "not to count"))).isEqualTo("Ann | Bo");
        assertThat(ranks(with("Name,Choice,Which would you rather not do?/Ann,Kiln,Hive/Bo,Hive,Kiln", PLACES)))
                .isEqualTo("Ann Kiln:1 | Bo Hive:1");
        assertThat(notes()).contains("names places but was not counted");
        assertThat(ranks(curedWith("Name,Monday choice,Friday choice/Ann,Kiln,Hive/Bo,Hive,Radio", PLACES, "Friday")))
                .isEqualTo("Ann Hive:1 | Bo Radio:1");
    }

    @Test
    void tooFewSeatsGivesTheNumbersAndACure() {
        assertThat(refusal(() -> with(RANKED, "Place,Max/Kiln,1/Radio,1/Hive,1")))
                .contains("places.csv", "4 people", "3 seats");
        assertThat(refusal(() -> alone(RANKED, "--team-size", "1"))).contains("Place,Max,Teams", "--team-size 2");
        assertThat(refused(() -> alone(RANKED, "--team-size", "1")).places()).containsExactly("Hive", "Kiln", "Radio");
        assertThat(curedWith(RANKED, PLACES, "leave the sizes", "--team-size", "1")
                        .instance()
                        .teamSize())
                .isEqualTo(2);
    }

    @Test
    void choicesNeedAColumnOfNames() {
        assertThat(refusal(() -> with("Choice 1,Choice 2,Choice 3/Kiln,Radio,Hive/Hive,Kiln,Radio", PLACES)))
                .contains("no column seems to say who answered");
    }

    @Test
    void noCureMakesTeamsShareRanks() {
        assertThat(refused(() -> load(faulty("topics-rank-grid"), "--team-size", "1"))
                        .getMessage())
                .doesNotContain("common");
        assertThat(refused(() -> alone("Student\\Project,1,2,3/1,5,,3/2,4,4,/3,,2,2"))
                        .getMessage())
                .doesNotContain("common");
    }

    @Test
    void theLatestAnswerCountsAndARepeatIsNoted() {
        Survey survey = with(
                "Timestamp,Name,Choice 1,Choice 2/2026-01-02 10:00,Ann,Hive,Hive/2026-01-01 10:00,Ann,Kiln,Radio/2026-01-03 10:00,Bo,,",
                PLACES);

        assertThat(ranks(survey)).isEqualTo("Ann Hive:1 | Bo");
        assertThat(notes()).contains("listed a place twice", "listed no place");
    }

    @Test
    void spacesSeparateChoicesButNotSurnames() {
        assertThat(ranks(load(faulty("topics-spaces.txt")))).startsWith("u1 t3:1 t1:2 | u2 t3:1 t2:2 t1:3");
        assertThat(ranks(alone("Ann Kiln Radio/Bo Radio Kiln/Cy Kiln Hive/Di Hive Kiln Radio")))
                .startsWith("Ann Kiln:1 Radio:2");
        assertThat(alone("Ana Ruiz Soto/Luis Soto Ruiz/Eva Gil Ruiz/Pau Soto Vega")
                        .instance()
                        .people())
                .contains("Ana Ruiz Soto");
    }

    @Test
    void aRowForEachDayIsSaidAndOneDayCanBeRead() {
        assertThat(refusal(() -> load(faulty("topics-row-per-day")))).contains("several rows a person");
        assertThat(ranks(cured(faulty("topics-row-per-day"), "day=mon")))
                .startsWith("Ada Judo:1 Choir:2 | Bram Judo:1 Baking:2");
    }

    @Test
    void settingsForPlacesNeedPlaces() {
        Places places = alone(RANKED, "--place-weight", "0,5", "--worst-choice", "1")
                .instance()
                .places();

        assertThat(places.weight()).isEqualByComparingTo("0.5");
        assertThat(places.worstChoice()).hasValue(1);
        assertThat(refusal(MATRIX, "--worst-choice", "2")).contains("no column seems to hold choices");
        assertThat(refusal(() -> options("--place-weight", "-1"))).contains("0 or more");
    }
}

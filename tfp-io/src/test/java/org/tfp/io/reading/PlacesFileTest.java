package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.io.Survey;
import org.tfp.io.Surveys;
import org.tfp.problem.Place;
import org.tfp.problem.TeamSizes;

class PlacesFileTest extends PlacesFixture {
    private static final String CLASS = "Name,Sex/Ann,F/Bo,M/Cy,M/Di,F";

    private List<Place> places(String text) {
        return with(CLASS, text).instance().places().all();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "place,max/Kiln,3/Radio,2",
                "Room,Beds/Kiln,3/Radio,2/Total,5",
                "Supervisor,Project title,Capacity/Dr Ray,Kiln,3.0/Dr Lee,Radio,2 seats",
                "Clubs this term/Club;Max. students/Kiln;3/Radio;2",
                "ID,Name,Max team size,Min GPA/1,Kiln,3,2/2,Radio,2,3",
                "Tutor,Tutor capacity/Kiln,3/Radio,2",
                "Zimmer,Plätze/Kiln,3/Radio,2/Hive,0",
                "Project,Places/Kiln,3/Radio,2",
                "Project,,Sizes/Name,Tutor,Max/Kiln,Ray,3/Radio,Lee,2",
                "Kiln,3/Radio,2"
            })
    void seatsAsPeopleTypeThem(String text) {
        assertThat(places(text)).containsExactly(Place.of("Kiln", 1, 3), Place.of("Radio", 1, 2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "place,min,max,teams,required/Kiln,2,3,2,yes/Radio,,,,",
                "Project,Team size,Number of groups,Mandatory/Kiln,2-3,2,x/Radio,any,1,no",
                "Topic,minSize,maxSize,Min teams,Max teams/Kiln,2,3,1,2/Radio,0,,0,1"
            })
    void allFourColumns(String text) {
        assertThat(places(text)).containsExactly(new Place("Kiln", 2, 3, 2, true), Place.of("Radio"));
    }

    @Test
    void aBareListMayHaveAHeading() {
        assertThat(places("Projects/Kiln/Radio")).map(Place::name).containsExactly("Kiln", "Radio");
        assertThat(places("Ward_ID/W1/W2")).map(Place::name).containsExactly("W1", "W2");
        assertThat(places("Room A/Room B")).map(Place::name).containsExactly("Room A", "Room B");
        assertThat(places("Kiln,2,3/Radio,1,2")).containsExactly(Place.of("Kiln", 2, 3), Place.of("Radio", 1, 2));
    }

    @Test
    void furtherColumnsAreAttributesAndSizesAreOptional() {
        Survey survey = with(CLASS, "Room,Beds,Floor/Kiln,3,first/Radio,2,");

        assertThat(survey.placeAttributeColumns()).containsExactly("Floor");
        assertThat(survey.placeAttribute("Kiln", "floor")).hasValue("first");
        assertThat(survey.placeAttribute("Radio", "floor")).isEmpty();
        assertThat(survey.instance().sizes()).isEqualTo(TeamSizes.any());
        assertThat(with(CLASS, PLACES, "--team-count", "2").instance().teamCount())
                .isEqualTo(2);
    }

    @Test
    void aClosedPlaceMayBeListedAndIsNeverGiven() {
        String places = "Place,Max/Kiln,0/Radio,2/Hive,2";

        assertThat(ranks(with(RANKED, places))).startsWith("Ann Radio:2 | Bo Radio:1 |");
        assertThat(Surveys.readPlaces(InputFile.of(lines("p.csv", places)), options())
                        .closed())
                .containsExactly("Kiln");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Place,Max/Kiln,3/kiln,2             | line 3: 'kiln' is listed twice
            Place,Max/Kiln,lots/Radio,2         | line 2, column 2: 'lots' will not do
            Place,Max/Kiln,2.5/Radio,2          | '2.5' will not do
            Place,Max/Kiln,2 teams/Radio,2      | '2 teams' will not do
            Place,Min,Max/Kiln,4,2              | at least 4 and at most 2
            Place,Max/Kiln,4/,2                 | line 3: this place has no name
            Place,Required/Kiln,perhaps         | write yes or no
            Place,Capacity,Team size/Kiln,8,4   | seem to say the same thing
            Place,Max                           | no place here has any seats
            Kiln,1,2,3/Radio,1,2,3              | add a first row
            Sali,Vuoteet/Kiln,3/Radio,2         | whether 'Vuoteet' is the number of seats
            """)
    void aFaultIsNamed(String text, String message) {
        assertThat(refusal(() -> places(text))).contains("places.csv", message);
    }
}

package org.tfp.web.internal.server;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class PlacesBrowserTest extends BrowserTestBase {
    private static final String SURVEY = """
            Name,First choice,Second choice,Who would you like to work with?,Language
            Ann,Kiln,Radio,Di,Welsh
            Bo,Kiln,Hive,Cy,
            Cy,Kiln,Hive,Bo,
            Di,Radio,Kiln,Ed,
            Ed,Radio,Hive,Di,
            """;
    private static final String PLACES =
            "Place,Min,Max,Tutor,Language\nKiln,2,2,Ray,\nRadio,2,3,Ray,\nHive,3,4,Lin,Irish\n";

    @Test
    void fromASurveyWithProjectsAndFriendsToAHandout() throws IOException {
        give("class", "survey.csv", SURVEY);
        seeHeading("5 people in this class");
        assertThat(role(AriaRole.COMBOBOX, "First choice is taken as")).hasValue("places");
        button("Edit the places").click();
        size("Kiln", "2", "2");
        size("Radio", "2", "3");
        size("Hive", "3", "4");
        button("Add a place").click();
        page.keyboard().type("<b>Ore, \"raw\"</b>");
        scan();
        button("Save places").click();
        see("4 places");
        scan();

        goTo("Next: rules");
        see("Each place has its own sizes");
        scan();
        button("Form teams").click();
        seeHeading("Proven best");
        assertThat(role(AriaRole.GROUP, "Kiln")).containsText("2 of 2 seats");
        seeTeam("Bo", "Cy");
        assertThat(person("Ann")).containsText("2nd");
        assertThat(page.locator(".vacant").last()).containsText("<b>Ore, \"raw\"</b>");
        scan();

        person("Ann").click();
        scan();
        button("Why not Kiln?").click();
        see("As the teams are, Kiln is full.");
        see("Total satisfaction falls");
        scan();

        goTo("Export");
        Assertions.assertThat(download("Table"))
                .contains("Bo,Kiln", "Ann,Radio")
                .doesNotContain("2nd", "choice");
        Assertions.assertThat(download("The places")).contains("Hive,3,4");
    }

    @Test
    void peopleAreMovedBetweenPlacesAndPinnedByPointerAndByKeyboard() {
        open();
        button("Form teams").click();
        seeHeading("Proven best");

        person("Ann").dragTo(page.locator(".vacant"));
        assertThat(role(AriaRole.GROUP, "Hive")).containsText("Unlisted");
        see("1 person is outside their list");
        scan();
        button("Undo").click();
        seeHeading("Proven best");

        person("Ed").press("Enter");
        page.keyboard().press("ArrowRight");
        assertThat(button("Move here: Hive")).isFocused();
        page.keyboard().press("m");
        seeTeam("Ed");
        assertThat(person("Ed")).isFocused();
        page.keyboard().press("p");
        assertThat(person("Ed").locator(".pinned")).isVisible();
        person("Bo").click();
        button("Move to Hive, 2nd choice").click();
        seeTeam("Bo", "Ed");

        button("Form teams again").click();
        seeHeading("Proven best");
        // Two breaches are then the fewest, and these teams meet every wish.
        assertThat(role(AriaRole.GROUP, "Hive").locator(".name")).hasText(new String[] {"Ann", "Di", "Ed"});
    }

    @Test
    void eachRuleAboutPlacesCanBeBuilt() {
        open();
        addRule("bar", "Person", "Bo", "Place", "Kiln");
        see("Keep Bo from Kiln");
        addRule("pin", "Person", "Ann", "Place", "Radio");
        see("Pin Ann to Radio");
        addRule("match", "Column", "Language");
        see("Everyone’s “Language” matches their place’s");
        pick("Add a rule", "place-limit");
        pick("Column", "Tutor");
        role(AriaRole.SPINBUTTON, "Most teams").fill("1");
        scan();
        button("Add rule").click();
        see("Places with the same “Tutor” host at most 1 team");

        button("Form teams").click();

        seeHeading("Proven best");
        assertThat(role(AriaRole.GROUP, "Hive").locator(".name")).hasText(new String[] {"Bo", "Cy", "Ed"});
    }

    @Test
    void pastedRowsFillTheTableWhichOutlastsAMistake() {
        give("class", "four.csv", FOUR);
        button("Type the places").click();
        role(AriaRole.TEXTBOX, "Place 1").evaluate("""
                (cell, text) => {
                  const clipboardData = new DataTransfer();
                  clipboardData.setData('text/plain', text);
                  cell.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
                }""", "Attic\t3\t2\r\nBarn\t2\t2\r\n");

        button("Save places").click();

        seeHeading("One thing to settle");
        see("Attic");
        size("Attic", "2", "2");
        button("Save places").click();
        seeHeading("4 people in this class");
        assertThat(page.locator(".card .chip:has(small)")).hasText(new String[] {"Attic2", "Barn2"});
    }

    @Test
    void theExampleWithProjectsOpensWithItsPlaces() {
        button("one with projects").click();

        see("capstone-places.csv");
        assertThat(role(AriaRole.COMBOBOX, "Project choice 1 is taken as")).hasValue("places");
    }

    @Test
    void amongManyPlacesOneCanBeFound() {
        give("class", "survey.csv", SURVEY);
        give(
                "places",
                "places.csv",
                PLACES
                        + IntStream.range(0, 177)
                                .mapToObj(room -> "Room " + room + ",1,2,,\n")
                                .collect(Collectors.joining()));
        see("180 places");
        goTo("Next: rules");
        button("Form teams").click();
        seeHeading("Proven best");

        person("Ann").click();
        role(AriaRole.TEXTBOX, "Find a person or place").fill("room 176");
        assertThat(page.locator(".vacant")).hasCount(1);
        button("Move here: Room 176").click();

        assertThat(role(AriaRole.GROUP, "Room 176")).containsText("Ann");
    }

    private void open() {
        give("class", "survey.csv", SURVEY);
        give("places", "places.csv", PLACES);
        see("places.csv");
        goTo("Next: rules");
    }

    private void size(String place, String least, String most) {
        role(AriaRole.SPINBUTTON, "Least: " + place).fill(least);
        role(AriaRole.SPINBUTTON, "Most: " + place).fill(most);
    }

    private void addRule(String kind, String... listsAndOptions) {
        pick("Add a rule", kind);
        for (int list = 0; list < listsAndOptions.length; list += 2) {
            pick(listsAndOptions[list], listsAndOptions[list + 1]);
        }
        button("Add rule").click();
    }
}

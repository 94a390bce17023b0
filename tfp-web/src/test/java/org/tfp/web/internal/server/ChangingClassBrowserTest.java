package org.tfp.web.internal.server;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Media;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** A class that changes after its teams are out, and the page as a place to work, in a real browser. */
class ChangingClassBrowserTest extends BrowserTestBase {
    /** Two rings of wishes, so the best teams of three are unique. Each has one from the north. */
    private static final String SURVEY = """
            Name,Who would you like to work with?,Who would you rather not work with?,Home
            Ann,Bo,Flo,north
            Bo,Cy,,south
            Cy,Ann,,south
            Di,Ed,,north
            Ed,Flo,,south
            Flo,Di,,south
            """;

    @Test
    void aJoinerAndALeaverMoveNobodyAndTheNamesOutlastARestart() throws Exception {
        open();
        name("Rename Team 1", "Otters");
        name("Rename the class: class.csv", "Year 9");
        button("Mark as published").click();
        seeHeading("Published");

        button("Add a person").click();
        role(AriaRole.TEXTBOX, "Name").fill("Ann");
        button("Add").click();
        assertThat(page.locator("dialog")).containsText("Ann is in the class already");
        scan();
        role(AriaRole.TEXTBOX, "Name").fill("Lou");
        role(AriaRole.COMBOBOX, "Home").fill("south");
        pick("Wish 1", "Bo");
        button("Add").click();
        seeHeading("Lou has no team yet");
        // Seven people in teams of at most three are three teams.
        assertThat(page.locator(".run")).hasText("Place Lou, move Bo");
        Locator stretch = page.locator(".ways .offer", new Page.LocatorOptions().setHasText("Allow teams of 3 or 4"));
        assertThat(stretch).containsText("move nobody");
        scan();
        stretch.click();
        seeTeam("Ann", "Bo", "Cy", "Lou");
        assertThat(role(AriaRole.GROUP, "Otters")).containsText("Lou");
        person("Lou").click();
        button("Change facts").click();
        role(AriaRole.COMBOBOX, "Home").fill("east");
        button("Save").click();
        person("Lou").click();
        assertThat(page.locator(".facts")).containsText("WishesBo (teammate)Wished for byNobodyHomeeast");
        button("Put back").click();

        person("Flo").click();
        button("Remove from the class").click();
        seeTeam("Di", "Ed");
        button("Undo").click();
        seeNotice("Undid removing Flo.");
        person("Cy").click();
        button("Remove from the class").click();
        seeHeading("2 changes since publishing");

        restart();
        page.navigate(server.address());
        seeHeading("2 changes since publishing");
        see("Year 9");
        Assertions.assertThat(download("List of changes"))
                .contains("Year 9", "Lou", "Cy", "Otters")
                .doesNotContain("Di", "wish");
        button("Publish the changes").click();
        button("Publish").click();
        seeHeading("Published");

        button("Start afresh").click();
        see("Up to 6 people may end in another team");
        button("Form all teams anew").click();
        seeHeading("Proven best");
        assertThat(role(AriaRole.GROUP, "Otters")).containsText("Ann");
        button("Undo").click();
        seeNotice("Undid starting afresh.");
        seeHeading("Published");
    }

    @Test
    void someoneLockedKeepsSeatLockAndWishesUnderANewName() throws Exception {
        open();
        button("Lock all").click();
        seeNotice("Locked everyone.");
        person("Bo").dragTo(person("Di"));
        see("Bo is locked. Unlock them first.");
        button("Dismiss").click();

        person("Bo").click();
        name("Rename", "Beau");
        seeTeam("Ann", "Beau", "Cy");
        assertThat(person("Beau")).hasAttribute("aria-label", "Beau, 1 of 1 wishes met, locked");
        assertThat(person("Ann")).containsText("1/1");

        goTo("Class");
        give("survey", "class.csv", SURVEY.replace("Flo", "Floo").replace("Cy,Ann,,south\n", ""));
        see("What about these 2 people?");
        scan();
        button("Cy has left").click();
        button("Flo is Floo").click();
        goTo("Teams");
        seeTeam("Ann", "Beau");
        seeTeam("Di", "Ed", "Floo");
        assertThat(button("Unlock all")).isVisible();

        name("Add a person", "Lou");
        button("Keep these teams and place Lou").click();
        page.locator(".run", new Page.LocatorOptions().setHasText("Place Lou, move nobody"))
                .click();
        seeTeam("Ann", "Beau", "Lou");
    }

    @Test
    void aBrokenRuleShowsItsNumbersAndItsCureAndVersionsCompare() throws Exception {
        open();
        set("rule", "spread Home");
        page.reload();
        button("Versions").click();
        role(AriaRole.TEXTBOX, "Name of this version").fill("First try");
        button("Keep").click();
        see("Nobody is in another team.");

        person("Ann").click();
        assertThat(page.locator(".facts")).containsText("WishesBo (teammate)Wished for byCy (teammate)AvoidsFlo");
        assertThat(page.locator(".partner .name")).hasText("Di");
        scan();
        person("Ed").click();
        see("2 people are in another team");
        scan();
        button("Review").click();
        assertThat(role(AriaRole.GROUP, "Team 2").locator(".make-up .broken")).containsText("north 2");
        assertThat(role(AriaRole.GROUP, "Team 2").locator(".involved .name")).containsText(new String[] {"Di", "Ann"});
        button("Show who").last().click();
        assertThat(page.locator(".found .name")).containsText(new String[] {"Ann"});
        button("Hide who").click();
        scan();

        button("Versions").click();
        button("Use First try").click();
        seeTeam("Ann", "Bo", "Cy");
        role(AriaRole.TEXTBOX, "Find a person").fill("FLÖ");
        assertThat(page.locator(".team")).hasCount(1);
        page.keyboard().press("Enter");
        assertThat(person("Flo")).isFocused();
    }

    @Test
    void aStandingLimitOnMovesIsSetBesideTheWays() throws Exception {
        open();
        call("swap", "{'one':'Ann','other':'Di'}");
        call("publish", "{}");
        page.reload();
        button("See what moves would gain").click();
        page.getByText("Always allow some moves").click();
        role(AriaRole.TEXTBOX, "Most people to move").fill("2");
        page.keyboard().press("Enter");

        see("Moving at most 2");
        see("If people join or leave, tfp moves at most 2.");
        page.locator(".ways .offer").first().click();
        seeTeam("Ann", "Bo", "Cy");
    }

    @Test
    void twoTabsHoldTwoClassesAndPrintingShowsOnlyNamesUnlessAsked() throws Exception {
        open();
        Page first = page;
        try (Page second = first.context().browser().newPage()) {
            page = second;
            second.navigate(server.address() + "#classes");
            button("Open the example class").click();
            seeHeading("24 people in this class");
            page = first;
            first.reload();
            person("Ann").dragTo(person("Di"));
            seeTeam("Di", "Bo", "Cy");
            second.reload();
            assertThat(second.locator("h1")).hasText("24 people in this class");
        } finally {
            page = first;
        }

        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(page.locator(".printed")).isVisible();
        Assertions.assertThat(page.locator("body").innerText())
                .contains("Team 1\n", "Flo")
                .doesNotContain("ish", "atisfaction", "north", "/1");
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));
        goTo("Export");
        page.getByText("Print the steps as they look").click();
        goTo("Teams");
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(page.locator(".wishes").first()).isVisible();
    }

    private void open() throws Exception {
        upload("class", "class.csv", SURVEY);
        set("team-size", "3");
        finished("solve", "{}");
        page.navigate(server.address());
        seeHeading("Proven best");
    }

    private void name(String button, String name) {
        button(button).click();
        role(AriaRole.TEXTBOX, "Name").fill(name);
        page.keyboard().press("Enter");
        assertThat(page.locator("dialog")).hasCount(0);
    }

    private void seeNotice(String text) {
        assertThat(page.locator("#notice")).hasText(text);
    }
}

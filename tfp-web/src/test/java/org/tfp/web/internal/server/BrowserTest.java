package org.tfp.web.internal.server;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BrowserTest extends BrowserTestBase {
    private static final String SURVEY = """
            Name,Who would you like to work with?
            Ann,<b>
            <b>,Ann
            Cy,Dianna
            Diana,Cy
            Ed,Flo
            Flo,Ed
            """;
    private static final String ROSTER = """
            name,login_id,room
            Ann,ann1,x
            <b>,b1,y
            Cy,cy1,x
            Diana,di1,y
            Ed,ed1,x
            Flo,flo1,y
            """;

    @Test
    void goesFromAnUploadToACanvasFile() throws IOException {
        scan();
        drop("survey.csv", SURVEY);
        see("survey.csv");
        give("roster", "roster.csv", ROSTER);
        see("Who is meant?");
        scan();
        button("Dianna is Diana").click();
        seeHeading("6 people in this class");

        goTo("Next: rules");
        assertThat(page.getByLabel("A wish for everyone")).isChecked();
        page.getByLabel("At most").fill("2");
        page.keyboard().press("Enter");
        see("3 teams of 2");
        pick("Add a rule", "spread");
        pick("Column", "room");
        button("Add rule").click();
        see("Spread “room” evenly");
        button("Form teams").click();
        seeHeading("Proven best");
        seeTeam("Ann", "<b>");

        person("<b>").dragTo(person("Cy"));
        seeTeam("Ann", "Cy");
        see("Total satisfaction falls by 4.");
        see("Left with none of their wishes: <b>, Ann, Cy and Diana.");
        see("breaks the rule that room is spread evenly");
        see("would gain 2 in all");
        assertThat(page.locator("b")).hasCount(0);
        scan();
        button("Undo").click();
        seeHeading("Proven best");
        person("Ed").dragTo(role(AriaRole.HEADING, "Team 1"));
        seeTeam("Ann", "<b>", "Ed");
        page.keyboard().press("Control+z");
        seeTeam("Ann", "<b>");

        swapAndLockByKeyboard();
        button("Solve the rest again").click();
        see("No better teams exist for what you asked and locked.");
        seeTeam("Ann", "Diana");
        page.reload();
        seeHeading("Proven best");
        assertThat(button("Lock Team 1")).hasAttribute("aria-pressed", "true");

        restart();
        seeHeading("tfp has stopped");
        page.navigate(server.address());
        seeHeading("Proven best");
        seeTeam("Ann", "Diana");

        goTo("Class");
        give("survey", "empty.csv", "");
        see("empty.csv: the file is empty");
        scan();
        goTo("Picture");
        pick("Follow", "Ann");
        see("Ann wished for <b>.");
        assertThat(page.locator(".dot")).hasCount(6);
        assertThat(page.locator("b")).hasCount(0);
        goTo("Export");
        assertThat(download("Canvas file").lines())
                .hasSize(7)
                .startsWith("login_id,group_name")
                .contains("ann1,Team 1", "di1,Team 1", "b1,Team 2", "cy1,Team 2");
        assertThat(download("Page to print")).contains("&lt;b&gt;").doesNotContain("<b>");
    }

    @Test
    void showsTheBestSoFarWithItsGapAndStops() {
        give("class", "large.csv", MadeUpClass.ratings(120));
        goTo("Teams");
        button("Form teams").click();
        see("% of the best");
        assertThat(page.locator(".person")).hasCount(120);
        page.reload();
        button("Stop").click();

        seeHeading("The best found");
        see("% of the best");
        List<String> shown = page.locator(".name").allTextContents();
        page.reload();
        assertThat(page.locator(".name")).hasText(shown.toArray(String[]::new));
    }

    @Test
    void theExampleShowsConflictsTradeOffsAndWhyAndIsDeleted() throws IOException {
        button("Open the example class").click();
        seeHeading("24 people in this class");
        page.getByText("More ways to read the file").click();
        scan();
        goTo("Rules");
        for (String kind : List.of("together", "apart")) {
            pick("Add a rule", kind);
            pick("Person 1", "Ada Okafor");
            pick("Person 2", "Ben Ito");
            button("Add rule").click();
            see("Keep Ada Okafor and Ben Ito " + kind);
        }
        assertThat(page.getByText("In conflict")).hasCount(2);
        scan();
        button("Undo").click();
        button("Undo").click();
        assertThat(page.locator(".rules")).hasCount(0);

        button("Form teams").click();
        seeHeading("Proven best");
        button("Trade-offs").click();
        button("Find the trade-offs").click();
        page.getByText("1. Most stable").click();
        assertThat(page.locator(".points button").first()).hasAttribute("aria-pressed", "true");
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        scan();
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
        button("Ask why").click();
        pick("What if", "Ada Okafor");
        pick("and", "Ben Ito");
        pick("were", "together");
        button("Find out").click();
        see("Proven the best teams with them together.");
        scan();
        button("Use, and make it a rule").click();
        seeHeading("Proven best");
        goTo("Picture");
        assertThat(page.locator(".dot")).hasCount(24);
        scan();
        goTo("Export");
        String saved = download("Saved work");
        scan();

        page.onceDialog(Dialog::accept);
        button("Delete from this computer").click();
        see("Drop your survey here");
        assertThat(workFolder()).isEmptyDirectory();
        give("class", "work.tfp", saved);
        seeHeading("Proven best");
    }

    @Test
    void anUnclearColumnIsSettledFromItsList() {
        give("class", "unclear.csv", "Name,Purple\nAnn,Bo\nBo,Ann\nCy,Di\nDi,Cy\n");
        seeHeading("One thing to settle");

        pick("Purple is taken as", "avoid");

        seeHeading("4 people in this class");
        goTo("Rules");
        assertThat(page.getByLabel("Respect the avoid lists")).isChecked();
    }

    private void swapAndLockByKeyboard() {
        person("<b>").focus();
        press("Enter", "ArrowRight", "m");
        seeTeam("Cy", "Diana", "<b>");
        assertThat(person("<b>")).isFocused();
        press("Control+z");
        seeTeam("Ann", "<b>");
        press("Control+Shift+z");
        seeTeam("Cy", "Diana", "<b>");
        press("Control+z");
        seeTeam("Ann", "<b>");
        person("<b>").focus();
        press("Enter", "ArrowRight", "ArrowDown", "Enter");
        seeTeam("Ann", "Diana");
        assertThat(page.locator("#spoken")).containsText("Swapped <b> and Diana. Total satisfaction falls by 4.");
        assertThat(person("<b>")).isFocused();
        press("ArrowLeft", "Shift+L");
        assertThat(button("Lock Diana")).hasAttribute("aria-pressed", "true");
        press("Enter");
        see("Ann is locked.");
    }

    private void press(String... keys) {
        List.of(keys).forEach(page.keyboard()::press);
    }

    private void drop(String name, String content) {
        Object files = page.evaluateHandle(
                "([name, content]) => { const data = new DataTransfer(); data.items.add(new File([content], name)); return data; }",
                List.of(name, content));
        page.locator(".drop").dispatchEvent("drop", Map.of("dataTransfer", files));
    }
}

package org.tfp.web.internal.server;

import com.microsoft.playwright.options.AriaRole;
import org.junit.jupiter.api.Test;

/** The page's controls for who takes part, strict avoid lists and the rules on columns. */
class ReadingControlsTest extends BrowserTestBase {

    private static final String CLASS = """
            Name,Here,Home,Age,Cannot make,Avoid
            Ann,yes,north,9,Mon,Cy
            Bo,yes,north,10,Mon,
            Cy,yes,,9,Tue,
            Di,yes,,10,Tue,
            Ed,no,,12,Mon,
            Flo,yes,,12,Tue,
            """;

    @Test
    void eachControlReachesTheTeams() {
        give("class", "class.csv", CLASS);
        seeHeading("6 people in this class");
        page.getByText("Leave people out").click();
        pick("Keep only those with", "Here=yes");
        seeHeading("5 people in this class");
        pick("Leave out", "Flo");
        seeHeading("4 people in this class");
        scan();

        role(AriaRole.LINK, "Next: rules").click();
        page.getByText("Avoid lists must hold").click();
        see("Ann and Cy are apart");
        addRule("together-by", "Home", "Keep people with the same “Home” together");
        addRule("balance", "Age", "average “Age” is as near as can be");
        pick("Add a rule", "within");
        pick("Column", "Age");
        role(AriaRole.SPINBUTTON, "At most apart").fill("1");
        button("Add rule").click();
        see("Teammates differ by at most 1 in “Age”");
        addRule("busy", "Cannot make", "a time that nobody lists under “Cannot make”");
        button("Form teams").click();
        seeTeam("Ann", "Bo");
        see("Tue");
    }

    private void addRule(String kind, String column, String sentence) {
        pick("Add a rule", kind);
        pick("Column", column);
        button("Add rule").click();
        see(sentence);
    }
}

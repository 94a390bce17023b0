package org.tfp.web.internal.server;

import org.junit.jupiter.api.Test;

class EarlierTeamsBrowserTest extends BrowserTestBase {
    @Test
    void whatWasUnderstoodIsShownWhereTheFileWasAdded() {
        give("class", "four.csv", FOUR);
        seeHeading("4 people in this class");
        goTo("Rules");

        give("earlier", "pairs.csv", "Partner A,Partner B\nA,C\nB,D\n");

        see("pairs.csv: 1 round, 2 pairs, read as a pair on each row");
    }
}

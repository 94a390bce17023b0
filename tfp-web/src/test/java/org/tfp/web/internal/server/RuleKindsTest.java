package org.tfp.web.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.tfp.io.ReadOptions;
import org.tfp.io.reading.RuleSyntax;

/** The page writes its own sentences for each kind of rule, so its list is held to the reader's. */
class RuleKindsTest {

    // The page has a switch or a file for three of these, and "How firm" for prefer. Avoid lists come from the survey.
    private static final List<String> NOT_IN_THE_BUILDER =
            List.of("wishes-each", "new-teammates", "lock", "prefer", "avoid");

    @Test
    void thePageOffersEveryKindOfRuleAndNoOther() throws IOException {
        List<String> onThePage = new ArrayList<>(NOT_IN_THE_BUILDER);
        Pattern.compile("keyword: '([^']+)'")
                .matcher(Files.readString(Path.of("src/main/page/rules/kinds.js")))
                .results()
                .forEach(found -> onThePage.add(found.group(1)));

        assertThat(ReadOptions.ruleSyntax())
                .map(RuleSyntax::keyword)
                .as("give each spelling its entry in rules/kinds.js")
                .containsExactlyInAnyOrderElementsOf(onThePage);
    }
}

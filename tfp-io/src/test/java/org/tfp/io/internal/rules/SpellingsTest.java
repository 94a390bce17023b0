package org.tfp.io.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tfp.io.reading.RuleSyntax;
import org.tfp.problem.Request;
import org.tfp.problem.TeamRule;

class SpellingsTest {
    @Test
    void everyRuleAndRequestHasExactlyOneSpelling() {
        List<Class<?>> records = new ArrayList<>(List.of(TeamRule.class.getPermittedSubclasses()));
        records.addAll(List.of(Request.class.getPermittedSubclasses()));

        assertThat(Spellings.ALL)
                .<Class<?>>map(RuleSpelling::type)
                .as("write a RuleSpelling, and list it in Spellings.ALL")
                .containsExactlyInAnyOrderElementsOf(records);
        assertThat(Spellings.syntax()).map(RuleSyntax::keyword).doesNotHaveDuplicates();
    }
}

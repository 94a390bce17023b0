package org.tfp.io.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tfp.io.reading.RuleSyntax;
import org.tfp.problem.PlaceRule;
import org.tfp.problem.Request;
import org.tfp.problem.TeamRule;

class SpellingsTest {
    @Test
    void everyRuleAndRequestHasExactlyOneSpelling() {
        List<Class<?>> records = new ArrayList<>(List.of(TeamRule.class.getPermittedSubclasses()));
        records.remove(PlaceRule.class);
        records.addAll(List.of(PlaceRule.class.getPermittedSubclasses()));
        records.addAll(List.of(Request.class.getPermittedSubclasses()));

        assertThat(records)
                .as("write a RuleSpelling, and list it in Spellings.ALL")
                .allSatisfy(type -> assertThat(Spellings.ALL)
                        .filteredOn(spelling -> spelling.type().isAssignableFrom(type))
                        .hasSize(1));
        assertThat(Spellings.syntax()).map(RuleSyntax::keyword).doesNotHaveDuplicates();
    }
}

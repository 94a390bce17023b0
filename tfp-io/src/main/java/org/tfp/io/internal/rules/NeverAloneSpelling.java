package org.tfp.io.internal.rules;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.words.Words;
import org.tfp.problem.TeamRule;

/** {@code never-alone gender=F} */
final class NeverAloneSpelling extends RuleSpelling<TeamRule.NeverAlone> {

    NeverAloneSpelling() {
        super(
                TeamRule.NeverAlone.class,
                "never-alone",
                "COLUMN=VALUE",
                "No team has exactly one person with this value.");
    }

    @Override
    void parse(String text, RuleContext context) {
        RuleColumns.Trait trait = context.columns().trait(Words.tidy(text), "COLUMN=VALUE, such as gender=F");
        context.add(new TeamRule.NeverAlone(trait.name(), trait.holders()));
    }

    @Override
    void read(JsonValue json, RuleContext context) {
        json.allowOnly(List.of("type", "name", "members"));
        context.add(new TeamRule.NeverAlone(
                JsonNames.name(json), JsonNames.members(json.field("members"), context.cohort())));
    }

    @Override
    void write(TeamRule.NeverAlone rule, JsonGenerator json) throws IOException {
        json.writeStringField("name", rule.name());
        JsonNames.write(json, "members", rule.members());
    }
}

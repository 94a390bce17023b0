package org.tfp.io.internal.rules;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.words.CellValues;
import org.tfp.io.internal.words.Words;
import org.tfp.problem.TeamRule;

/** {@code spread major} */
final class SpreadSpelling extends RuleSpelling<TeamRule.Spread> {

    SpreadSpelling() {
        super(
                TeamRule.Spread.class,
                "spread",
                "COLUMN",
                "Share each value among the teams as evenly as its count allows.");
    }

    @Override
    void parse(String text, RuleContext context) {
        String column = Words.tidy(text);
        List<List<String>> values = CellValues.of(context.columns().values(column));
        Map<String, List<String>> groups = context.columns().groups(values);
        if (values.stream().anyMatch(own -> own.size() > 1)) {
            context.note("a cell with several values counts for each: " + Words.list(groups.keySet()));
        }
        context.add(new TeamRule.Spread(column, groups));
    }

    @Override
    void read(JsonValue json, RuleContext context) {
        json.allowOnly(List.of("type", "name", "groups"));
        context.add(
                new TeamRule.Spread(JsonNames.name(json), JsonNames.byLabel(json.field("groups"), context.cohort())));
    }

    @Override
    void write(TeamRule.Spread rule, JsonGenerator json) throws IOException {
        json.writeStringField("name", rule.name());
        JsonNames.write(json, "groups", rule.groups());
    }
}

package org.tfp.io.internal.rules;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.problem.TeamRule;

/** {@code within UTC offset:3} */
final class WithinSpelling extends RuleSpelling<TeamRule.Within> {

    WithinSpelling() {
        super(TeamRule.Within.class, "within", "COLUMN:D", "A team's highest value less its lowest is at most D.");
    }

    @Override
    void parse(String text, RuleContext context) {
        ColumnAndNumber given = ColumnAndNumber.parse(text)
                .orElseThrow(() -> context.error(
                        "how far apart teammates may be is missing or not a number; write COLUMN:D, such as age:2"));
        context.add(new TeamRule.Within(given.column(), context.columns().numbers(given.column()), given.number()));
    }

    @Override
    void read(JsonValue json, RuleContext context) {
        json.allowOnly(List.of("type", "name", "values", "width"));
        context.add(new TeamRule.Within(
                JsonNames.name(json),
                JsonNames.byPerson(json.field("values"), context.cohort(), JsonValue::number),
                json.field("width").number()));
    }

    @Override
    void write(TeamRule.Within rule, JsonGenerator json) throws IOException {
        json.writeStringField("name", rule.name());
        JsonNames.writeNumbers(json, "values", rule.values());
        json.writeNumberField("width", rule.width());
    }
}

package org.tfp.io.internal.rules;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.words.Words;
import org.tfp.problem.TeamRule;

/** {@code balance skill:0.5} */
final class BalanceSpelling extends RuleSpelling<TeamRule.Balance> {

    BalanceSpelling() {
        super(
                TeamRule.Balance.class,
                "balance",
                "COLUMN:TOLERANCE",
                "Every team's mean is within the tolerance of the class's.");
    }

    @Override
    void parse(String text, RuleContext context) {
        int colon = text.lastIndexOf(':');
        String tolerance = Words.tidy(text.substring(colon + 1)).replace(',', '.');
        if (colon < 1 || !tolerance.matches("-?(\\d{1,12}(\\.\\d{0,12})?|\\.\\d{1,12})")) {
            throw context.error("the tolerance is missing or not a number; write COLUMN:TOLERANCE, such as skill:0.5");
        }
        String column = Words.tidy(text.substring(0, colon));
        context.add(new TeamRule.Balance(column, context.columns().numbers(column), new BigDecimal(tolerance)));
    }

    @Override
    void read(JsonValue json, RuleContext context) {
        json.allowOnly(List.of("type", "name", "values", "tolerance"));
        Map<String, BigDecimal> values = JsonNames.byPerson(json.field("values"), context.cohort(), JsonValue::number);
        context.add(new TeamRule.Balance(
                JsonNames.name(json), values, json.field("tolerance").number()));
    }

    @Override
    void write(TeamRule.Balance rule, JsonGenerator json) throws IOException {
        json.writeStringField("name", rule.name());
        json.writeObjectFieldStart("values");
        for (Map.Entry<String, BigDecimal> value : rule.values().entrySet()) {
            json.writeNumberField(value.getKey(), value.getValue());
        }
        json.writeEndObject();
        json.writeNumberField("tolerance", rule.tolerance());
    }
}

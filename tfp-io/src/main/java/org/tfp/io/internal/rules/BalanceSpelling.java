package org.tfp.io.internal.rules;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.words.Words;
import org.tfp.problem.TeamMeans;
import org.tfp.problem.TeamRule;

/** {@code balance skill:0.5}, or {@code balance skill} for the least tolerance that can be found */
final class BalanceSpelling extends RuleSpelling<TeamRule.OfMeans> {

    private static final MathContext TWO_DIGITS_UP = new MathContext(2, RoundingMode.UP);
    private static final BigDecimal SHARE_OF_RANGE = new BigDecimal("0.1");

    BalanceSpelling() {
        super(
                TeamRule.OfMeans.class,
                "balance",
                "COLUMN[:TOLERANCE]",
                "Every team's mean is within the tolerance of the class's. With no scores it may be left out, for the least that is found.");
    }

    @Override
    void parse(String text, RuleContext context) {
        Optional<ColumnAndNumber> given = ColumnAndNumber.parse(text);
        if (given.isPresent()) {
            context.add(new TeamRule.Balance(
                    given.get().column(),
                    context.columns().numbers(given.get().column()),
                    given.get().number()));
            return;
        }
        String column = Words.tidy(text).replaceFirst(" ?:$", "");
        if (column.contains(":") && context.columns().headers(column).isEmpty()) {
            throw context.error("the tolerance is not a number; write COLUMN:TOLERANCE, such as skill:0.5");
        }
        Map<String, BigDecimal> values = context.columns().numbers(column);
        whyToleranceIsNeeded(context).ifPresent(why -> {
            String tolerance = suggestion(values, context);
            throw context.rewrite(
                    why,
                    "to keep every team's mean within " + tolerance + " of the class's",
                    "balance " + column + ":" + tolerance,
                    List.of());
        });
        context.add(new TeamRule.BestBalance(column, values));
    }

    @Override
    void read(JsonValue json, RuleContext context) {
        json.allowOnly(List.of("type", "name", "values", "tolerance"));
        Map<String, BigDecimal> values = JsonNames.byPerson(json.field("values"), context.cohort(), JsonValue::number);
        if (json.optional("tolerance").isPresent()) {
            context.add(new TeamRule.Balance(
                    JsonNames.name(json), values, json.field("tolerance").number()));
            return;
        }
        whyToleranceIsNeeded(context).ifPresent(why -> {
            throw json.error(why + "; add \"tolerance\": " + suggestion(values, context));
        });
        context.add(new TeamRule.BestBalance(JsonNames.name(json), values));
    }

    @Override
    void write(TeamRule.OfMeans rule, JsonGenerator json) throws IOException {
        json.writeStringField("name", rule.name());
        JsonNames.writeNumbers(json, "values", rule.values());
        if (rule instanceof TeamRule.Balance balance) {
            json.writeNumberField("tolerance", balance.tolerance());
        }
    }

    private static Optional<String> whyToleranceIsNeeded(RuleContext context) {
        if (context.isPreferring()) {
            return Optional.of("a request needs a tolerance, to tell which teams miss it");
        }
        return context.bare().scores().areAllZero() && context.bare().places().lowestRank() == 0
                ? Optional.empty()
                : Optional.of(
                        "a tolerance is needed, since the closest balance would leave no room for people's wishes");
    }

    /** One that some teams of these sizes are known to keep, and wide enough to leave a choice of teams. */
    private static String suggestion(Map<String, BigDecimal> values, RuleContext context) {
        TeamMeans means = new TeamMeans(context.bare(), values);
        BigDecimal range = values.isEmpty()
                ? BigDecimal.ZERO
                : Collections.max(values.values()).subtract(Collections.min(values.values()));
        return means.tolerance(means.dealt())
                .max(range.multiply(SHARE_OF_RANGE))
                .round(TWO_DIGITS_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}

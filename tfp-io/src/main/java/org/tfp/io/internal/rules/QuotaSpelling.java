package org.tfp.io.internal.rules;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.words.Words;
import org.tfp.problem.Instance;
import org.tfp.problem.TeamRule;

/** {@code require role=lead:1..2} */
final class QuotaSpelling extends RuleSpelling<TeamRule.Quota> {

    QuotaSpelling() {
        super(
                TeamRule.Quota.class,
                "require",
                "COLUMN=VALUE:MIN..MAX",
                "Every team has MIN to MAX people with this value.");
    }

    @Override
    void parse(String text, RuleContext context) {
        String form = "COLUMN=VALUE:MIN..MAX, such as role=lead:1..2";
        Matcher range = Pattern.compile("(.*): ?(\\d{1,9})? ?(\\.\\.|…|-)? ?(\\d{1,9})?")
                .matcher(Words.tidy(text));
        if (!range.matches()
                || (range.group(2) == null && range.group(4) == null)
                || (range.group(3) == null && range.group(4) != null)
                || ("-".equals(range.group(3)) && (range.group(2) == null || range.group(4) == null))) {
            throw context.error("the range is missing or unclear; write " + form);
        }
        RuleColumns.Trait trait = context.columns().trait(range.group(1), form);
        int least = range.group(2) == null ? 0 : Integer.parseInt(range.group(2));
        int most = range.group(3) == null
                ? least
                : range.group(4) == null ? Math.max(least, Instance.MAX_PEOPLE) : Integer.parseInt(range.group(4));
        context.add(new TeamRule.Quota(trait.name(), trait.holders(), least, most));
    }

    @Override
    void read(JsonValue json, RuleContext context) {
        json.allowOnly(List.of("type", "name", "members", "quota", "cap"));
        int quota = json.optional("quota").map(value -> value.whole(0)).orElse(0);
        int cap = json.optional("cap").map(value -> value.whole(0)).orElse(Math.max(quota, Instance.MAX_PEOPLE));
        context.add(new TeamRule.Quota(
                JsonNames.name(json), JsonNames.members(json.field("members"), context.cohort()), quota, cap));
    }

    @Override
    void write(TeamRule.Quota rule, JsonGenerator json) throws IOException {
        json.writeStringField("name", rule.name());
        JsonNames.write(json, "members", rule.members());
        json.writeNumberField("quota", rule.quota());
        json.writeNumberField("cap", rule.cap());
    }
}

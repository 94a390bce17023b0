package org.tfp.io.internal.rules;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;
import org.tfp.problem.TeamRule;

/** {@code together-by Household} */
final class TogetherBySpelling extends RuleSpelling<TeamRule.TogetherBy> {

    TogetherBySpelling() {
        super(
                TeamRule.TogetherBy.class,
                "together-by",
                "COLUMN",
                "People with one value share a team. A blank is free.");
    }

    @Override
    void parse(String text, RuleContext context) {
        String column = Words.tidy(text);
        List<String> cells = context.columns().cells(context.columns().header(column));
        // Those who wrote "none" are no household.
        Map<String, List<String>> groups = context.columns()
                .groups(cells.stream()
                        .map(cell -> Words.key(cell).isEmpty()
                                        || Vocabulary.of("nobody").has(cell)
                                ? List.<String>of()
                                : List.of(Words.tidy(cell)))
                        .toList());
        groups.values().removeIf(group -> group.size() < 2);
        context.note("keeping " + Words.count(groups.size(), "group") + " together"
                + (groups.isEmpty() ? "" : ": " + Words.list(groups.keySet())));
        context.add(new TeamRule.TogetherBy(column, groups));
    }

    @Override
    void read(JsonValue json, RuleContext context) {
        json.allowOnly(List.of("type", "name", "groups"));
        context.add(new TeamRule.TogetherBy(
                JsonNames.name(json), JsonNames.byLabel(json.field("groups"), context.cohort())));
    }

    @Override
    void write(TeamRule.TogetherBy rule, JsonGenerator json) throws IOException {
        json.writeStringField("name", rule.name());
        JsonNames.write(json, "groups", rule.groups());
    }
}

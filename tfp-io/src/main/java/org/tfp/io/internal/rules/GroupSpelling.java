package org.tfp.io.internal.rules;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.words.Words;
import org.tfp.problem.TeamRule;

/** {@code together Ann, Bo} and {@code apart Ann, Bo} */
final class GroupSpelling<T extends TeamRule> extends RuleSpelling<T> {
    private final Function<List<String>, T> rule;
    private final Function<T, List<String>> members;

    private GroupSpelling(
            Class<T> type,
            String keyword,
            String meaning,
            Function<List<String>, T> rule,
            Function<T, List<String>> members) {
        super(type, keyword, "A,B", meaning);
        this.rule = rule;
        this.members = members;
    }

    static GroupSpelling<TeamRule.Together> together() {
        return new GroupSpelling<>(
                TeamRule.Together.class,
                "together",
                "These people share a team.",
                TeamRule.Together::new,
                TeamRule.Together::members);
    }

    static GroupSpelling<TeamRule.Apart> apart() {
        return new GroupSpelling<>(
                TeamRule.Apart.class,
                "apart",
                "No two of these people share a team.",
                TeamRule.Apart::new,
                TeamRule.Apart::members);
    }

    @Override
    void parse(String text, RuleContext context) {
        List<String> people = context.people(text);
        if (people.size() < 2) {
            throw context.error(
                    "this names " + Words.count(people.size(), "person") + "; name two or more, with commas between");
        }
        List<String> present = context.takingPart(people);
        if (present.size() > 1) {
            context.add(rule.apply(present));
        }
    }

    @Override
    void read(JsonValue json, RuleContext context) {
        json.allowOnly(List.of("type", "members"));
        List<String> people = JsonNames.members(json.field("members"), context.cohort());
        // The rule lapses when too few of its people are still on the roster.
        if (people.size() > 1 || json.field("members").items().size() == people.size()) {
            context.add(rule.apply(people));
        }
    }

    @Override
    void write(T group, JsonGenerator json) throws IOException {
        JsonNames.write(json, "members", members.apply(group));
    }
}

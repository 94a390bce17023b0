package org.tfp.io.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.TeamRule;

/** Reads the "characteristics" and "rules" of a JSON instance. Anyone who is not on the roster drops out of them. */
final class JsonRules {
    private static final String TYPES = "require, spread, never-alone, balance, together or apart";

    private final Cohort cohort;

    JsonRules(Cohort cohort) {
        this.cohort = cohort;
    }

    List<TeamRule> read(JsonValue root) {
        List<TeamRule> rules = new ArrayList<>();
        for (String field : List.of("characteristics", "rules")) {
            for (JsonValue rule : root.optional(field).map(JsonValue::items).orElse(List.of())) {
                try {
                    rule(
                                    rule,
                                    field.equals("rules")
                                            ? Words.key(rule.field("type").text())
                                            : "require")
                            .ifPresent(rules::add);
                } catch (InvalidProblemException e) {
                    throw rule.error(Words.printable(String.valueOf(e.getMessage())));
                }
            }
        }
        return rules;
    }

    private Optional<TeamRule> rule(JsonValue rule, String type) {
        return switch (type) {
            case "require" -> Optional.of(quota(rule));
            case "spread" -> Optional.of(spread(rule));
            case "balance" -> Optional.of(balance(rule));
            case "neveralone" -> {
                rule.allowOnly(List.of("type", "name", "members"));
                yield Optional.of(new TeamRule.NeverAlone(name(rule), members(rule.field("members"))));
            }
            case "together", "apart" -> {
                rule.allowOnly(List.of("type", "members"));
                List<String> members = members(rule.field("members"));
                if (members.size() < 2 && rule.field("members").items().size() > members.size()) {
                    yield Optional.empty();
                }
                yield Optional.of(type.equals("apart") ? new TeamRule.Apart(members) : new TeamRule.Together(members));
            }
            default ->
                throw rule.field("type")
                        .error(Words.quote(rule.field("type").text()) + " is not a kind of rule; use " + TYPES);
        };
    }

    private TeamRule quota(JsonValue rule) {
        rule.allowOnly(List.of("type", "name", "members", "quota", "cap"));
        int quota = rule.optional("quota").map(value -> value.whole(0)).orElse(0);
        int cap = rule.optional("cap").map(value -> value.whole(0)).orElse(Math.max(quota, Instance.MAX_PEOPLE));
        return new TeamRule.Quota(name(rule), members(rule.field("members")), quota, cap);
    }

    private TeamRule spread(JsonValue rule) {
        rule.allowOnly(List.of("type", "name", "groups"));
        Map<String, List<String>> groups = new LinkedHashMap<>();
        rule.field("groups").fields().forEach((value, members) -> groups.put(value, members(members)));
        return new TeamRule.Spread(name(rule), groups);
    }

    private TeamRule balance(JsonValue rule) {
        rule.allowOnly(List.of("type", "name", "values", "tolerance"));
        Map<String, BigDecimal> values = new LinkedHashMap<>();
        rule.field("values").fields().forEach((name, value) -> {
            int person = person(name, value);
            if (person < cohort.size() && !value.isNull() && values.put(cohort.name(person), value.number()) != null) {
                throw value.error(Words.quote(name) + " has a value already; list each person once");
            }
        });
        return new TeamRule.Balance(name(rule), values, rule.field("tolerance").number());
    }

    private static String name(JsonValue rule) {
        return Words.tidy(rule.field("name").text());
    }

    private List<String> members(JsonValue list) {
        List<String> members = new ArrayList<>();
        for (JsonValue item : list.items()) {
            int person = person(item.text(), item);
            if (person < cohort.size()) {
                members.add(cohort.name(person));
            }
        }
        return members;
    }

    private int person(String name, JsonValue place) {
        int person = cohort.find(name);
        if (person < 0) {
            throw place.error(cohort.whyUnknown(name) + "; use a name from \"people\"");
        }
        return person;
    }
}

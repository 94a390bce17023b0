package org.tfp.io.internal.rules;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.places.PlaceList;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;

/** People and places in JSON. Anyone who is not on the roster drops out. */
public final class JsonNames {
    private JsonNames() {}

    public static void write(JsonGenerator json, String field, List<String> names) throws IOException {
        json.writeFieldName(field);
        json.writeArray(names.toArray(String[]::new), 0, names.size());
    }

    public static void writeTeams(JsonGenerator json, String field, List<List<String>> teams) throws IOException {
        json.writeArrayFieldStart(field);
        for (List<String> team : teams) {
            json.writeArray(team.toArray(String[]::new), 0, team.size());
        }
        json.writeEndArray();
    }

    static void write(JsonGenerator json, String field, Map<String, List<String>> lists) throws IOException {
        json.writeObjectFieldStart(field);
        for (Map.Entry<String, List<String>> list : lists.entrySet()) {
            write(json, list.getKey(), list.getValue());
        }
        json.writeEndObject();
    }

    public static void writeNumbers(JsonGenerator json, String field, Map<String, BigDecimal> values)
            throws IOException {
        json.writeObjectFieldStart(field);
        for (Map.Entry<String, BigDecimal> value : values.entrySet()) {
            json.writeNumberField(value.getKey(), value.getValue());
        }
        json.writeEndObject();
    }

    /** What messages call the rule's characteristic. */
    static String name(JsonValue rule) {
        return Words.tidy(rule.field("name").text());
    }

    public static List<String> members(JsonValue list, Cohort cohort) {
        return list.items().stream()
                .flatMap(item -> member(item, cohort).stream())
                .toList();
    }

    static Optional<String> member(JsonValue name, Cohort cohort) {
        return Optional.of(person(name.text(), name, cohort))
                .filter(person -> person < cohort.size())
                .map(cohort::name);
    }

    /** An object with a list of people under each label. */
    static Map<String, List<String>> byLabel(JsonValue object, Cohort cohort) {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        object.fields().forEach((label, members) -> groups.put(label, members(members, cohort)));
        return groups;
    }

    /** An object with a value under each person's name. A null is no value. */
    public static <V> Map<String, V> byPerson(JsonValue object, Cohort cohort, Function<JsonValue, V> read) {
        Map<String, V> values = new LinkedHashMap<>();
        object.fields().forEach((name, value) -> {
            int person = person(name, value, cohort);
            if (person < cohort.size()
                    && !value.isNull()
                    && values.put(cohort.name(person), read.apply(value)) != null) {
                throw value.error(Words.quote(name) + " has a value already; list each person once");
            }
        });
        return values;
    }

    /** The place of this name, which stands at or over {@code where}. */
    public static String place(String name, JsonValue where, PlaceList places) {
        return places.named(Words.tidy(name))
                .orElseThrow(() -> where.error(
                        places.isEmpty()
                                ? "there are no places; list them under \"places\""
                                : places.whyUnknown(name) + "; correct or remove the name"));
    }

    private static int person(String name, JsonValue place, Cohort cohort) {
        int person = cohort.find(name);
        if (person < 0) {
            throw place.error(
                    Words.quote(name) + (person == Names.SEVERAL ? " matches several people" : " matches nobody")
                            + new Names(cohort.people()).suggestion(name) + "; use a name from \"people\"");
        }
        return person;
    }
}

package org.tfp.io.internal.rules;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.io.internal.words.CellValues;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;
import org.tfp.problem.PlaceRule;

/** {@code match Language} */
final class MatchSpelling extends RuleSpelling<PlaceRule.Match> {
    MatchSpelling() {
        super(
                PlaceRule.Match.class,
                "match",
                "COLUMN",
                "Everyone shares a value of this column with their place. A blank on either side fits.");
    }

    @Override
    void parse(String text, RuleContext context) {
        String column = Words.tidy(text);
        List<String> ofPlaces = context.placeCells(column);
        List<String> ofPeople = context.columns().cells(context.columns().header(column));
        // Split as one column, since "French" on one side shows that "English, French" on the other is two values.
        Map<String, String> spellings = new HashMap<>();
        List<List<String>> values = CellValues.of(Stream.concat(ofPlaces.stream(), ofPeople.stream())
                        .map(cell -> NumberCells.isBlank(cell)
                                        || Vocabulary.of("anything").has(cell)
                                ? ""
                                : cell)
                        .toList())
                .stream()
                .map(own -> own.stream()
                        .map(value -> spellings.computeIfAbsent(CellValues.key(value), key -> value))
                        .distinct()
                        .toList())
                .toList();
        Map<String, List<String>> places = filled(context.places().names(), values.subList(0, ofPlaces.size()));
        Map<String, List<String>> people =
                filled(context.cohort().people(), values.subList(ofPlaces.size(), values.size()));
        Set<String> unmet = new LinkedHashSet<>();
        people.values().forEach(unmet::addAll);
        places.values().forEach(there -> there.forEach(unmet::remove));
        if (!unmet.isEmpty()) {
            context.note("no place has " + Words.list(unmet));
        }
        context.add(new PlaceRule.Match(column, people, places));
    }

    @Override
    void read(JsonValue json, RuleContext context) {
        json.allowOnly(List.of("type", "name", "people", "places"));
        Map<String, List<String>> places = new LinkedHashMap<>();
        json.field("places")
                .fields()
                .forEach((name, own) -> places.put(JsonNames.place(name, own, context.places()), texts(own)));
        places.keySet().removeIf(context.places()::isClosed);
        context.add(new PlaceRule.Match(
                JsonNames.name(json),
                JsonNames.byPerson(json.field("people"), context.cohort(), MatchSpelling::texts),
                places));
    }

    @Override
    void write(PlaceRule.Match rule, JsonGenerator json) throws IOException {
        json.writeStringField("name", rule.name());
        JsonNames.write(json, "people", rule.ofPeople());
        JsonNames.write(json, "places", rule.ofPlaces());
    }

    private static Map<String, List<String>> filled(List<String> owners, List<List<String>> values) {
        Map<String, List<String>> filled = new LinkedHashMap<>();
        IntStream.range(0, values.size())
                .filter(at -> !values.get(at).isEmpty())
                .forEach(at -> filled.put(owners.get(at), values.get(at)));
        return filled;
    }

    private static List<String> texts(JsonValue own) {
        return (own.isList() ? own.items() : List.of(own))
                .stream().map(JsonValue::text).toList();
    }
}

package org.tfp.io.internal.rules;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.io.internal.words.CellValues;
import org.tfp.io.internal.words.Words;
import org.tfp.problem.PlaceRule;

/** {@code place-limit Supervisor:2}, or {@code place-limit Supervisor:Load} with the limits in another column */
final class PlaceLimitSpelling extends RuleSpelling<PlaceRule.Limit> {
    private static final Pattern WHOLE = Pattern.compile("(\\d{1,6})([.,]0+)?");

    PlaceLimitSpelling() {
        super(
                PlaceRule.Limit.class,
                "place-limit",
                "COLUMN:K",
                "The places with one value of this column host at most K teams together. K is a number, or another column.");
    }

    @Override
    void parse(String text, RuleContext context) {
        int colon = text.lastIndexOf(':');
        String limit = Words.tidy(text.substring(colon + 1));
        if (colon < 1 || (!WHOLE.matcher(limit).matches() && !Words.hasLetter(limit))) {
            throw context.error(
                    "the limit is missing or unclear; write COLUMN:K, such as Supervisor:2 or Supervisor:Load");
        }
        String column = Words.tidy(text.substring(0, colon));
        List<List<String>> values = CellValues.of(context.placeCells(column).stream()
                .map(cell -> NumberCells.isBlank(cell) ? "" : cell)
                .toList());
        List<String> limits =
                Words.hasLetter(limit) ? context.placeCells(limit) : Collections.nCopies(values.size(), limit);
        Map<String, String> spellings = new HashMap<>();
        Map<String, List<Integer>> byValue = new LinkedHashMap<>();
        for (int place = 0; place < values.size(); place++) {
            for (String value : values.get(place)) {
                String spelling = spellings.computeIfAbsent(CellValues.key(value), key -> value);
                byValue.computeIfAbsent(spelling, key -> new ArrayList<>()).add(place);
            }
        }
        List<PlaceRule.Limit.Group> groups = new ArrayList<>();
        byValue.forEach((value, places) -> {
            // Where two supervise one place, its cell may hold the limit of either.
            List<Integer> own = places.stream()
                    .filter(place -> values.get(place).size() == 1)
                    .toList();
            List<String> names =
                    places.stream().map(context.places().names()::get).toList();
            limitOf(
                            value,
                            (own.isEmpty() ? places : own)
                                    .stream().map(limits::get).toList(),
                            context)
                    .ifPresentOrElse(
                            teams -> groups.add(new PlaceRule.Limit.Group(value, names, teams)),
                            () -> context.note("no limit is given for " + Words.quote(value)));
        });
        context.add(new PlaceRule.Limit(column, groups));
    }

    @Override
    void read(JsonValue json, RuleContext context) {
        json.allowOnly(List.of("type", "name", "groups"));
        List<PlaceRule.Limit.Group> groups = new ArrayList<>();
        for (JsonValue group : json.field("groups").items()) {
            group.allowOnly(List.of("value", "places", "teams"));
            List<String> places = group.field("places").items().stream()
                    .map(place -> JsonNames.place(place.text(), place, context.places()))
                    .filter(place -> !context.places().isClosed(place))
                    .toList();
            groups.add(new PlaceRule.Limit.Group(
                    group.field("value").text(), places, group.field("teams").whole(0)));
        }
        context.add(new PlaceRule.Limit(JsonNames.name(json), groups));
    }

    @Override
    void write(PlaceRule.Limit rule, JsonGenerator json) throws IOException {
        json.writeStringField("name", rule.name());
        json.writeArrayFieldStart("groups");
        for (PlaceRule.Limit.Group group : rule.groups()) {
            json.writeStartObject();
            json.writeStringField("value", group.value());
            JsonNames.write(json, "places", group.places());
            json.writeNumberField("teams", group.teams());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** The limit need be written only once for each value. */
    private static Optional<Integer> limitOf(String value, List<String> cells, RuleContext context) {
        Set<Integer> limits = new TreeSet<>();
        for (String cell : cells) {
            Matcher whole = WHOLE.matcher(cell);
            if (whole.matches()) {
                limits.add(Integer.parseInt(whole.group(1)));
            } else if (!NumberCells.isBlank(cell)) {
                throw context.error(context.places().source() + ": the limit for " + Words.quote(value) + " is "
                        + Words.quote(cell) + "; write a whole number, or leave the cell blank");
            }
        }
        if (limits.size() > 1) {
            throw context.error(
                    context.places().source() + ": the rows of " + Words.quote(value) + " give different limits, "
                            + limits.stream().map(String::valueOf).collect(Collectors.joining(" and ")) + "; give one");
        }
        return limits.stream().findFirst();
    }
}

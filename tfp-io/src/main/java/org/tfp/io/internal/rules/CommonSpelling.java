package org.tfp.io.internal.rules;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.io.internal.words.NameList;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;
import org.tfp.problem.TeamRule;

/** {@code common Section}, {@code common Free on:2} or {@code common Choice 1+Choice 2} */
final class CommonSpelling extends RuleSpelling<TeamRule.Common> {

    CommonSpelling() {
        super(
                TeamRule.Common.class,
                "common",
                "COLUMN[:K]",
                "The members of a team share at least K values of the column (default 1).");
    }

    @Override
    void parse(String text, RuleContext context) {
        String whole = Words.tidy(text);
        Matcher counted = Pattern.compile("(.+?) ?: ?(-?\\d{1,6})").matcher(whole);
        // "Free at 10:00" is a header, not a count.
        boolean hasCount = counted.matches()
                && context.cohort().attributes().headers().stream()
                        .noneMatch(header -> Words.fold(header).endsWith(Words.fold(whole)));
        String name = hasCount ? counted.group(1) : whole;
        List<String> headers = context.columns().headers(name);
        boolean pooled = headers.isEmpty();
        if (headers.size() > 1) {
            context.note("using the columns " + Words.list(headers));
        } else {
            headers = (pooled ? Stream.of(name.split("\\+", -1)) : Stream.of(name))
                    .map(context.columns()::header)
                    .toList();
        }
        Map<String, List<String>> values = new LinkedHashMap<>();
        Map<String, String> spellings = new HashMap<>();
        boolean topicEach = headers.size() > 1
                && (headers.stream().allMatch(NumberCells::isNumber)
                        || headers.stream()
                                .allMatch(header -> isTicks(context.columns().cells(header))));
        for (String header : headers) {
            String label = headers.size() == 1 || (pooled && !topicEach) ? "" : label(header, name);
            addValues(header, label, context, spellings, values);
        }
        List<String> blank = context.cohort().people().stream()
                .filter(person -> !values.containsKey(person))
                .toList();
        if (!blank.isEmpty()) {
            context.note("no value is given for " + Words.count(blank.size(), "person") + ", taken to fit anywhere: "
                    + Words.list(blank));
        }
        values.replaceAll((person, own) -> own.stream().distinct().toList());
        context.add(new TeamRule.Common(name, values, hasCount ? Integer.parseInt(counted.group(2)) : 1));
    }

    @Override
    void read(JsonValue json, RuleContext context) {
        json.allowOnly(List.of("type", "name", "values", "least"));
        Map<String, List<String>> values = JsonNames.byPerson(
                json.field("values"), context.cohort(), own -> (own.isList() ? own.items() : List.of(own))
                        .stream().map(JsonValue::text).toList());
        context.add(new TeamRule.Common(
                JsonNames.name(json),
                values,
                json.optional("least").map(value -> value.whole(1)).orElse(1)));
    }

    @Override
    void write(TeamRule.Common rule, JsonGenerator json) throws IOException {
        json.writeStringField("name", rule.name());
        JsonNames.write(json, "values", rule.values());
        json.writeNumberField("least", rule.least());
    }

    /** Adds one column's values, each after the label that tells this column from the others. */
    private static void addValues(
            String header,
            String label,
            RuleContext context,
            Map<String, String> spellings,
            Map<String, List<String>> values) {
        List<String> cells = context.columns().cells(header);
        // With a column for each time, two people who both say "no" share nothing.
        boolean ticks = !label.isEmpty() && (NumberCells.isNumber(header) || isTicks(cells));
        for (int person = 0; person < cells.size(); person++) {
            String cell = cells.get(person);
            boolean none = Words.key(cell).isEmpty()
                    || Words.fold(cell).equals("n/a")
                    || (label.isEmpty()
                            ? Vocabulary.of("anything").has(cell)
                            : NumberCells.isBlank(cell)
                                    || (ticks && Vocabulary.of("no").has(cell)));
            for (String value : none ? List.<String>of() : NameList.values(cell)) {
                String shown = ticks ? label : Words.tidy(label + " " + value);
                String spelling =
                        spellings.computeIfAbsent(ticks ? header : label + "\n" + RuleColumns.key(value), key -> shown);
                values.computeIfAbsent(context.cohort().name(person), key -> new ArrayList<>())
                        .add(spelling);
            }
        }
    }

    private static boolean isTicks(List<String> cells) {
        return cells.stream().allMatch(cell -> cell.isEmpty() || Words.isYesOrNo(cell));
    }

    /** What the header adds to the words that picked it: "Monday", for "Free on Monday". */
    private static String label(String header, String name) {
        String rest = header.endsWith("]") && header.contains("[")
                ? header.substring(header.lastIndexOf('[') + 1, header.length() - 1)
                : header.regionMatches(true, 0, name, 0, name.length())
                        ? header.substring(name.length()).replaceFirst("^[\\s:?-]+", "")
                        : "";
        return Words.hasLetter(rest) ? rest : header;
    }
}

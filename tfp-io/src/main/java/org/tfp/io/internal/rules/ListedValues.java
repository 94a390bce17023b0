package org.tfp.io.internal.rules;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.io.internal.words.CellValues;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.NameList;
import org.tfp.io.internal.words.TimeSense;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;

/**
 * What each person lists under {@code COLUMN[:K]}: in one column, in those that share some words, or in several joined
 * by {@code +}.
 *
 * @param values by person, for those who list any
 */
record ListedValues(String name, List<String> headers, Map<String, List<String>> values, int least) {

    /** {@code sense} is what a listed value means: a tick under "Monday" lists Monday either way, but "busy" does not. */
    static ListedValues parse(String text, TimeSense sense, RuleContext context) {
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
        // "am" under Monday is another time than "am" under Tuesday, while "Busy 1" and "Busy 2" are one list.
        boolean oneList = sense == TimeSense.BUSY
                ? headers.stream().allMatch(header -> Headers.ordinal(header) > 0 && !header.contains("["))
                        && headers.stream().map(Headers::stem).distinct().count() == 1
                : pooled;
        for (String header : headers) {
            String label = headers.size() == 1 || (oneList && !topicEach) ? "" : label(header, name);
            List<String> cells = context.columns().cells(header);
            // With a column for each time, two people who both say "no" share nothing.
            boolean ticks = !label.isEmpty() && (NumberCells.isNumber(header) || isTicks(cells));
            for (int person = 0; person < cells.size(); person++) {
                String cell = cells.get(person);
                for (String value : listsNothing(cell, !label.isEmpty(), ticks, sense)
                        ? List.<String>of()
                        : NameList.values(cell)) {
                    String shown = ticks ? label : Words.tidy(label + " " + value);
                    String spelling = spellings.computeIfAbsent(
                            ticks ? header : label + "\n" + CellValues.key(value), key -> shown);
                    values.computeIfAbsent(context.cohort().name(person), key -> new ArrayList<>())
                            .add(spelling);
                }
            }
        }
        values.replaceAll((person, own) -> own.stream().distinct().toList());
        return new ListedValues(name, headers, values, hasCount ? Integer.parseInt(counted.group(2)) : 1);
    }

    static ListedValues read(JsonValue json, RuleContext context) {
        json.allowOnly(List.of("type", "name", "values", "least"));
        Map<String, List<String>> values = JsonNames.byPerson(
                json.field("values"), context.cohort(), own -> (own.isList() ? own.items() : List.of(own))
                        .stream().map(JsonValue::text).toList());
        return new ListedValues(
                JsonNames.name(json),
                List.of(),
                values,
                json.optional("least").map(value -> value.whole(1)).orElse(1));
    }

    static void write(String name, Map<String, List<String>> values, int least, JsonGenerator json) throws IOException {
        json.writeStringField("name", name);
        JsonNames.write(json, "values", values);
        json.writeNumberField("least", least);
    }

    /** The first header that says this of its times, unless the options vouch for it or its cells say "free" and "busy". */
    Optional<String> headerSaying(TimeSense sense, RuleContext context) {
        return headers.stream()
                .filter(header ->
                        TimeSense.of(header) == sense && !context.columns().isVouchedFor(header))
                .filter(header -> headers.size() == 1
                        || context.columns().cells(header).stream()
                                .noneMatch(cell -> Words.isYesOrNo(cell) && TimeSense.of(cell) != TimeSense.UNSAID))
                .findFirst();
    }

    private static boolean listsNothing(String cell, boolean labelled, boolean ticks, TimeSense sense) {
        if (Words.key(cell).isEmpty() || Words.fold(cell).equals("n/a") || (labelled && NumberCells.isBlank(cell))) {
            return true;
        }
        boolean no = ticks && Vocabulary.of("no").has(cell);
        if (sense == TimeSense.BUSY) {
            return Vocabulary.of("never-busy").has(cell)
                    || Vocabulary.of("nobody").has(cell)
                    || (no && TimeSense.of(cell) != TimeSense.BUSY);
        }
        return labelled ? no : Vocabulary.of("anything").has(cell);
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

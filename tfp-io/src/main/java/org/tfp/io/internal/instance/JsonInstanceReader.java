package org.tfp.io.internal.instance;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tfp.io.internal.answers.Answers;
import org.tfp.io.internal.answers.Participation;
import org.tfp.io.internal.answers.ScoreSheet;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.settings.SizeChoice;
import org.tfp.io.internal.table.InputLimits;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.io.internal.table.SourceFile;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.ScoreKind;
import org.tfp.io.reading.Setting;
import org.tfp.problem.EmptySeat;
import org.tfp.problem.Instance;
import org.tfp.problem.Places;
import org.tfp.problem.Scores;

/** Reads the JSON instance format. */
final class JsonInstanceReader {
    private static final List<String> FIELDS = Stream.concat(
                    Stream.of(
                            "formatVersion",
                            "people",
                            "teamSize",
                            "teamSizes",
                            "teamCount",
                            "emptySeat",
                            "utilities",
                            "characteristics",
                            "rules",
                            "requests",
                            "start",
                            "startLabels",
                            "revise",
                            "maxMoves",
                            "without",
                            "remove",
                            "strictAvoid",
                            "wishLists",
                            "comment"),
                    JsonPlaces.FIELDS.stream())
            .toList();

    private final SourceFile source;
    private final Reading reading;
    private final List<long[]> rows = new ArrayList<>();
    private final List<String> rowPlaces = new ArrayList<>();
    private boolean hasUtilities;
    private boolean laterFormat;
    private boolean rounded;

    JsonInstanceReader(SourceFile source, Reading reading) {
        this.source = source;
        this.reading = reading;
    }

    Content read() {
        JsonValue root = JsonValue.parse(source, this::readField);
        checkLayout(root);
        root.checkFormatVersion();
        if (root.optional("people").isEmpty() && root.optional("teams").isPresent()) {
            throw root.error("this is a result, not an instance; give the file with the people and their scores");
        }
        root.allowOnly(FIELDS);
        List<String> people = people(root.field("people"));
        // A class with no scores says so by its rules or places; otherwise the scores were forgotten.
        boolean ruled = Stream.of("characteristics", "rules", "requests", "places")
                .anyMatch(field -> root.optional(field).isPresent());
        boolean scoreless = reading.options().isShape("none")
                || (ruled && !hasUtilities && root.optional("utilities").isEmpty());
        if (!hasUtilities && !scoreless) {
            throw root.error("\"utilities\" must be a list with a row of scores for each person; add it");
        }
        if (isOn(root, "strictAvoid")) {
            reading.add(Setting.STRICT_AVOID.to("true"));
        }
        for (Setting setting : List.of(Setting.WITHOUT, Setting.REMOVE)) {
            root.optional(setting.id())
                    .map(JsonValue::items)
                    .orElse(List.of())
                    .forEach(name -> reading.add(setting.to(name.text())));
        }
        Cohort cohort = new Cohort(people, false, source.name(), reading);
        Participation.settle(cohort, source.name(), reading);
        Answers answers = scoreless
                ? new Answers(
                        "a JSON instance with no scores",
                        cohort,
                        new ScoreSheet(cohort, source.name(), reading),
                        Answers.Kind.NONE)
                : new Answers(
                        "a JSON instance",
                        cohort,
                        sheet(people, cohort),
                        isOn(root, "wishLists") ? Answers.Kind.LISTS : Answers.Kind.UTILITIES);
        Places places = JsonPlaces.read(root, cohort, source.name(), reading);
        return new Content(
                places.isEmpty() ? answers : answers.with("a JSON instance with places", places),
                sizes(root),
                emptySeat(root),
                root);
    }

    /** Other programs write a class in JSON in many ways, and "expected an object" would help with none of them. */
    private void checkLayout(JsonValue root) {
        boolean ours = root.isObject()
                && (hasUtilities
                        || FIELDS.stream()
                                .anyMatch(field -> root.optional(field).isPresent())
                        || root.optional("teams").isPresent())
                && root.optional("people")
                        .filter(people -> people.isObject()
                                || (people.isList() && people.items().stream().anyMatch(JsonValue::isObject)))
                        .isEmpty();
        if (!ours) {
            throw root.error(
                    "this JSON is not laid out as tfp reads it. Two layouts work: a table (CSV or .xlsx) with a row for each person and columns such as Name, Wishes and Avoid; "
                            + "or a JSON instance, such as {\"people\": [\"Ann\", \"Bo\"], \"utilities\": [[0, 1], [1, 0]]}, with a row of scores for each person");
        }
    }

    private static boolean isOn(JsonValue root, String field) {
        return root.optional(field).filter(JsonValue::bool).isPresent();
    }

    private boolean readField(String field, JsonParser parser) throws IOException {
        if (field.equals("formatVersion") && parser.currentToken() == JsonToken.VALUE_NUMBER_INT) {
            // A later format may lay out its utilities otherwise, so leave them unread and let the version be refused.
            laterFormat = parser.getDoubleValue() > JsonValue.FORMAT_VERSION;
        }
        if (!field.equals("utilities") || parser.currentToken() != JsonToken.START_ARRAY) {
            return false;
        }
        hasUtilities = true;
        if (laterFormat) {
            parser.skipChildren();
            return true;
        }
        long[] row = new long[Instance.MAX_PEOPLE];
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            InputLimits.checkPeople(rows.size() + 1, source.name());
            rowPlaces.add(JsonValue.place(source.name(), parser) + ", utilities row " + (rows.size() + 1));
            if (parser.currentToken() != JsonToken.START_ARRAY) {
                throw new InputException(
                        rowPlaces.get(rows.size()) + ": expected a list of scores; write it as [0, 5, 3, ...]");
            }
            int length = 0;
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                InputLimits.checkPeople(length + 1, source.name());
                row[length] = score(parser, length);
                length++;
            }
            rows.add(Arrays.copyOf(row, length));
        }
        return true;
    }

    private long score(JsonParser parser, int column) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.VALUE_NUMBER_INT && parser.getTextLength() < 10) {
            return parser.getIntValue() * NumberCells.ONE;
        }
        if (token == JsonToken.VALUE_NULL || (column == rows.size() && token.isScalarValue())) {
            return NumberCells.BLANK;
        }
        if (token.isNumeric() && NumberCells.fits(parser.getDecimalValue())) {
            rounded |= NumberCells.needsRounding(parser.getDecimalValue());
            return NumberCells.millionths(parser.getDecimalValue());
        }
        throw new InputException(JsonValue.place(source.name(), parser) + ", utilities row " + (rows.size() + 1)
                + ", column " + (column + 1) + ": "
                + (token.isNumeric()
                        ? NumberCells.tooLarge(parser.getText())
                        : Words.quote(parser.getText())
                                + " is not a number; write a number without quotes, or null for a blank"));
    }

    private List<String> people(JsonValue list) {
        InputLimits.checkPeople(list.items().size(), source.name());
        Set<String> people = new LinkedHashSet<>();
        for (JsonValue item : list.items()) {
            String name = Words.tidy(item.text());
            if (name.isEmpty()) {
                throw item.error("the name is blank; give everyone a name");
            }
            if (!people.add(name)) {
                throw item.error("duplicate name " + Words.quote(name) + "; give each person a name of their own");
            }
        }
        if (people.isEmpty()) {
            throw list.error("there are no people; list their names");
        }
        return List.copyOf(people);
    }

    private ScoreSheet sheet(List<String> people, Cohort cohort) {
        if (rows.size() != people.size()) {
            throw new InputException(source.name() + ": utilities has " + Words.count(rows.size(), "row") + " for "
                    + Words.count(people.size(), "person") + "; give one row for each person");
        }
        int[] numbers = new int[people.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = cohort.matching().match(people.get(i));
        }
        ScoreSheet sheet = new ScoreSheet(cohort, source.name(), reading);
        boolean ranks = reading.options().scores() == ScoreKind.RANK;
        for (int rater = 0; rater < numbers.length; rater++) {
            long[] row = rows.get(rater);
            if (row.length != numbers.length) {
                throw new InputException(rowPlaces.get(rater) + ": the row of " + Words.quote(people.get(rater))
                        + " has " + Words.count(row.length, "score") + "; give one for each of the "
                        + Words.count(numbers.length, "person"));
            }
            for (int rated = 0; rated < row.length; rated++) {
                if (ranks && rated != rater && !sheet.isRank(row[rated])) {
                    String text = BigDecimal.valueOf(row[rated], Scores.MAX_DECIMALS)
                            .stripTrailingZeros()
                            .toPlainString();
                    throw sheet.notARank(rowPlaces.get(rater) + ", column " + (rated + 1), text);
                }
                sheet.set(numbers[rater], numbers[rated], row[rated]);
            }
        }
        if (rounded) {
            sheet.markRounded();
        }
        return sheet;
    }

    private static SizeChoice sizes(JsonValue root) {
        int count = root.optional("teamCount").map(value -> value.whole(1)).orElse(0);
        List<Integer> exact = root.optional("teamSizes").map(JsonValue::items).orElse(List.of()).stream()
                .map(size -> size.whole(1))
                .toList();
        Optional<JsonValue> size = root.optional("teamSize");
        if (size.isEmpty() || !size.get().isObject()) {
            return new SizeChoice(0, size.map(value -> value.whole(1)).orElse(0), count, exact);
        }
        size.get().allowOnly(List.of("min", "max"));
        return new SizeChoice(
                size.get().field("min").whole(1), size.get().field("max").whole(1), count, exact);
    }

    private static EmptySeat emptySeat(JsonValue root) {
        if (root.optional("emptySeat").isEmpty()) {
            return EmptySeat.AVERAGE;
        }
        JsonValue worth = root.field("emptySeat");
        return switch (Words.key(worth.text())) {
            case "average" -> EmptySeat.AVERAGE;
            case "zero" -> EmptySeat.ZERO;
            default -> throw worth.error(Words.quote(worth.text()) + " is not known; use \"average\" or \"zero\"");
        };
    }
}

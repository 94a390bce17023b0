package org.tfp.io.internal.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.table.CellTable;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.io.internal.words.CellValues;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.ColumnUse;
import org.tfp.io.reading.ColumnUse.Role;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Setting;
import org.tfp.problem.Scores;

/** The columns of the roster and the survey, as rules name them. */
final class RuleColumns {
    /** The people who have one value of a column. */
    record Trait(String name, List<String> holders) {}

    private static final Pattern TIME_ZONE =
            Pattern.compile("(?i)\\(?(?:UTC|GMT) ?(?:([-+−–]) ?(\\d{1,2})(?::(00|15|30|45))?)?(?:\\).*| \\(.*)?");

    private final Cohort cohort;
    private final Reading reading;
    private final Consumer<String> notes;
    private final Set<String> noted = new HashSet<>();

    RuleColumns(Cohort cohort, Reading reading, Consumer<String> notes) {
        this.cohort = cohort;
        this.reading = reading;
        this.notes = notes;
    }

    List<String> headers(String name) {
        return cohort.attributes().headersCalled(name);
    }

    /** The one header that the name means. */
    String header(String name) {
        List<String> headers = headers(name);
        if (headers.size() != 1) {
            List<String> known = headers.isEmpty() ? cohort.attributes().headers() : headers;
            String problem = "there is no column " + Words.quote(name)
                    + (known.isEmpty() ? "" : "; use one of " + Words.list(known));
            throw reading.roster() == null
                    ? new InputException(problem, Cure.of("to add a table that has it", Setting.ROSTER))
                    : new InputException(problem + ", or add it to the roster");
        }
        if (!Words.key(headers.get(0)).equals(Words.key(name))) {
            notes.accept("using the column " + Words.quote(headers.get(0)));
        }
        return headers.get(0);
    }

    /** Each person's cell under a header. */
    List<String> cells(String header) {
        return cohort.attributes().column(header).orElseThrow();
    }

    /** Each person's cell in the column of this name, with a note on who is blank. */
    List<String> values(String name) {
        String header = header(name);
        List<String> values = cells(header);
        List<String> blank = people(values, String::isEmpty);
        if (!blank.isEmpty() && noted.add(header)) {
            notes.accept(Words.quote(Words.key(header).equals(Words.key(name)) ? name : header) + " is blank for "
                    + Words.count(blank.size(), "person") + ", taken to have no such characteristic: "
                    + Words.list(blank));
        }
        return values;
    }

    /** Reads COLUMN=VALUE; {@code form} says how the whole rule is written. */
    Trait trait(String text, String form) {
        int equals = text.indexOf('=');
        if (equals < 1 || text.substring(equals + 1).isBlank()) {
            throw new InputException("a column and a value are needed; write " + form);
        }
        String column = text.substring(0, equals).strip();
        String value = text.substring(equals + 1).strip();
        List<String> values = values(column);
        BitSet having = CellValues.having(values, value);
        BitSet joining = CellValues.joining(values, value);
        joining.andNot(having);
        if (!having.isEmpty() && !joining.isEmpty()) {
            notes.accept("not counted as " + Words.quote(value) + ": "
                    + Words.list(
                            joining.stream().mapToObj(values::get).distinct().toList())
                    + "; if a cell holds several values, put a semicolon between them");
        }
        List<String> holders = (having.isEmpty() ? joining : having)
                .stream().mapToObj(cohort::name).toList();
        Set<String> present = new TreeSet<>(values);
        if (holders.isEmpty() && present.size() == 1 && !present.contains("")) {
            notes.accept("nobody has " + Words.quote(value) + ": everyone has " + Words.list(present));
        } else if (holders.isEmpty()) {
            List<String> offered = CellValues.distinct(values);
            throw new InputException("nobody has " + Words.quote(value) + " under " + Words.quote(column)
                    + (offered.isEmpty() ? "; fill in the column" : "; use one of " + Words.list(offered))
                    + ", or drop the rule");
        }
        return new Trait(column + "=" + value, holders);
    }

    /** Each person's number in the column of this name, for those who have one. */
    Map<String, BigDecimal> numbers(String name) {
        List<String> cells = values(name).stream().map(RuleColumns::inHours).toList();
        CellTable table = new CellTable(name, "", false, 0);
        cells.forEach(table::add);
        table.endRow(1);
        NumberCells numbers = new NumberCells(table, reading.options().decimalMark());
        Map<String, BigDecimal> values = new LinkedHashMap<>();
        for (int person = 0; person < cohort.size(); person++) {
            if (NumberCells.isBlank(cells.get(person))) {
                continue;
            }
            try {
                BigDecimal value = BigDecimal.valueOf(numbers.read(0, person), Scores.MAX_DECIMALS)
                        .stripTrailingZeros();
                values.put(cohort.name(person), value.setScale(Math.max(0, value.scale())));
            } catch (InputException e) {
                throw new InputException(
                        Words.quote(cohort.name(person)) + " has " + Words.quote(cells.get(person)) + " under "
                                + Words.quote(name) + "; write a plain number there, or leave the cell blank",
                        e);
            }
        }
        if (numbers.rounded()) {
            notes.accept("the values were rounded to " + Scores.MAX_DECIMALS + " decimals");
        }
        return values;
    }

    /** The people who have each value, under its first spelling. */
    Map<String, List<String>> groups(List<List<String>> values) {
        Map<String, String> spellings = new HashMap<>();
        Map<String, List<String>> groups = new LinkedHashMap<>();
        for (int person = 0; person < values.size(); person++) {
            for (String value : values.get(person)) {
                groups.computeIfAbsent(
                                spellings.computeIfAbsent(CellValues.key(value), key -> value),
                                key -> new ArrayList<>())
                        .add(cohort.name(person));
            }
        }
        groups.replaceAll((value, people) -> people.stream().distinct().toList());
        return groups;
    }

    /** Whether the options say that the column is a plain attribute, whatever its header suggests. */
    boolean isVouchedFor(String header) {
        return reading.options().roles().entrySet().stream()
                .anyMatch(given -> given.getValue() == Role.ATTRIBUTE
                        && (Words.key(header).contains(Words.key(given.getKey()))
                                || reading.columns().stream()
                                        .anyMatch(use -> use.header().equals(header)
                                                && given.getKey().equals(String.valueOf(use.number())))));
    }

    /** The cure that says so of these columns. There is none for a roster's, which the options cannot pick. */
    List<Cure> vouching(List<String> headers) {
        return reading.columns().stream().map(ColumnUse::header).toList().containsAll(headers)
                ? List.of(new Cure(
                        "if the header misleads",
                        headers.stream()
                                .map(header -> Setting.COLUMN.to(header + "=attribute"))
                                .toList()))
                : List.of();
    }

    /** A time zone such as "UTC+5:30" as its offset, 5.5. Any other cell stays as it is. */
    private static String inHours(String cell) {
        Matcher zone = TIME_ZONE.matcher(cell);
        if (!zone.matches()) {
            return cell;
        }
        String fraction = Map.of("15", ".25", "30", ".5", "45", ".75").getOrDefault(String.valueOf(zone.group(3)), "");
        return zone.group(1) == null
                ? "0"
                : (zone.group(1).equals("+") ? "" : "-") + Integer.parseInt(zone.group(2)) + fraction;
    }

    private List<String> people(List<String> values, Predicate<String> test) {
        return IntStream.range(0, cohort.size())
                .filter(person -> test.test(values.get(person)))
                .mapToObj(cohort::name)
                .toList();
    }
}

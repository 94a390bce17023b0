package org.tfp.io.input;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Scores;
import org.tfp.problem.TeamRule;

/** Makes team rules from flags and from rules files, which are written alike. */
final class RuleReader {
    private static final List<String> KINDS =
            List.of("require", "spread", "never-alone", "balance", "together", "apart");

    private final Cohort cohort;
    private final Reading reading;
    private final List<TeamRule> rules = new ArrayList<>();
    private final Set<String> notedColumns = new HashSet<>();
    private String place = "";

    RuleReader(Cohort cohort, Reading reading) {
        this.cohort = cohort;
        this.reading = reading;
    }

    List<TeamRule> read() {
        InputOptions options = reading.options();
        for (Path file : options.ruleFiles) {
            readFile(SourceFile.read(file, options.encoding));
        }
        List<List<String>> flags = List.of(
                options.require, options.spread, options.neverAlone, options.balance, options.together, options.apart);
        for (int kind = 0; kind < KINDS.size(); kind++) {
            for (String text : flags.get(kind)) {
                place = "--" + KINDS.get(kind) + " " + Words.quote(text);
                add(Words.key(KINDS.get(kind)), text);
            }
        }
        return rules;
    }

    private void readFile(SourceFile file) {
        if (file.isWorkbook() || file.isJson()) {
            throw new InputException(
                    file.name() + ": a rules file is plain text; write one rule a line, such as: spread gender");
        }
        file.noteEncoding(reading.notes());
        Pattern rule = Pattern.compile("(?i)[-–—]{0,2}(never[-_ ]?alone|\\p{L}+)[ :=,;]*(.*)");
        int number = 0;
        for (String raw : file.text().lines().toList()) {
            place = file.name() + ", line " + ++number;
            String line = Words.tidy(raw).replaceFirst("^#.*| # .*", "");
            if (line.isEmpty()) {
                continue;
            }
            Matcher parts = rule.matcher(line);
            String kind = parts.matches() ? parts.group(1) : line;
            if (KINDS.stream().noneMatch(known -> Words.key(known).equals(Words.key(kind))) || !parts.matches()) {
                throw error(Words.quote(kind) + " is not a kind of rule" + new Names(KINDS).suggestion(kind)
                        + "; start the line with " + String.join(", ", KINDS) + " or #");
            }
            add(Words.key(kind), parts.group(2).replaceFirst("^(['\"])([^\"]*)\\1$", "$2"));
        }
    }

    private void add(String kind, String text) {
        try {
            switch (kind) {
                case "require" -> require(Words.tidy(text));
                case "spread" -> spread(Words.tidy(text));
                case "balance" -> balance(Words.tidy(text));
                case "neveralone" -> {
                    String[] trait = trait(Words.tidy(text), "COLUMN=VALUE, such as gender=F");
                    rules.add(new TeamRule.NeverAlone(trait[0] + "=" + trait[1], holders(trait[0], trait[1])));
                }
                default -> group(kind, text);
            }
        } catch (InvalidProblemException e) {
            throw new InputException(place + ": " + Words.printable(String.valueOf(e.getMessage())), e);
        }
    }

    private void require(String text) {
        String form = "COLUMN=VALUE:MIN..MAX, such as role=lead:1..2";
        Matcher range = Pattern.compile("(.*): ?(\\d{1,9})? ?(\\.\\.|…|-)? ?(\\d{1,9})?")
                .matcher(text);
        if (!range.matches()
                || (range.group(2) == null && range.group(4) == null)
                || (range.group(3) == null && range.group(4) != null)
                || ("-".equals(range.group(3)) && (range.group(2) == null || range.group(4) == null))) {
            throw error("the range is missing or unclear; write " + form);
        }
        String[] trait = trait(range.group(1), form);
        int least = range.group(2) == null ? 0 : Integer.parseInt(range.group(2));
        int most = range.group(3) == null
                ? least
                : range.group(4) == null ? Math.max(least, Instance.MAX_PEOPLE) : Integer.parseInt(range.group(4));
        rules.add(new TeamRule.Quota(trait[0] + "=" + trait[1], holders(trait[0], trait[1]), least, most));
    }

    private void spread(String column) {
        List<String> values = column(column);
        Map<String, String> spellings = new HashMap<>();
        Map<String, List<String>> groups = new LinkedHashMap<>();
        for (int person = 0; person < cohort.size(); person++) {
            String value = values.get(person);
            if (!value.isEmpty()) {
                String spelling = spellings.computeIfAbsent(valueKey(value), key -> value);
                groups.computeIfAbsent(spelling, key -> new ArrayList<>()).add(cohort.name(person));
            }
        }
        rules.add(new TeamRule.Spread(column, groups));
    }

    private void balance(String text) {
        int colon = text.lastIndexOf(':');
        String tolerance = text.substring(colon + 1).strip().replace(',', '.');
        if (colon < 1 || !tolerance.matches("-?(\\d{1,12}(\\.\\d{0,12})?|\\.\\d{1,12})")) {
            throw error("the tolerance is missing or not a number; write COLUMN:TOLERANCE, such as skill:0.5");
        }
        String column = text.substring(0, colon).strip();
        List<String> cells = column(column);
        Table table = new Table(place, "", false, 0);
        cells.forEach(table::add);
        table.endRow(1);
        Numbers numbers = new Numbers(table, reading.options().decimalMark);
        Map<String, BigDecimal> values = new LinkedHashMap<>();
        for (int person = 0; person < cohort.size(); person++) {
            if (Numbers.isBlank(cells.get(person))) {
                continue;
            }
            try {
                BigDecimal value = BigDecimal.valueOf(numbers.read(0, person), Scores.MAX_DECIMALS)
                        .stripTrailingZeros();
                values.put(cohort.name(person), value.setScale(Math.max(0, value.scale())));
            } catch (InputException e) {
                throw new InputException(
                        place + ": " + Words.quote(cohort.name(person)) + " has " + Words.quote(cells.get(person))
                                + " under " + Words.quote(column)
                                + "; write a plain number there, or leave the cell blank",
                        e);
            }
        }
        if (numbers.rounded()) {
            reading.note(place, "the values were rounded to " + Scores.MAX_DECIMALS + " decimals");
        }
        rules.add(new TeamRule.Balance(column, values, new BigDecimal(tolerance)));
    }

    private void group(String kind, String text) {
        List<String> members = new ArrayList<>();
        for (String name : NameList.split(text, cohort::knows)) {
            int person = cohort.find(name);
            if (person < 0 || person >= cohort.size()) {
                throw error((person < 0 ? cohort.whyUnknown(name) : Words.quote(name) + " is not on the roster")
                        + "; correct or remove the name");
            }
            members.add(cohort.name(person));
        }
        if (members.size() < 2) {
            throw error(
                    "this names " + Words.count(members.size(), "person") + "; name two or more, with commas between");
        }
        rules.add(kind.equals("apart") ? new TeamRule.Apart(members) : new TeamRule.Together(members));
    }

    private String[] trait(String text, String form) {
        int equals = text.indexOf('=');
        if (equals < 1 || text.substring(equals + 1).isBlank()) {
            throw error("a column and a value are needed; write " + form);
        }
        return new String[] {
            text.substring(0, equals).strip(), text.substring(equals + 1).strip()
        };
    }

    private List<String> holders(String column, String value) {
        List<String> values = column(column);
        List<String> holders = new ArrayList<>();
        for (int person = 0; person < cohort.size(); person++) {
            if (valueKey(values.get(person)).equals(valueKey(value))) {
                holders.add(cohort.name(person));
            }
        }
        Set<String> present = new TreeSet<>(values);
        if (holders.isEmpty() && present.size() == 1 && !present.contains("")) {
            reading.note(place, "nobody has " + Words.quote(value) + ": everyone has " + Words.list(present));
        } else if (holders.isEmpty()) {
            present.remove("");
            throw error("nobody has " + Words.quote(value) + " under " + Words.quote(column)
                    + (present.isEmpty() ? "; fill in the column" : "; use one of " + Words.list(present))
                    + ", or drop the rule");
        }
        return holders;
    }

    /** The column with this header, or the only one whose header has these words, as a survey's question may. */
    private List<String> column(String name) {
        List<String> headers = cohort.attributes().headers();
        String header = name;
        if (cohort.attributes().column(name).isEmpty()) {
            List<String> containing = headers.stream()
                    .filter(other -> (" " + Words.words(other) + " ").contains(" " + Words.words(name) + " "))
                    .toList();
            if (containing.size() != 1) {
                throw error("there is no column " + Words.quote(name)
                        + (reading.roster() == null
                                ? "; give --roster FILE with that column"
                                : "; add it to the roster")
                        + (headers.isEmpty()
                                ? ""
                                : ", or use one of " + Words.list(containing.isEmpty() ? headers : containing)));
            }
            header = containing.get(0);
            reading.note(place, "using the column " + Words.quote(header));
        }
        List<String> values = cohort.attributes().column(header).orElseThrow();
        List<String> blank = new ArrayList<>();
        for (int person = 0; person < cohort.size(); person++) {
            if (values.get(person).isEmpty()) {
                blank.add(cohort.name(person));
            }
        }
        if (!blank.isEmpty() && notedColumns.add(Words.key(header))) {
            reading.note(
                    place,
                    Words.quote(header) + " is blank for " + Words.count(blank.size(), "person")
                            + ", taken to have no such characteristic: " + Words.list(blank));
        }
        return values;
    }

    /** Values match regardless of case and accents, and 1.0 is 1. */
    private static String valueKey(String value) {
        return Words.fold(value).replaceFirst("^(-?\\d+)[.,]0{1,2}$", "$1");
    }

    private InputException error(String problem) {
        return new InputException(place + ": " + problem);
    }
}

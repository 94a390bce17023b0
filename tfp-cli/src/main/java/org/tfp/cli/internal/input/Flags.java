package org.tfp.cli.internal.input;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tfp.io.ReadOptions;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.RuleSyntax;
import org.tfp.io.reading.Setting;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A flag for each reading setting and for each kind of rule. Values stay text here; the reader parses them. */
final class Flags {
    private record Help(String label, String description) {}

    private final Map<Setting, OptionSpec> settings = new EnumMap<>(Setting.class);
    private final Map<String, OptionSpec> rules = new LinkedHashMap<>();
    private final OptionSpec ruleFiles =
            repeatable("--rules", new Help("FILE", "Rules and requests, one a line, written as the flags are."));

    void declareIn(CommandSpec command) {
        for (Setting setting : Setting.values()) {
            if (setting == Setting.RULE) {
                for (RuleSyntax rule : ReadOptions.ruleSyntax()) {
                    OptionSpec flag = repeatable("--" + rule.keyword(), new Help(rule.argument(), rule.meaning()));
                    rules.put(rule.keyword(), flag);
                    command.addOption(flag);
                }
                command.addOption(ruleFiles);
            } else {
                OptionSpec flag = flag(setting);
                settings.put(setting, flag);
                command.addOption(flag);
            }
        }
    }

    ReadOptions toOptions() {
        ReadOptions options = ReadOptions.defaults().withFolder(Path.of(""));
        for (Map.Entry<Setting, OptionSpec> flag : settings.entrySet()) {
            for (String value : values(flag.getValue())) {
                options = switch (flag.getKey()) {
                    case ROSTER -> options.withRoster(Path.of(value));
                    case START -> options.withStart(InputFile.of(Path.of(value)));
                    default -> options.with(flag.getKey(), value);
                };
            }
        }
        for (String file : values(ruleFiles)) {
            options = options.withRules(InputFile.of(Path.of(file)));
        }
        for (Map.Entry<String, OptionSpec> flag : rules.entrySet()) {
            for (String argument : values(flag.getValue())) {
                options = options.withRule(flag.getKey() + " " + argument);
            }
        }
        return options;
    }

    /** What stands for the setting's value in help, such as FILE. */
    static String label(Setting setting) {
        return help(setting).label();
    }

    private static List<String> values(OptionSpec flag) {
        Object value = flag.getValue();
        if (value instanceof List<?> list) {
            return list.stream().map(String::valueOf).toList();
        }
        return value == null ? List.of() : List.of(value.toString());
    }

    private static OptionSpec flag(Setting setting) {
        String name = "--" + setting.id();
        if (setting.isRepeatable()) {
            return repeatable(name, help(setting));
        }
        OptionSpec.Builder flag = described(name, help(setting));
        if (setting == Setting.IGNORE_UNKNOWN) {
            flag.names(name, name + "-names");
        }
        return (setting.isSwitch() ? flag.type(boolean.class).initialValue(false) : flag.type(String.class)).build();
    }

    private static OptionSpec repeatable(String name, Help help) {
        return described(name, help)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .build();
    }

    private static OptionSpec.Builder described(String name, Help help) {
        OptionSpec.Builder flag = OptionSpec.builder(name).description(help.description());
        return help.label().isEmpty() ? flag : flag.paramLabel(help.label());
    }

    private static Help help(Setting setting) {
        return switch (setting) {
            case TEAM_SIZE ->
                new Help("S|MIN..MAX", "The most people in a team, or a range. Default: a JSON instance's teamSize.");
            case TEAM_SIZES -> new Help("A,B,...", "Exactly these teams, such as 4,4,2.");
            case TEAM_COUNT -> new Help("M", "The number of teams, in place of --team-size or with a range.");
            case SCORES ->
                new Help(
                        "rating|rank|cost",
                        "Whether more is better (rating, the default), 1 is best (rank) or less is better (cost).");
            case SCALE -> new Help("WORDS", "Scores in words: Poor,Fair,Good for 0, 1 and 2, or hated=-5,loved=5.");
            case MUTUAL -> new Help("", "A score given one way only counts both ways.");
            case BLANK ->
                new Help("zero|average", "What a blank score is worth: 0 (the default) or the rater's own mean.");
            case EMPTY_SEAT ->
                new Help(
                        "average|zero",
                        "What a short team's empty seat is worth: each member's own mean (the default) or 0.");
            case NORMALIZE ->
                new Help("", "Even out generous and harsh raters: stretch each one's scores to run from 0 to 100.");
            case ROSTER -> new Help("FILE", "A table of who is in the class, with the columns that rules use.");
            case START -> new Help("TEAMS", "Begin from these teams. If they are legal, the answer is never worse.");
            case RULE -> new Help("RULE", "A rule or request.");
            case SHAPE ->
                new Help(
                        "SHAPE",
                        "How the table is laid out: " + String.join(", ", ReadOptions.shapes())
                                + ". Default: recognised.");
            case NAME_COLUMN -> new Help("HEADER", "The column that says who answered, by header or number.");
            case QUESTION ->
                new Help(
                        "TEXT",
                        "Take wishes or scores only from the columns whose header contains this text. Repeatable.");
            case AVOID_QUESTION ->
                new Help("TEXT", "The columns whose header contains this text are avoid lists. Repeatable.");
            case NO_AVOID -> new Help("", "Ignore all avoid lists.");
            case COLUMN ->
                new Help("HEADER=ROLE", "Take a column as respondent, wishes, avoid, attribute or unused. Repeatable.");
            case SAME -> new Help("NICKNAME=NAME", "Whom a nickname or a slip means. Repeatable.");
            case IGNORE_UNKNOWN -> new Help("", "Skip names in the answers that match nobody or several people.");
            case SHEET -> new Help("NAME", "The workbook's sheet, by name or number.");
            case ENCODING ->
                new Help("NAME", "The encoding of text that is not UTF-8 or UTF-16, such as windows-1250.");
            case SEPARATOR -> new Help("CHAR", "What separates cells: a character, or comma, semicolon, tab or space.");
            case DECIMAL ->
                new Help("point|comma", "The decimal mark, where a number such as 1,250 leaves it in doubt.");
        };
    }
}

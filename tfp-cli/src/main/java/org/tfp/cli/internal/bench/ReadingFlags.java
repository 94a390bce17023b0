package org.tfp.cli.internal.bench;

import java.util.ArrayList;
import java.util.List;
import org.tfp.cli.internal.input.InputOptions;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Setting;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * Gives {@code bench} every flag with which {@code solve} reads a class. They are kept as typed, so that the worker can
 * read each file exactly as {@code solve} would.
 */
final class ReadingFlags {
    private static final String TEAM_SIZE = "--team-size";

    private ReadingFlags() {}

    static void addTo(CommandSpec bench) {
        for (OptionSpec flag : solveFlags()) {
            if (bench.findOption(flag.longestName()) == null) {
                bench.addOption(OptionSpec.builder(flag.names())
                        .arity(flag.arity())
                        .paramLabel(flag.paramLabel())
                        .description(flag.description())
                        .type(flag.arity().max() == 0 ? boolean.class : String[].class)
                        .build());
            }
        }
    }

    /** Those given, each as {@code --flag} or {@code --flag=value}. {@code --team-size} is the filter's. */
    static List<String> given(ParseResult parsed) {
        List<String> flags = new ArrayList<>();
        for (OptionSpec flag : solveFlags()) {
            String name = flag.names()[0];
            OptionSpec matched = parsed.matchedOption(name);
            if (matched != null && flag.arity().max() == 0) {
                flags.add(name);
            } else if (matched != null && !name.equals(TEAM_SIZE)) {
                matched.originalStringValues().forEach(value -> flags.add(name + "=" + value));
            }
        }
        return flags;
    }

    static InputOptions parse(List<String> flags) {
        InputOptions options = new InputOptions();
        try {
            new CommandLine(options)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .parseArgs(flags.toArray(String[]::new));
        } catch (ParameterException e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
        return options;
    }

    /** Those that add a rule or a request, set the sizes, or leave people out. */
    static List<String> changingTheProblem(List<String> flags) {
        return flags.stream().filter(flag -> topic(name(flag)).changesProblem()).toList();
    }

    static boolean has(List<String> flags, String name) {
        return flags.stream().anyMatch(flag -> name(flag).equals(name));
    }

    private static String name(String flag) {
        return flag.split("=", 2)[0];
    }

    /** A flag that is no setting is a kind of rule. */
    private static Setting.Topic topic(String name) {
        return Setting.ofId(name.replaceFirst("^--", "")).orElse(Setting.RULE).topic();
    }

    // A benchmark's runs all begin from nothing.
    private static List<OptionSpec> solveFlags() {
        return new CommandLine(new InputOptions())
                .getCommandSpec().options().stream()
                        .filter(flag -> topic(flag.longestName()) != Setting.Topic.SEARCH)
                        .toList();
    }
}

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
import org.tfp.io.reading.SettingSyntax;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A flag for each reading setting and for each kind of rule. Values stay text here; the reader parses them. */
final class Flags {

    private final Map<Setting, OptionSpec> settings = new EnumMap<>(Setting.class);
    private final Map<String, OptionSpec> rules = new LinkedHashMap<>();

    void declareIn(CommandSpec command) {
        for (Setting setting : Setting.values()) {
            if (setting == Setting.RULE) {
                for (RuleSyntax rule : ReadOptions.ruleSyntax()) {
                    OptionSpec flag = repeatable("--" + rule.keyword(), rule.argument(), rule.meaning());
                    rules.put(rule.keyword(), flag);
                    command.addOption(flag);
                }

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
                options = flag.getKey().isFile()
                        ? options.with(flag.getKey(), InputFile.of(Path.of(value)))
                        : options.with(flag.getKey(), value);
            }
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
        return setting.syntax().argument();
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
        SettingSyntax syntax = setting.syntax();
        if (setting.isRepeatable()) {
            return repeatable(name, syntax.argument(), syntax.meaning() + " Repeatable.");
        }
        OptionSpec.Builder flag = described(name, syntax.argument(), syntax.meaning());
        if (setting == Setting.IGNORE_UNKNOWN) {
            flag.names(name, name + "-names");
        }
        return (setting.isSwitch() ? flag.type(boolean.class).initialValue(false) : flag.type(String.class)).build();
    }

    private static OptionSpec repeatable(String name, String argument, String meaning) {
        return described(name, argument, meaning)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .build();
    }

    private static OptionSpec.Builder described(String name, String argument, String meaning) {
        OptionSpec.Builder flag = OptionSpec.builder(name).description(meaning);
        return argument.isEmpty() ? flag : flag.paramLabel(argument);
    }
}

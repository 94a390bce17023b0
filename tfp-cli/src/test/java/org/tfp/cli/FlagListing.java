package org.tfp.cli;

import static java.util.stream.Collectors.joining;

import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.tfp.cli.internal.console.Session;
import org.tfp.io.ReadOptions;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Every command, followed by its flags with values that parse. Bars part the listed values of one flag. */
final class FlagListing {
    private FlagListing() {}

    static CommandLine tfp() {
        OutputStream nowhere = OutputStream.nullOutputStream();
        return Main.withAllCommands(new Session(nowhere, nowhere, false, Duration.ZERO));
    }

    static List<String> lines() {
        List<String> lines = new ArrayList<>();
        tfp().getSubcommands().forEach((name, command) -> add(name, command, lines));
        return lines;
    }

    private static void add(String name, CommandLine command, List<String> lines) {
        List<OptionSpec> flags = command.getCommandSpec().options();
        lines.add(name
                + command.getCommandSpec().positionalParameters().stream()
                        .map(parameter -> " " + parameter.paramLabel())
                        .collect(joining())
                + flags.stream()
                        .filter(ArgSpec::required)
                        .map(flag -> " " + forms(flag.longestName(), flag).get(0))
                        .collect(joining()));
        for (OptionSpec flag : flags) {
            if (!flag.required() && !flag.usageHelp() && !flag.versionHelp()) {
                Arrays.stream(flag.names()).forEach(each -> lines.add("  " + String.join(" | ", forms(each, flag))));
            }
        }
        command.getSubcommands().forEach((word, inner) -> add(name + " " + word, inner, lines));
    }

    private static List<String> forms(String name, OptionSpec flag) {
        return flag.arity().max() == 0
                ? List.of(name)
                : values(flag).stream()
                        .map(value -> name + "=" + value)
                        .map(form -> flag.isMultiValue() ? form + " " + form : form)
                        .toList();
    }

    private static List<String> values(OptionSpec flag) {
        Class<?> type = flag.auxiliaryTypes()[0];
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
                    .toList();
        }
        if (type.isPrimitive() || Number.class.isAssignableFrom(type)) {
            return List.of(type == double.class || type == Double.class ? "0.5" : "2");
        }
        if (flag.longestName().equals("--shape")) {
            return ReadOptions.shapes();
        }
        String label = flag.paramLabel();
        return label.matches("[a-z|]+") ? List.of(label.split("\\|")) : List.of(label);
    }
}

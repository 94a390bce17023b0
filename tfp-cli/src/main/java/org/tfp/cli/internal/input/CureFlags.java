package org.tfp.cli.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Remark;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;

/** Words the reader's remarks and refusals for the command line: each cure as flags, and as a command to run. */
public final class CureFlags {
    private CureFlags() {}

    /** The settings as a command line would give them, quoted for a shell. */
    public static String of(List<SettingValue> settings) {
        return settings.stream()
                .map(setting ->
                        setting.value().isEmpty() ? String.join(" ", arguments(setting)) : shell(arguments(setting)))
                .collect(Collectors.joining(" "));
    }

    private static String of(Cure cure) {
        return of(cure.changes()) + (cure.replaced().isEmpty() ? "" : " in place of " + of(cure.replaced()));
    }

    static String word(Remark remark) {
        StringBuilder line = new StringBuilder(remark.text());
        for (Cure cure : remark.cures()) {
            line.append("; ").append(cure.purpose()).append(", give ").append(of(cure));
        }
        return line.toString();
    }

    /** The refusal, with the whole command for each cure that needs nothing more, if {@code typed} is known. */
    static String word(InputException refusal, List<String> typed) {
        String blamed =
                refusal.about().stream().map(setting -> of(List.of(setting))).collect(Collectors.joining(" and "));
        StringBuilder text = new StringBuilder(blamed.isEmpty() ? "" : blamed + ": ").append(refusal.problem());
        for (Cure cure : refusal.cures()) {
            text.append('\n')
                    .append(Character.toUpperCase(cure.purpose().charAt(0)))
                    .append(cure.purpose().substring(1));
            text.append(", give ").append(of(cure));
            if (cure.isComplete() && !typed.isEmpty()) {
                text.append(":\n  tfp ").append(shell(cured(typed, cure)));
            }
        }
        return text.toString();
    }

    private static List<String> cured(List<String> typed, Cure cure) {
        List<String> command = new ArrayList<>(typed);
        for (SettingValue old : cure.replaced()) {
            List<String> flag = arguments(old);
            int at = Collections.indexOfSubList(command, flag);
            if (at >= 0) {
                command.subList(at, at + flag.size()).clear();
            }
            command.remove(String.join("=", flag));
        }
        for (SettingValue change : cure.changes()) {
            String flag = "--" + change.setting().id();
            if (!change.setting().isRepeatable()) {
                int at = command.indexOf(flag);
                if (at >= 0) {
                    command.subList(at, at + (change.setting().isSwitch() ? 1 : 2))
                            .clear();
                }
                command.removeIf(argument -> argument.startsWith(flag + "="));
            }
            int end = command.indexOf("--");
            command.addAll(end < 0 ? command.size() : end, arguments(change));
        }
        return command;
    }

    private static List<String> arguments(SettingValue given) {
        Setting setting = given.setting();
        String value = given.value().isEmpty() ? Flags.label(setting) : given.value();
        if (setting.isSwitch()) {
            return List.of("--" + setting.id());
        }
        String flag = "--" + setting.id();
        if (setting == Setting.RULE && value.contains(" ")) {
            flag = "--" + value.substring(0, value.indexOf(' '));
            value = value.substring(value.indexOf(' ') + 1);
        }
        return value.startsWith("-") ? List.of(flag + "=" + value) : List.of(flag, value);
    }

    /** The arguments as one line, quoted for a shell. */
    public static String shell(List<String> arguments) {
        Shell shell = Shell.of(System.getProperty("os.name", ""), System.getenv());
        return arguments.stream().map(shell::quoted).collect(Collectors.joining(" "));
    }
}

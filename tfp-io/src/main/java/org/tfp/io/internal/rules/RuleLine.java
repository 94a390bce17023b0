package org.tfp.io.internal.rules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.table.SourceFile;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;

/**
 * One line of a rules file.
 *
 * @param file where the rules file is, if it is on disk
 */
public record RuleLine(String text, String place, @Nullable Path file) {

    /** The rules of all the rules files. A line that says who takes part, or what a list means, joins the options at once. */
    public static List<RuleLine> readAll(Reading reading) {
        List<RuleLine> lines = new ArrayList<>();
        for (InputFile rules : reading.options().files().all(Setting.RULES)) {
            SourceFile file = reading.open(rules);
            if (file.isWorkbook() || file.isJson()) {
                throw new InputException(
                        file.name() + ": a rules file is plain text; write one rule a line, such as: spread gender");
            }
            int number = 0;
            for (String raw : file.text().lines().toList()) {
                RuleLine line = new RuleLine(
                        Words.tidy(raw).replaceFirst("^#.*| # .*", ""),
                        file.name() + ", line " + ++number,
                        rules.path().orElse(null));
                if (!line.text().isEmpty()) {
                    line.setting()
                            .ifPresentOrElse(setting -> line.run(() -> add(setting, reading)), () -> lines.add(line));
                }
            }
        }
        return lines;
    }

    /** Runs a step on this line, and puts the line's place before any refusal. */
    void run(Runnable step) {
        try {
            step.run();
        } catch (InputException e) {
            throw new InputException(place + ": " + e.problem(), e, e.cures().toArray(Cure[]::new));
        }
    }

    /** A limit on moves is tried out run by run, so an option overrides the file's. */
    private static void add(SettingValue setting, Reading reading) {
        if (setting.setting() != Setting.MAX_MOVES || !reading.options().has(Setting.MAX_MOVES)) {
            reading.add(setting);
        }
    }

    private Optional<SettingValue> setting() {
        return Arrays.stream(Setting.values())
                .filter(setting -> setting.topic().changesProblem()
                        && setting.topic() != Setting.Topic.SIZES
                        && setting != Setting.RULE
                        && !setting.isFile())
                .flatMap(setting -> Spellings.after(setting.id(), text)
                        .map(value -> setting.to(setting.isSwitch() && value.isEmpty() ? "true" : value))
                        .stream())
                .findFirst();
    }
}

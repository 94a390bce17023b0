package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.tfp.io.ReadOptions;
import org.tfp.io.Survey;
import org.tfp.io.Surveys;
import org.tfp.problem.Instance;
import org.tfp.problem.Request;

/** Writes small files and reads them through the public API. */
abstract class InputFixture {
    static final String MATRIX = "id,Ann,Bo,Cy,Di\nAnn,,5,1,2\nBo,4,,4,1\nCy,1,2,,5\nDi,3,3,5,\n";
    static final String MATRIX_SCORES = "Ann 0 5 1 2 | Bo 4 0 4 1 | Cy 1 2 0 5 | Di 3 3 5 0";

    @TempDir
    Path folder;

    final List<String> notes = new ArrayList<>();

    static Path survey(String name) {
        return resource("surveys/" + name);
    }

    /** A made-up file with a fault that people's files have. */
    static Path faulty(String name) {
        return resource("cases/" + name + (name.contains(".") ? "" : ".csv"));
    }

    static Path resource(String name) {
        try {
            return Path.of(InputFixture.class.getResource(name).toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Options from settings and rules by name, as "--scores", "rank". */
    static ReadOptions options(String... flags) {
        ReadOptions options = ReadOptions.defaults();
        for (int at = 0; at < flags.length; at++) {
            String name = flags[at].substring(2);
            Setting setting = Arrays.stream(Setting.values())
                    .filter(each -> each.id().equals(name))
                    .findFirst()
                    .orElse(Setting.RULE);
            String value = setting.isSwitch() ? "true" : flags[++at];
            options = switch (name) {
                case "roster" -> options.withRoster(Path.of(value));
                case "places" -> options.withPlaces(Path.of(value));
                case "rules" -> options.withRules(InputFile.of(Path.of(value)));
                case "lock" -> options.withLock(InputFile.of(Path.of(value)));
                case "new-teammates" -> options.withNewTeammates(InputFile.of(Path.of(value)));
                case "revise" -> options.withRevise(InputFile.of(Path.of(value)));
                case "start" -> options.withStart(InputFile.of(Path.of(value)));
                default -> options.with(setting, setting == Setting.RULE ? name + " " + value : value);
            };
        }
        return options;
    }

    /** Whom each person avoids, as "Ann: Bo, Cy | Di: Ed". */
    static String avoided(Survey survey) {
        return survey.instance().requests().stream()
                .filter(Request.Avoid.class::isInstance)
                .map(request -> lists(((Request.Avoid) request).avoided()))
                .collect(Collectors.joining(" | "));
    }

    static String lists(Map<String, List<String>> lists) {
        return new TreeMap<>(lists)
                .entrySet().stream()
                        .map(list -> list.getKey() + ": " + String.join(", ", list.getValue()))
                        .collect(Collectors.joining(" | "));
    }

    static String roles(List<ColumnUse> columns) {
        return columns.stream()
                .map(use -> use.role().name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" "));
    }

    private static String named(List<SettingValue> settings) {
        return settings.stream()
                .map(each -> (each.setting() == Setting.RULE
                                ? " --"
                                : " --" + each.setting().id() + " ")
                        + each.value())
                .collect(Collectors.joining());
    }

    private static String withCures(String text, List<Cure> cures) {
        return text
                + cures.stream()
                        .map(cure -> "; " + cure.purpose() + named(cure.changes()))
                        .collect(Collectors.joining());
    }

    /** Each person and their row of scores, in the instance's order. */
    static String scores(Instance instance) {
        List<String> rows = new ArrayList<>();
        for (int rater = 0; rater < instance.people().size(); rater++) {
            StringBuilder row = new StringBuilder(instance.people().get(rater));
            for (int rated = 0; rated < instance.people().size(); rated++) {
                row.append(' ')
                        .append(instance.scores()
                                .get(rater, rated)
                                .stripTrailingZeros()
                                .toPlainString());
            }
            rows.add(row.toString());
        }
        return String.join(" | ", rows);
    }

    String file(String name, String text) {
        return file(name, text.getBytes(StandardCharsets.UTF_8));
    }

    String file(String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Loads at team size 2 unless the flags give a size or count. */
    Survey load(Path file, String... flags) {
        return load(file, options(flags));
    }

    /** Every complete cure that a refusal or a note offers is tried, and must work. */
    Survey load(Path file, ReadOptions given) {
        boolean sized =
                given.given().stream().anyMatch(each -> each.setting().id().startsWith("team-"));
        ReadOptions options = sized ? given : given.withTeamSize(2);
        notes.clear();
        Survey survey;
        try {
            survey = Surveys.read(file, options);
        } catch (InputException refusal) {
            assertCuresWork(file, options, refusal.cures());
            throw refusal;
        }
        for (Remark remark : survey.remarks()) {
            notes.add(withCures(remark.text(), remark.cures()));
            assertCuresWork(file, options, remark.cures());
        }
        return survey;
    }

    /** The file as read after taking the refusal's cure that has this change. */
    Survey cured(Path file, String change, String... flags) {
        Cure cure = refused(() -> load(file, flags)).cures().stream()
                .filter(each -> named(each.changes()).contains(change))
                .findFirst()
                .orElseThrow();
        return load(file, options(flags).with(cure));
    }

    private static void assertCuresWork(Path file, ReadOptions options, List<Cure> cures) {
        for (Cure cure : cures) {
            try {
                if (cure.isComplete()) {
                    Surveys.read(file, options.with(cure));
                }
            } catch (InputException e) {
                throw new AssertionError("this cure does not work: " + cure.asCalls(), e);
            }
        }
    }

    Path table(String text) {
        return Path.of(file("class.csv", text));
    }

    Survey load(String text, String... flags) {
        return load(Path.of(file("class.csv", text)), flags);
    }

    String read(String text, String... flags) {
        return scores(load(text, flags).instance());
    }

    String read(byte[] bytes, String... flags) {
        return scores(load(Path.of(file("class.dat", bytes)), flags).instance());
    }

    String notes() {
        return String.join("\n", notes);
    }

    static String refusal(Runnable reading) {
        InputException refusal = refused(reading);
        assertThat(refusal.getMessage()).doesNotContainPattern("(^|\\s)--[a-z]");
        return named(refusal.about()) + " " + withCures(refusal.problem(), refusal.cures());
    }

    static InputException refused(Runnable reading) {
        try {
            reading.run();
        } catch (InputException e) {
            return e;
        }
        throw new AssertionError("the input was accepted");
    }

    String refusal(String text, String... flags) {
        return refusal(() -> load(text, flags));
    }
}

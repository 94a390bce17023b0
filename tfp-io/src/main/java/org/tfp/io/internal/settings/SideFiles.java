package org.tfp.io.internal.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tfp.io.reading.InputFile;

/**
 * The files besides the survey.
 *
 * @param named the files that rules may name
 * @param folder where to look for any other file that a rule names; without it, no such path is opened
 * @param sizesFrom teams whose sizes serve when nothing else gives any
 */
public record SideFiles(
        @Nullable InputFile roster,
        List<InputFile> rules,
        List<InputFile> named,
        @Nullable Path folder,
        @Nullable InputFile sizesFrom,
        @Nullable InputFile start) {
    static final SideFiles NONE = new SideFiles(null, List.of(), List.of(), null, null, null);

    public SideFiles withRoster(InputFile file) {
        return new SideFiles(file, rules, named, folder, sizesFrom, start);
    }

    public SideFiles withRules(InputFile file) {
        return new SideFiles(roster, plus(rules, file), named, folder, sizesFrom, start);
    }

    public SideFiles withNamed(InputFile file) {
        return new SideFiles(roster, rules, plus(named, file), folder, sizesFrom, start);
    }

    public SideFiles withFolder(Path path) {
        return new SideFiles(roster, rules, named, path, sizesFrom, start);
    }

    public SideFiles withSizesFrom(InputFile file) {
        return new SideFiles(roster, rules, named, folder, file, start);
    }

    public SideFiles withStart(InputFile file) {
        return new SideFiles(roster, rules, named, folder, sizesFrom, file);
    }

    private static List<InputFile> plus(List<InputFile> files, InputFile file) {
        return Stream.concat(files.stream(), Stream.of(file)).toList();
    }
}

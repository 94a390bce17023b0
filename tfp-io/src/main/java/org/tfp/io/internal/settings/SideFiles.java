package org.tfp.io.internal.settings;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.Setting;

/**
 * The files besides the survey.
 *
 * @param bySetting the files given to each setting that takes some
 * @param named the files that rules may name
 * @param folder where to look for any other file that a rule names; without it, no such path is opened
 * @param sizesFrom teams whose sizes serve when nothing else gives any
 * @param placeless whether saved teams sit at no places, so that choices beside wishes count only when asked for
 * @param notes on what was left out of these files
 */
public record SideFiles(
        Map<Setting, List<InputFile>> bySetting,
        List<InputFile> named,
        @Nullable Path folder,
        @Nullable InputFile sizesFrom,
        boolean placeless,
        List<String> notes) {

    static final SideFiles NONE = new SideFiles(Map.of(), List.of(), null, null, false, List.of());

    public List<InputFile> all(Setting setting) {
        return bySetting.getOrDefault(setting, List.of());
    }

    public Optional<InputFile> one(Setting setting) {
        return all(setting).stream().findFirst();
    }

    /** With one more file, which replaces an earlier one unless the setting is repeatable. */
    public SideFiles with(Setting setting, InputFile file) {
        if (!setting.isFile()) {
            throw new InputException("this is given as text, not as a file").blaming(setting.to(file.name()));
        }
        Map<Setting, List<InputFile>> files = new HashMap<>(bySetting);
        files.put(setting, setting.isRepeatable() ? plus(all(setting), file) : List.of(file));
        return new SideFiles(Map.copyOf(files), named, folder, sizesFrom, placeless, notes);
    }

    public SideFiles withNamed(InputFile file) {
        return new SideFiles(bySetting, plus(named, file), folder, sizesFrom, placeless, notes);
    }

    public SideFiles withFolder(Path path) {
        return new SideFiles(bySetting, named, path, sizesFrom, placeless, notes);
    }

    public SideFiles withSizesFrom(InputFile file) {
        return new SideFiles(bySetting, named, folder, file, placeless, notes);
    }

    public SideFiles withPlacelessTeams() {
        return new SideFiles(bySetting, named, folder, sizesFrom, true, notes);
    }

    public SideFiles withNote(String note) {
        return new SideFiles(bySetting, named, folder, sizesFrom, placeless, plus(notes, note));
    }

    private static <T> List<T> plus(List<T> items, T item) {
        return Stream.concat(items.stream(), Stream.of(item)).toList();
    }
}

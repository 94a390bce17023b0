package org.tfp.io.internal.settings;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.BlankScore;
import org.tfp.io.reading.ColumnUse.Role;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.ScoreKind;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;
import org.tfp.problem.EmptySeat;

/** The settings as given, and what each means. Immutable; a value that cannot be used is refused when it is set. */
public final class Settings {
    public static final Settings NONE = new Settings(List.of(), SideFiles.NONE);

    private final List<SettingValue> given;
    private final SideFiles files;
    private final Map<Setting, List<String>> values = new EnumMap<>(Setting.class);

    private Settings(List<SettingValue> given, SideFiles files) {
        this.given = List.copyOf(given);
        this.files = files;
        for (SettingValue each : given) {
            values.computeIfAbsent(each.setting(), setting -> new ArrayList<>()).add(each.value());
        }
    }

    public Settings with(SettingValue change) {
        Setting setting = change.setting();
        List<SettingValue> all = new ArrayList<>(given);
        all.removeIf(old -> old.setting() == setting
                && (!setting.isRepeatable() || old.value().equals(change.value())));
        if (!setting.isSwitch() || !change.value().equals("false")) {
            all.add(change);
        }
        Settings changed = new Settings(all, files);
        try {
            changed.check(change);
        } catch (InputException e) {
            throw e.blaming(change);
        }
        return changed;
    }

    public Settings with(SideFiles others) {
        return new Settings(given, others);
    }

    public List<SettingValue> given() {
        return given;
    }

    public SideFiles files() {
        return files;
    }

    public List<String> all(Setting setting) {
        return values.getOrDefault(setting, List.of());
    }

    public boolean has(Setting setting) {
        return values.containsKey(setting);
    }

    public boolean hasRules() {
        return has(Setting.RULE) || !files.rules().isEmpty();
    }

    public SizeChoice sizes() {
        return SizeChoice.parse(text(Setting.TEAM_SIZE), text(Setting.TEAM_SIZES), text(Setting.TEAM_COUNT));
    }

    public @Nullable ScoreKind scores() {
        return choice(text(Setting.SCORES), ScoreKind.values());
    }

    public @Nullable BlankScore blank() {
        return choice(text(Setting.BLANK), BlankScore.values());
    }

    public @Nullable EmptySeat emptySeat() {
        return choice(text(Setting.EMPTY_SEAT), EmptySeat.values());
    }

    public WordScale scale() {
        String text = text(Setting.SCALE);
        return text == null ? WordScale.NONE : WordScale.parse(text);
    }

    public boolean normalize() {
        return has(Setting.NORMALIZE);
    }

    public boolean ignoreUnknown() {
        return has(Setting.IGNORE_UNKNOWN);
    }

    public @Nullable String shape() {
        return text(Setting.SHAPE);
    }

    public boolean isShape(String id) {
        return id.equalsIgnoreCase(shape());
    }

    public @Nullable String nameColumn() {
        return text(Setting.NAME_COLUMN);
    }

    public List<String> questions() {
        return all(Setting.QUESTION);
    }

    public @Nullable String sheet() {
        return text(Setting.SHEET);
    }

    /** The role given to each column, by the text that picks it. */
    public Map<String, Role> roles() {
        Role[] givable = {Role.RESPONDENT, Role.WISHES, Role.AVOID, Role.ATTRIBUTE, Role.UNUSED};
        Map<String, Role> roles = new LinkedHashMap<>();
        for (String text : all(Setting.COLUMN)) {
            List<String> sides = sides(text, "HEADER=ROLE, such as Red=avoid");
            roles.remove(sides.get(0));
            roles.put(sides.get(0), Objects.requireNonNull(choice(sides.get(1), givable)));
        }
        return roles;
    }

    /** Whom each nickname or slip means. */
    public Map<String, String> nicknames() {
        Map<String, String> meant = new LinkedHashMap<>();
        for (String text : all(Setting.SAME)) {
            List<String> sides = sides(text, "NICKNAME=NAME, such as Lizzy=Elizabeth Ray");
            meant.put(sides.get(0), sides.get(1));
        }
        return meant;
    }

    public @Nullable Charset encoding() {
        String text = text(Setting.ENCODING);
        try {
            return text == null ? null : Charset.forName(text.matches("125\\d") ? "windows-" + text : text);
        } catch (IllegalArgumentException e) {
            throw new InputException("this is not a known encoding; use a name such as UTF-8 or windows-1250", e);
        }
    }

    public @Nullable Character separator() {
        String text = text(Setting.SEPARATOR);
        if (text == null) {
            return null;
        }
        String separator = Map.of("comma", ",", "semicolon", ";", "tab", "\t", "\\t", "\t", "space", " ")
                .getOrDefault(text.toLowerCase(Locale.ROOT), text);
        if (separator.length() != 1 || "\"\r\n".contains(separator)) {
            throw new InputException(
                    "this cannot separate cells; give one character, or comma, semicolon, tab or space");
        }
        return separator.charAt(0);
    }

    public @Nullable Character decimalMark() {
        String text = text(Setting.DECIMAL);
        if (text == null) {
            return null;
        }
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default -> throw new InputException("this is not known; use point or comma");
        };
    }

    private @Nullable String text(Setting setting) {
        return has(setting) ? all(setting).get(0) : null;
    }

    /** Parses the one setting that changed. Shapes, columns and rules are checked against the file. */
    private void check(SettingValue change) {
        switch (change.setting()) {
            case TEAM_SIZE, TEAM_SIZES, TEAM_COUNT -> sizes();
            case SCORES -> scores();
            case BLANK -> blank();
            case EMPTY_SEAT -> emptySeat();
            case SCALE -> scale();
            case COLUMN -> roles();
            case SAME -> nicknames();
            case ENCODING -> encoding();
            case SEPARATOR -> separator();
            case DECIMAL -> decimalMark();
            case ROSTER, START -> throw new InputException("this is given as a file, not as text");
            default -> {
                if (change.setting().isSwitch() && !List.of("true", "false").contains(change.value())) {
                    throw new InputException("this is not known; use true or false");
                }
            }
        }
    }

    private static List<String> sides(String text, String form) {
        int equals = text.lastIndexOf('=');
        if (equals < 1 || text.substring(equals + 1).isBlank()) {
            throw new InputException("both sides are needed; write " + form);
        }
        return List.of(Words.tidy(text.substring(0, equals)), Words.tidy(text.substring(equals + 1)));
    }

    private static <E extends Enum<E>> @Nullable E choice(@Nullable String text, E[] choices) {
        if (text == null) {
            return null;
        }
        List<String> names = new ArrayList<>();
        for (E choice : choices) {
            if (choice.name().equalsIgnoreCase(text)) {
                return choice;
            }
            names.add(choice.name().toLowerCase(Locale.ROOT));
        }
        throw new InputException(Words.quote(text) + " is not known; use " + String.join(" or ", names));
    }
}

package org.tfp.io.internal.settings;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.BlankScore;
import org.tfp.io.reading.ColumnUse.Role;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Newcomer;
import org.tfp.io.reading.ScoreKind;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;
import org.tfp.problem.EmptySeat;

/**
 * The settings as given, and what each means. Immutable. Values are parsed as they are set, so that one that cannot be
 * used is refused at once; shapes, columns and rules are checked later, against the file.
 */
public final class Settings {

    public static final Settings NONE = new Settings(List.of(), SideFiles.NONE);

    private final List<SettingValue> given;
    private final SideFiles files;
    private final Map<Setting, List<String>> values = new EnumMap<>(Setting.class);
    private final SizeChoice sizes;
    private final @Nullable ScoreKind scores;
    private final @Nullable BlankScore blank;
    private final @Nullable EmptySeat emptySeat;
    private final @Nullable WordScale scale;
    private final @Nullable Charset encoding;
    private final @Nullable Character separator;
    private final @Nullable Character decimalMark;
    private final @Nullable ScoreKind placeScores;
    private final @Nullable BigDecimal placeWeight;
    private final @Nullable Integer worstChoice;
    private final @Nullable Integer maxMoves;
    private final List<Newcomer> added;
    private final Renames renames;
    private final Map<String, Role> roles = new LinkedHashMap<>();
    private final Map<String, String> nicknames = new LinkedHashMap<>();

    private final List<Only> only = new ArrayList<>();

    /** A value that those who take part have in a column. */
    public record Only(String column, String value, SettingValue given) {}

    private Settings(List<SettingValue> given, SideFiles files) {
        this.given = List.copyOf(given);
        this.files = files;
        for (SettingValue each : given) {
            values.computeIfAbsent(each.setting(), setting -> new ArrayList<>()).add(each.value());
        }
        sizes = SizeChoice.parse(text(Setting.TEAM_SIZE), text(Setting.TEAM_SIZES), text(Setting.TEAM_COUNT));
        scores = parsed(Setting.SCORES, text -> SettingTexts.choice(text, ScoreKind.values()));
        blank = parsed(Setting.BLANK, text -> SettingTexts.choice(text, BlankScore.values()));
        emptySeat = parsed(Setting.EMPTY_SEAT, text -> SettingTexts.choice(text, EmptySeat.values()));
        scale = parsed(Setting.SCALE, WordScale::parse);
        encoding = parsed(Setting.ENCODING, SettingTexts::encoding);
        separator = parsed(Setting.SEPARATOR, SettingTexts::separator);
        decimalMark = parsed(Setting.DECIMAL, SettingTexts::decimalMark);
        placeScores = parsed(
                Setting.PLACE_SCORES,
                text -> SettingTexts.choice(text, new ScoreKind[] {ScoreKind.RANK, ScoreKind.RATING}));
        placeWeight = parsed(Setting.PLACE_WEIGHT, SettingTexts::weight);
        worstChoice = parsed(Setting.WORST_CHOICE, text -> SizeChoice.positive(text, "3"));
        maxMoves = parsed(Setting.MAX_MOVES, SettingTexts::count);
        added = all(Setting.ADD).stream().map(Newcomer::parse).toList();
        renames = new Renames(all(Setting.RENAME));
        if (all(Setting.REMOVE).stream().anyMatch(name -> Words.tidy(name).isEmpty())) {
            throw new InputException("nobody is named; give the name of the person who has left");
        }
        for (String text : all(Setting.COLUMN)) {
            List<String> sides = SettingTexts.sides(text, "HEADER=ROLE, such as Red=avoid");
            roles.remove(sides.get(0));
            roles.put(sides.get(0), SettingTexts.role(sides.get(1)));
        }
        for (String text : all(Setting.ONLY)) {
            List<String> sides = SettingTexts.sides(text, "COLUMN=VALUE, such as Present=yes");
            only.add(new Only(sides.get(0), sides.get(1), Setting.ONLY.to(text)));
        }
        for (String text : all(Setting.SAME)) {
            List<String> sides = SettingTexts.sides(text, "NICKNAME=NAME, such as Lizzy=Elizabeth Ray");
            nicknames.put(sides.get(0), sides.get(1));
        }
    }

    public Settings with(SettingValue change) {
        Setting setting = change.setting();
        if (setting.isFile()) {
            throw new InputException("this is given as a file, not as text").blaming(change);
        }
        if (setting.isSwitch() && !List.of("true", "false").contains(change.value())) {
            throw new InputException("this is not known; use true or false").blaming(change);
        }
        List<SettingValue> all = new ArrayList<>(given);
        all.removeIf(old -> old.setting() == setting
                && (!setting.isRepeatable() || old.value().equals(change.value())));
        if (!setting.isSwitch() || !change.value().equals("false")) {
            all.add(change);
        }
        try {
            return new Settings(all, files);
        } catch (InputException e) {
            throw e.blaming(change);
        }
    }

    public Settings with(Cure cure) {
        Settings cured = new Settings(
                given.stream().filter(old -> !cure.replaced().contains(old)).toList(), files);
        for (SettingValue change : cure.changes()) {
            cured = cured.with(change);
        }
        return cured;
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
        return has(Setting.RULE) || !files.all(Setting.RULES).isEmpty();
    }

    public SizeChoice sizes() {
        return sizes;
    }

    public List<SettingValue> sizesGiven() {
        return given.stream()
                .filter(each -> each.setting().topic() == Setting.Topic.SIZES)
                .toList();
    }

    public @Nullable Integer maxMoves() {
        return maxMoves;
    }

    public List<Newcomer> added() {
        return added;
    }

    public Renames renames() {
        return renames;
    }

    public @Nullable ScoreKind scores() {
        return scores;
    }

    public @Nullable BlankScore blank() {
        return blank;
    }

    public @Nullable EmptySeat emptySeat() {
        return emptySeat;
    }

    public @Nullable ScoreKind placeScores() {
        return placeScores;
    }

    public @Nullable BigDecimal placeWeight() {
        return placeWeight;
    }

    public @Nullable Integer worstChoice() {
        return worstChoice;
    }

    /** Whether any setting says that teams sit at places. */
    public boolean speaksOfPlaces() {
        return files.one(Setting.PLACES).isPresent()
                || roles.containsValue(Role.PLACES)
                || Stream.of(Setting.PLACE_QUESTION, Setting.PLACE_SCORES, Setting.PLACE_WEIGHT, Setting.WORST_CHOICE)
                        .anyMatch(this::has);
    }

    public WordScale scale() {
        return scale == null ? WordScale.NONE : scale;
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
        return Collections.unmodifiableMap(roles);
    }

    public List<Only> only() {
        return Collections.unmodifiableList(only);
    }

    /** Whom each nickname or slip means. */
    public Map<String, String> nicknames() {
        return Collections.unmodifiableMap(nicknames);
    }

    public @Nullable Charset encoding() {
        return encoding;
    }

    public @Nullable Character separator() {
        return separator;
    }

    public @Nullable Character decimalMark() {
        return decimalMark;
    }

    private @Nullable String text(Setting setting) {
        return has(setting) ? all(setting).get(0) : null;
    }

    private <T> @Nullable T parsed(Setting setting, Function<String, T> parser) {
        return has(setting) ? parser.apply(all(setting).get(0)) : null;
    }
}

package org.tfp.io;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.tfp.io.internal.answers.Shape;
import org.tfp.io.internal.rules.Spellings;
import org.tfp.io.internal.settings.Settings;
import org.tfp.io.internal.settings.SideFiles;
import org.tfp.io.reading.BlankScore;
import org.tfp.io.reading.ColumnUse;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.Newcomer;
import org.tfp.io.reading.Rename;
import org.tfp.io.reading.RuleSyntax;
import org.tfp.io.reading.ScoreKind;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;
import org.tfp.problem.EmptySeat;

/**
 * How to read a class, and its sizes and rules. Immutable. A value that cannot be used throws {@link InputException}.
 * A column is picked by its header, a part of it, or its number.
 */
public final class ReadOptions {
    private final Settings settings;

    private ReadOptions(Settings settings) {
        this.settings = settings;
    }

    public static ReadOptions defaults() {
        return new ReadOptions(Settings.NONE);
    }

    /** Every kind of rule and request that {@link #withRule} takes. */
    public static List<RuleSyntax> ruleSyntax() {
        return Spellings.syntax();
    }

    /** The names that {@link #withShape} takes. */
    public static List<String> shapes() {
        return Shape.ids();
    }

    /** The settings given so far, without the files. {@link #with(Setting, String)} takes each back. */
    public List<SettingValue> given() {
        return settings.given();
    }

    /** Any setting that is not a file, with its value as text. */
    public ReadOptions with(Setting setting, String value) {
        return new ReadOptions(settings.with(setting.to(value)));
    }

    /** Any setting that is a file. */
    public ReadOptions with(Setting setting, InputFile file) {
        return with(settings.files().with(setting, file));
    }

    /** These options with a {@linkplain Cure#isComplete complete} cure applied. */
    public ReadOptions with(Cure cure) {
        if (!cure.isComplete()) {
            throw new IllegalArgumentException("this cure needs a value from the user: " + cure.asCalls());
        }
        return new ReadOptions(settings.with(cure));
    }

    /** As few teams as possible of at most this many people. */
    public ReadOptions withTeamSize(int most) {
        return with(Setting.TEAM_SIZE, String.valueOf(most));
    }

    /** Teams of any size in the range. */
    public ReadOptions withTeamSize(int least, int most) {
        return with(Setting.TEAM_SIZE, least + ".." + most);
    }

    /** Exactly these teams. */
    public ReadOptions withTeamSizes(int... sizes) {
        return with(
                Setting.TEAM_SIZES,
                Arrays.stream(sizes).mapToObj(String::valueOf).collect(Collectors.joining(",")));
    }

    /** The number of teams, alone or with a range of sizes. */
    public ReadOptions withTeamCount(int count) {
        return with(Setting.TEAM_COUNT, String.valueOf(count));
    }

    /** Takes the sizes from these teams, if neither the options nor the survey give any. */
    public ReadOptions withSizesFrom(InputFile teams) {
        return with(settings.files().withSizesFrom(teams));
    }

    /** Whether the numbers are ratings, ranks or costs. */
    public ReadOptions withScores(ScoreKind kind) {
        return with(Setting.SCORES, lower(kind));
    }

    /** Scores in words: "Poor,Fair,Good" for 0, 1 and 2, or "hated=-5,loved=5". */
    public ReadOptions withScale(String words) {
        return with(Setting.SCALE, words);
    }

    /** Whether a score given one way only counts both ways. */
    public ReadOptions withMutual(boolean on) {
        return with(Setting.MUTUAL, String.valueOf(on));
    }

    /** What a blank score is worth. */
    public ReadOptions withBlank(BlankScore worth) {
        return with(Setting.BLANK, lower(worth));
    }

    /** What a short team's empty seat is worth. */
    public ReadOptions withEmptySeat(EmptySeat worth) {
        return with(Setting.EMPTY_SEAT, lower(worth));
    }

    /** Whether each rater's scores are stretched to run from 0 to 100. */
    public ReadOptions withNormalize(boolean on) {
        return with(Setting.NORMALIZE, String.valueOf(on));
    }

    /** The table of who is in the class. */
    public ReadOptions withRoster(InputFile roster) {
        return with(Setting.ROSTER, roster);
    }

    /** The table of who is in the class. */
    public ReadOptions withRoster(Path roster) {
        return withRoster(InputFile.of(roster));
    }

    /** Only the people with this value take part. Values of one column are alternatives; of several, all must hold. */
    public ReadOptions withOnly(String column, String value) {
        return with(Setting.ONLY, column + "=" + value);
    }

    /** Leaves out these people, with commas between their names. Wishes for them are dropped. */
    public ReadOptions withWithout(String people) {
        return with(Setting.WITHOUT, people);
    }

    /** Puts someone in the class, whatever the files say. */
    public ReadOptions withAdd(Newcomer person) {
        return with(Setting.ADD, person.setting().value());
    }

    /** Says that someone has left. Unlike with {@link #withWithout}, no file need have them any more. */
    public ReadOptions withRemove(String person) {
        return with(Setting.REMOVE, person);
    }

    /** Calls someone by a new name. */
    public ReadOptions withRename(Rename rename) {
        return with(Setting.RENAME, rename.setting().value());
    }

    /** Adds a rule or request as a rules file writes it, such as "common Section" or "wishes-each 1". */
    public ReadOptions withRule(String line) {
        return with(Setting.RULE, line);
    }

    /** Adds a rules file. */
    public ReadOptions withRules(InputFile rules) {
        return with(Setting.RULES, rules);
    }

    /** Keeps the people of this person,team table in their teams. */
    public ReadOptions withLock(InputFile teams) {
        return withFile(teams).withRule("lock " + teams.name());
    }

    /** Asks that nobody meets a teammate from these teams again. */
    public ReadOptions withNewTeammates(InputFile teams) {
        return withFile(teams).withRule("new-teammates " + teams.name());
    }

    /** Reads these teams for {@link Survey#start}. Late joiners may be missing, and leavers are dropped. */
    public ReadOptions withStart(InputFile teams) {
        return with(Setting.START, teams);
    }

    /** Makes the instance a revision of these published teams. Of a saved work, those that it has published count. */
    public ReadOptions withRevise(InputFile teams) {
        return with(Setting.REVISE, teams);
    }

    /** Lets a revision move up to this many people for better teams. */
    public ReadOptions withMaxMoves(int most) {
        return with(Setting.MAX_MOVES, String.valueOf(most));
    }

    /** Offers a file to the rules that name it, as "lock teams.csv" does. */
    public ReadOptions withFile(InputFile file) {
        return with(settings.files().withNamed(file));
    }

    /** Lets rules name paths, relative to this folder. Without it, a rule given as text or bytes opens no path. */
    public ReadOptions withFolder(Path folder) {
        return with(settings.files().withFolder(folder));
    }

    /** The table of the projects, rooms or tutors at which teams sit. With it, no team size is needed. */
    public ReadOptions withPlaces(InputFile places) {
        return with(Setting.PLACES, places);
    }

    /** The table of the projects, rooms or tutors at which teams sit. With it, no team size is needed. */
    public ReadOptions withPlaces(Path places) {
        return withPlaces(InputFile.of(places));
    }

    /** Adds columns that hold choices of places, or a grid of them. Once any is given, no others do. */
    public ReadOptions withPlaceQuestion(String columns) {
        return with(Setting.PLACE_QUESTION, columns);
    }

    /** Whether the numbers in a grid of places are ranks or ratings. */
    public ReadOptions withPlaceScores(ScoreKind kind) {
        return with(Setting.PLACE_SCORES, lower(kind));
    }

    /** Multiplies the scores for places, beside those for teammates. */
    public ReadOptions withPlaceWeight(BigDecimal weight) {
        return with(Setting.PLACE_WEIGHT, weight.toPlainString());
    }

    /** Counts a place below this rank as outside a person's list. */
    public ReadOptions withWorstChoice(int rank) {
        return with(Setting.WORST_CHOICE, String.valueOf(rank));
    }

    /** How the table is laid out: one of {@link #shapes}. */
    public ReadOptions withShape(String shape) {
        return with(Setting.SHAPE, shape);
    }

    /** The column that says who answered. */
    public ReadOptions withNameColumn(String column) {
        return with(Setting.NAME_COLUMN, column);
    }

    /** Adds columns that hold wishes or scores. Once any is given, no others do. */
    public ReadOptions withQuestion(String columns) {
        return with(Setting.QUESTION, columns);
    }

    /** Adds columns that hold avoid lists. */
    public ReadOptions withAvoidQuestion(String columns) {
        return with(Setting.AVOID_QUESTION, columns);
    }

    /** Adds columns whose people a rule keeps with the respondent. */
    public ReadOptions withMustQuestion(String columns) {
        return with(Setting.MUST_QUESTION, columns);
    }

    /** Whether avoid lists are rules, not requests. */
    public ReadOptions withStrictAvoid(boolean on) {
        return with(Setting.STRICT_AVOID, String.valueOf(on));
    }

    /** Whether all avoid lists are ignored. */
    public ReadOptions withNoAvoid(boolean on) {
        return with(Setting.NO_AVOID, String.valueOf(on));
    }

    /** Gives a column its role, and leaves the others to be recognised. */
    public ReadOptions withColumn(String column, ColumnUse.Role role) {
        return with(Setting.COLUMN, column + "=" + lower(role));
    }

    /** Says whom a nickname or a slip means. */
    public ReadOptions withSame(String nickname, String person) {
        return with(Setting.SAME, nickname + "=" + person);
    }

    /** Whether names in the answers that match nobody, or several people, are skipped. */
    public ReadOptions withIgnoreUnknown(boolean on) {
        return with(Setting.IGNORE_UNKNOWN, String.valueOf(on));
    }

    /** The workbook's sheet, by name or number. */
    public ReadOptions withSheet(String sheet) {
        return with(Setting.SHEET, sheet);
    }

    /** The encoding of text that has no byte-order mark. */
    public ReadOptions withEncoding(Charset encoding) {
        return with(Setting.ENCODING, encoding.name());
    }

    /** What separates cells. */
    public ReadOptions withSeparator(char separator) {
        return with(Setting.SEPARATOR, String.valueOf(separator));
    }

    /** The decimal mark: a point or a comma. */
    public ReadOptions withDecimal(char mark) {
        return with(Setting.DECIMAL, String.valueOf(mark));
    }

    /** For a saved work whose teams sit at no places, and which must go on meaning what it meant. */
    ReadOptions withPlacelessTeams() {
        return with(settings.files().withPlacelessTeams());
    }

    ReadOptions withNote(String note) {
        return with(settings.files().withNote(note));
    }

    Settings settings() {
        return settings;
    }

    private ReadOptions with(SideFiles files) {
        return new ReadOptions(settings.with(files));
    }

    private static String lower(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }
}

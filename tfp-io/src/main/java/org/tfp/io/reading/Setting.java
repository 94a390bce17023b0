package org.tfp.io.reading;

import static org.tfp.io.reading.SettingSyntax.onOrOff;
import static org.tfp.io.reading.SettingSyntax.oneOf;
import static org.tfp.io.reading.SettingSyntax.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * One thing that can be said about how to read a class. The flags, saved work, the benchmark runner and the page all
 * follow from the descriptions here. Each also has a {@code with} method on the reading options.
 */
public enum Setting {
    TEAM_SIZE(
            Topic.SIZES,
            Takes.VALUE,
            text(
                    "S|MIN..MAX",
                    "Team size",
                    "4",
                    "The most people in a team, or a range. Default: a JSON instance's teamSize.")),
    TEAM_SIZES(
            Topic.SIZES, Takes.VALUE, text("A,B,...", "Team sizes", "4, 4, 2", "Exactly these teams, such as 4,4,2.")),
    TEAM_COUNT(
            Topic.SIZES,
            Takes.VALUE,
            text("M", "Number of teams", "6", "The number of teams, in place of --team-size or with a range.")),
    SCORES(
            Topic.READING,
            Takes.VALUE,
            oneOf(
                    "The numbers are",
                    "Whether more is better (rating, the default), 1 is best (rank) or less is better (cost).",
                    "rating",
                    "Ratings: more is better",
                    "rank",
                    "Ranks: 1 is best",
                    "cost",
                    "Costs: less is better")),
    SCALE(
            Topic.READING,
            Takes.VALUE,
            text(
                    "WORDS",
                    "Scores in words, worst first",
                    "Poor, Fair, Good",
                    "Scores in words: Poor,Fair,Good for 0, 1 and 2, or hated=-5,loved=5.")),
    MUTUAL(
            Topic.READING,
            Takes.NOTHING,
            onOrOff("A score given one way counts both ways", "A score given one way only counts both ways.")),
    BLANK(
            Topic.READING,
            Takes.VALUE,
            oneOf(
                    "A blank score counts as",
                    "What a blank score is worth: 0 (the default) or the rater's own mean.",
                    "zero",
                    "Zero",
                    "average",
                    "That person’s average")),
    EMPTY_SEAT(
            Topic.READING,
            Takes.VALUE,
            oneOf(
                    "An empty seat counts as",
                    "What a short team's empty seat is worth: each member's own mean (the default) or 0.",
                    "average",
                    "An average teammate",
                    "zero",
                    "Zero")),
    NORMALIZE(
            Topic.READING,
            Takes.NOTHING,
            onOrOff(
                    "Even out generous and harsh raters",
                    "Even out generous and harsh raters: stretch each one's scores to run from 0 to 100.")),
    ROSTER(
            Topic.NAMES,
            Takes.FILE,
            text(
                    "FILE",
                    "Roster",
                    "It adds those who did not answer, and logins.",
                    "A table of who is in the class, with the columns that rules use.")),
    ONLY(
            Topic.TAKING_PART,
            Takes.VALUES,
            text("COLUMN=VALUE", "Only those with", "Present=yes", "Only the people with this value take part.")),
    WITHOUT(
            Topic.TAKING_PART,
            Takes.VALUES,
            text("A,B", "Left out", "Ann Lee, Bo Chen", "These people do not take part.")),
    START(
            Topic.SEARCH,
            Takes.FILE,
            text(
                    "TEAMS",
                    "Teams to begin from",
                    "",
                    "Begin from these teams. If they are legal, the answer is never worse.")),
    /** A rule or request, as a rules file writes it. */
    RULE(Topic.RULES, Takes.VALUES, text("RULE", "Rule", "", "A rule or request.")),
    RULES(
            Topic.RULES,
            Takes.FILES,
            text("FILE", "Rules file", "", "Rules and requests, one a line, written as the flags are.")),
    SHAPE(
            Topic.READING,
            Takes.VALUE,
            oneOf(
                    "Layout of the table",
                    "How the table is laid out. Default: recognised.",
                    "matrix",
                    "A column for each person",
                    "pairs",
                    "A row for each pair",
                    "choices",
                    "Choices, best first",
                    "wishes",
                    "Wishes, in no order",
                    "groups",
                    "Groups that signed up",
                    "none",
                    "No scores or wishes")),
    NAME_COLUMN(
            Topic.COLUMNS,
            Takes.VALUE,
            text(
                    "HEADER",
                    "Who answered",
                    "A column’s header",
                    "The column that says who answered, by header or number.")),
    QUESTION(
            Topic.COLUMNS,
            Takes.VALUES,
            text(
                    "TEXT",
                    "Wishes or scores",
                    "A column’s header",
                    "Take wishes or scores only from the columns whose header contains this text.")),
    AVOID_QUESTION(
            Topic.LISTS,
            Takes.VALUES,
            text(
                    "TEXT",
                    "People to avoid",
                    "A column’s header",
                    "The columns whose header contains this text are avoid lists.")),
    MUST_QUESTION(
            Topic.LISTS,
            Takes.VALUES,
            text(
                    "TEXT",
                    "People they must be with",
                    "A column’s header",
                    "The people named in these columns are kept with the respondent, by a rule.")),
    STRICT_AVOID(Topic.RULES, Takes.NOTHING, onOrOff("Avoid lists must hold", "Avoid lists are rules, not requests.")),
    NO_AVOID(Topic.LISTS, Takes.NOTHING, onOrOff("Ignore all avoid lists", "Ignore all avoid lists.")),
    COLUMN(
            Topic.COLUMNS,
            Takes.VALUES,
            text(
                    "HEADER=ROLE",
                    "Column",
                    "",
                    "Take a column as respondent, wishes, must, avoid, places, attribute or unused.")),
    SAME(
            Topic.NAMES,
            Takes.VALUES,
            text("NICKNAME=NAME", "Name", "Lizzy=Elizabeth Ray", "Whom a nickname or a slip means.")),
    IGNORE_UNKNOWN(
            Topic.READING,
            Takes.NOTHING,
            onOrOff("Skip names that match nobody", "Skip names in the answers that match nobody or several people.")),
    SHEET(
            Topic.READING,
            Takes.VALUE,
            text("NAME", "Sheet of the workbook", "Its name or number", "The workbook's sheet, by name or number.")),
    ENCODING(
            Topic.READING,
            Takes.VALUE,
            text(
                    "NAME",
                    "Text encoding",
                    "windows-1250",
                    "The encoding of text that is not UTF-8 or UTF-16, such as windows-1250.")),
    SEPARATOR(
            Topic.READING,
            Takes.VALUE,
            text(
                    "CHAR",
                    "Cells are separated by",
                    "comma, semicolon or tab",
                    "What separates cells: a character, or comma, semicolon, tab or space.")),
    DECIMAL(
            Topic.READING,
            Takes.VALUE,
            oneOf(
                    "Decimal mark",
                    "The decimal mark, where a number such as 1,250 leaves it in doubt.",
                    "point",
                    "Point",
                    "comma",
                    "Comma")),
    PLACES(
            Topic.PLACES,
            Takes.FILE,
            text(
                    "FILE",
                    "Places",
                    "Projects, rooms or tutors, a row for each, with its seats.",
                    "A table of the projects, rooms or tutors at which teams sit, with min, max, teams and required.")),
    PLACE_QUESTION(
            Topic.COLUMNS,
            Takes.VALUES,
            text(
                    "TEXT",
                    "Choices of places",
                    "A column’s header",
                    "The columns whose header contains this text hold choices of places, or a grid of them.")),
    PLACE_SCORES(
            Topic.READING,
            Takes.VALUE,
            oneOf(
                    "The numbers for places are",
                    "Whether 1 is best (rank) or more is better (rating) in a grid of places.",
                    "rank",
                    "Ranks: 1 is best",
                    "rating",
                    "Ratings: more is better")),
    PLACE_WEIGHT(
            Topic.PLACES,
            Takes.VALUE,
            text("W", "Weight of places against teammates", "1", "Multiplies the scores for places. Default: 1.")),
    WORST_CHOICE(
            Topic.PLACES,
            Takes.VALUE,
            text(
                    "K",
                    "Worst acceptable choice",
                    "3",
                    "Count a place below someone's K-th choice as outside their list.")),
    REVISE(
            Topic.REVISION,
            Takes.FILE,
            text(
                    "TEAMS",
                    "Published teams",
                    "",
                    "Revise these published teams, moving as few people as the rules allow.")),
    MAX_MOVES(
            Topic.REVISION,
            Takes.VALUE,
            text("K", "Most people to move", "2", "When revising, move up to K people if that gives better teams.")),
    /** The value is a {@link Newcomer}. */
    ADD(
            Topic.TAKING_PART,
            Takes.VALUES,
            text(
                    "PERSON",
                    "Added",
                    "Lou Park; gender=F; wishes=Ann Lee, Bo Chen",
                    "Add someone to the class: NAME, then any of ;COLUMN=VALUE ;wishes=A,B ;avoid=A,B ;places=P,Q.")),
    REMOVE(
            Topic.TAKING_PART,
            Takes.VALUES,
            text("NAME", "Has left", "Ann Lee", "This person has left, whichever files and rules still name them.")),
    /** The value is a {@link Rename}. */
    RENAME(
            Topic.NAMES,
            Takes.VALUES,
            text(
                    "OLD=NEW",
                    "Renamed",
                    "Jon Smyth=Jon Smith",
                    "Call someone by a new name. Files and rules may use either."));

    /** What a setting is about, which decides where a front puts it. */
    public enum Topic {
        SIZES,
        RULES,
        /** Who takes part. */
        TAKING_PART,
        /** Who is in the class, and what they are called. */
        NAMES,
        /** The columns that hold scores or say who answered. */
        COLUMNS,
        /** The columns whose names become rules or requests. */
        LISTS,
        /** How the file and its scores are to be understood. */
        READING,
        /** Where a search begins. */
        SEARCH,
        /** Where teams sit, and how much that counts. */
        PLACES,
        /** The teams that people already know, and how far they may change. */
        REVISION;

        /** Whether it sets another problem on the same scores. */
        public boolean changesProblem() {
            return this != NAMES && this != COLUMNS && this != READING && this != SEARCH;
        }

        /** Whether it speaks of one survey file, and so could mislead about another. */
        public boolean isAboutTheSurvey() {
            return this == COLUMNS || this == LISTS || this == READING;
        }
    }

    private enum Takes {
        NOTHING,
        VALUE,
        VALUES,
        FILE,
        FILES
    }

    private final Topic topic;
    private final Takes takes;

    @SuppressWarnings("ImmutableEnumChecker") // Its list is a copy that cannot be changed.
    private final SettingSyntax syntax;

    Setting(Topic topic, Takes takes, SettingSyntax syntax) {
        this.topic = topic;
        this.takes = takes;
        this.syntax = syntax;
    }

    /** The setting with this {@link #id}. */
    public static Optional<Setting> ofId(String id) {
        return Arrays.stream(values())
                .filter(setting -> setting.id().equals(id))
                .findFirst();
    }

    /** The name in lower case with dashes, such as {@code team-size}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Topic topic() {
        return topic;
    }

    public SettingSyntax syntax() {
        return syntax;
    }

    /** Whether the setting is only on or off: "true" or "false". */
    public boolean isSwitch() {
        return takes == Takes.NOTHING;
    }

    /** Whether a second value adds to the first, rather than replacing it. */
    public boolean isRepeatable() {
        return takes == Takes.VALUES || takes == Takes.FILES;
    }

    /** Whether the setting takes a file, and so has no value as text. */
    public boolean isFile() {
        return takes == Takes.FILE || takes == Takes.FILES;
    }

    public SettingValue to(String value) {
        return new SettingValue(this, value);
    }
}

package org.tfp.io.input;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tfp.problem.EmptySeat;
import org.tfp.problem.Formation;
import picocli.CommandLine.Option;

/** The flags that say how to read a class and its team rules: a picocli mixin. */
public final class InputOptions {
    enum ScoreKind {
        RATING,
        RANK
    }

    enum Blank {
        ZERO,
        AVERAGE
    }

    enum Shape {
        MATRIX,
        PAIRS,
        CHOICES,
        WISHES
    }

    @Option(
            names = "--team-size",
            paramLabel = "S",
            description = "The most people in a team. Default: a JSON instance's teamSize.")
    @Nullable
    Integer teamSize;

    @Option(names = "--team-count", paramLabel = "M", description = "The number of teams, in place of --team-size.")
    @Nullable
    Integer teamCount;

    @Option(
            names = "--scores",
            paramLabel = "rating|rank",
            converter = Flags.ToScoreKind.class,
            description = "Whether more is better (rating, the default) or 1 is best (rank).")
    @Nullable
    ScoreKind scores;

    @Option(
            names = "--blank",
            paramLabel = "zero|average",
            converter = Flags.ToBlank.class,
            description = "What a blank score is worth: 0 (the default) or the rater's own mean.")
    Blank blank = Blank.ZERO;

    @Option(
            names = "--empty-seat",
            paramLabel = "average|zero",
            converter = Flags.ToEmptySeat.class,
            description = "What a short team's empty seat is worth: each member's own mean (the default) or 0.")
    @Nullable
    EmptySeat emptySeat;

    @Option(
            names = "--normalize",
            description = "Even out generous and harsh raters: stretch each one's scores to run from 0 to 100.")
    boolean normalize;

    @Option(
            names = "--roster",
            paramLabel = "FILE",
            description = "A table of who is in the class, with the columns that rules use.")
    @Nullable
    Path roster;

    @Option(
            names = "--require",
            paramLabel = "COLUMN=VALUE:MIN..MAX",
            description = "Every team has MIN to MAX people with this value.")
    List<String> require = new ArrayList<>();

    @Option(
            names = "--spread",
            paramLabel = "COLUMN",
            description = "Share each value among the teams as evenly as its count allows.")
    List<String> spread = new ArrayList<>();

    @Option(
            names = "--never-alone",
            paramLabel = "COLUMN=VALUE",
            description = "No team has exactly one person with this value.")
    List<String> neverAlone = new ArrayList<>();

    @Option(
            names = "--balance",
            paramLabel = "COLUMN:TOLERANCE",
            description = "Every team's mean is within the tolerance of the class's.")
    List<String> balance = new ArrayList<>();

    @Option(names = "--together", paramLabel = "A,B", description = "These people share a team.")
    List<String> together = new ArrayList<>();

    @Option(names = "--apart", paramLabel = "A,B", description = "No two of these people share a team.")
    List<String> apart = new ArrayList<>();

    @Option(names = "--rules", paramLabel = "FILE", description = "Team rules, one a line, written as the flags are.")
    List<Path> ruleFiles = new ArrayList<>();

    @Option(
            names = "--shape",
            paramLabel = "matrix|pairs|choices|wishes",
            converter = Flags.ToShape.class,
            description = "How the table is laid out. Default: recognised from its content.")
    @Nullable
    Shape shape;

    @Option(
            names = "--name-column",
            paramLabel = "HEADER",
            description = "The column that says who answered, by header or number.")
    @Nullable
    String nameColumn;

    @Option(
            names = "--question",
            paramLabel = "TEXT",
            description = "Read only the columns whose header contains this text. Repeatable.")
    List<String> questions = new ArrayList<>();

    @Option(
            names = {"--ignore-unknown", "--ignore-unknown-names"},
            description = "Skip names in the answers that match nobody or several people.")
    boolean ignoreUnknown;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet, by name or number.")
    @Nullable
    String sheet;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = Flags.ToCharset.class,
            description = "The encoding of text that is not UTF-8 or UTF-16, such as windows-1250.")
    @Nullable
    Charset encoding;

    @Option(
            names = "--separator",
            paramLabel = "CHAR",
            converter = Flags.ToSeparator.class,
            description = "What separates cells: a character, or comma, semicolon, tab or space.")
    @Nullable
    Character separator;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            converter = Flags.ToDecimalMark.class,
            description = "The decimal mark, where a number such as 1,250 leaves it in doubt.")
    @Nullable
    Character decimalMark;

    /** Reads the class; each remark on how it was read goes to {@code notes} as one line. */
    public LoadedInput load(Path file, Consumer<String> notes) {
        return new Loader(this, notes).load(file, null);
    }

    /** As {@link #load}, but with the team count of {@code teams} when neither a flag nor the file gives one. */
    public LoadedInput loadForTeams(Path file, Path teams, Consumer<String> notes) {
        return new Loader(this, notes).load(file, teams);
    }

    /**
     * Reads a formation of the input's people: solve's JSON or CSV, or any person,team table. Everyone must be in
     * exactly one team; sizes and rules are left to the evaluator.
     */
    public Formation readTeams(Path teams, LoadedInput input) {
        return new TeamsReader(input.cohort()).read(SourceFile.read(teams, encoding));
    }

    /** The files that flags name, which no output may overwrite. */
    public List<Path> inputFiles() {
        List<Path> files = new ArrayList<>(ruleFiles);
        if (roster != null) {
            files.add(0, roster);
        }
        return List.copyOf(files);
    }
}

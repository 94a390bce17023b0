package org.tfp.io.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tfp.problem.EmptySeat;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Scores;
import org.tfp.problem.TeamRule;

/** The steps from a file and its flags to an instance. */
final class Loader {
    private final InputOptions options;
    private final Consumer<String> notes;

    Loader(InputOptions options, Consumer<String> notes) {
        this.options = options;
        this.notes = notes;
    }

    /** Reads the class. A file of teams, if given, supplies the team count when nothing else does. */
    LoadedInput load(Path file, @Nullable Path teams) {
        checkPositive("--team-size", options.teamSize);
        checkPositive("--team-count", options.teamCount);
        Roster roster = options.roster == null ? null : Roster.read(options.roster, options.encoding, notes);
        Reading reading = new Reading(options, roster, notes);
        String source = Words.printable(file.toString());
        Content content = read(file, reading);
        Answers answers = content.answers();
        Cohort cohort = answers.cohort();
        reading.note(source, Words.count(cohort.size(), "person") + ", read as " + answers.shape());
        answers.sheet().complete(answers.kind());

        List<TeamRule> rules = new ArrayList<>(content.rules());
        rules.addAll(new RuleReader(cohort, reading).read());
        int teamCount = teamCount(content, source, teams);
        Scores scores = answers.sheet().toScores(teamsOf(cohort.size(), teamCount));
        try {
            Instance instance = Instance.ofTeamCount(cohort.people(), scores, teamCount);
            EmptySeat emptySeat = options.emptySeat != null ? options.emptySeat : content.emptySeat();
            instance = emptySeat == instance.emptySeat() ? instance : instance.withEmptySeat(emptySeat);
            instance = rules.isEmpty() ? instance : instance.withRules(List.copyOf(new LinkedHashSet<>(rules)));
            noteSizes(
                    instance,
                    options.teamSize != null || options.teamCount != null ? options.teamSize : content.teamSize());
            return new LoadedInput(instance, cohort, answers.kind() == Answers.Kind.LISTS);
        } catch (InvalidProblemException e) {
            throw new InputException(source + ": " + Words.printable(String.valueOf(e.getMessage())), e);
        }
    }

    // Kept apart so that the file's text and cells can be collected before the scores are built.
    private Content read(Path file, Reading reading) {
        SourceFile source = SourceFile.read(file, options.encoding);
        source.noteEncoding(notes);
        if (source.isJson()) {
            return new JsonInstanceReader(source, reading).read();
        }
        Answers answers = Layout.of(source.tables(options.separator, options.sheet), reading)
                .read();
        if (answers.cohort().size() == 0) {
            throw new InputException(source.name() + ": no row has a name; say where the names are with --name-column");
        }
        return new Content(answers, null, null, EmptySeat.AVERAGE, List.of());
    }

    private int teamCount(Content content, String source, @Nullable Path teams) {
        Cohort cohort = content.answers().cohort();
        boolean flags = options.teamSize != null || options.teamCount != null;
        Integer size = flags ? options.teamSize : content.teamSize();
        Integer count = flags ? options.teamCount : content.teamCount();
        String sizeName = flags ? "--team-size" : "teamSize";
        String countName = flags ? "--team-count" : "teamCount";
        String people = Words.count(cohort.size(), "person");
        if (count != null && count > cohort.size()) {
            throw new InputException(source + ": " + countName + " " + count + " is more teams than the " + people
                    + "; use 1 to " + cohort.size());
        }
        if (size != null
                && count != null
                && teamsOf(cohort.size(), size) != count
                && teamsOf(cohort.size(), count) != size) {
            throw new InputException(source + ": " + sizeName + " " + size + " and " + countName + " " + count
                    + " disagree: " + people + " at size " + size + " make "
                    + Words.count(teamsOf(cohort.size(), size), "team") + "; give only one of the two");
        }
        if (count != null) {
            return count;
        }
        if (size != null) {
            return teamsOf(cohort.size(), size);
        }
        if (teams == null) {
            throw new InputException(source + ": the team size is not given; add --team-size S or --team-count M");
        }
        return new TeamsReader(cohort)
                .read(SourceFile.read(teams, options.encoding))
                .teams()
                .size();
    }

    private void noteSizes(Instance instance, @Nullable Integer wanted) {
        int size = instance.teamSize();
        int people = instance.people().size();
        if (instance.emptySeats() > 0) {
            notes.accept(people + " people make " + Words.count(instance.teamCount() - instance.emptySeats(), "team")
                    + " of " + size + " and " + Words.count(instance.emptySeats(), "team") + " of " + (size - 1));
        } else if (wanted != null && wanted != size) {
            notes.accept("at team size " + wanted + ", a class of " + people + " makes "
                    + Words.count(instance.teamCount(), "team") + " of " + size);
        }
    }

    /** The quotient rounded up: teams from a size, or seats from a count. */
    private static int teamsOf(int people, int divisor) {
        return -Math.floorDiv(-people, divisor);
    }

    private static void checkPositive(String flag, @Nullable Integer value) {
        if (value != null && value < 1) {
            throw new InputException(flag + " is " + value + "; use 1 or more");
        }
    }
}

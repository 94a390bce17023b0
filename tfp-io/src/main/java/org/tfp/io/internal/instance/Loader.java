package org.tfp.io.internal.instance;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.tfp.io.internal.answers.AddedAnswers;
import org.tfp.io.internal.answers.AnswerReader;
import org.tfp.io.internal.answers.Answers;
import org.tfp.io.internal.people.AddressList;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.people.Roster;
import org.tfp.io.internal.people.TeamsReader;
import org.tfp.io.internal.places.PlaceFile;
import org.tfp.io.internal.rules.RuleLine;
import org.tfp.io.internal.rules.RuleReader;
import org.tfp.io.internal.rules.Spellings;
import org.tfp.io.internal.settings.Settings;
import org.tfp.io.internal.settings.SizeChoice;
import org.tfp.io.internal.table.SourceFile;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.PlaceTable;
import org.tfp.io.reading.Setting;
import org.tfp.problem.EmptySeat;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Places;
import org.tfp.problem.Revision;

/** The steps from a file and its options to an instance. */
public final class Loader {
    private Loader() {}

    public static Loaded load(InputFile file, Settings options) {
        Reading reading = new Reading(options);
        try {
            return attempt(file, reading);
        } catch (InputException refusal) {

            throw DeadEnds.canReread(reading.paths(), reading.bytes())
                            && refusal.cures().stream().noneMatch(Loader::givesSize)
                    ? DeadEnds.removeFrom(refusal, options, cured -> attempt(file, new Reading(cured)))
                    : refusal;
        }
    }

    /** Only who is in the class, which is known even while its sizes, rules or teams are refused. */
    public static Cohort loadPeople(InputFile file, Settings options) {
        Reading reading = new Reading(options);
        openSideFiles(reading);
        return read(file, reading).answers().cohort();
    }

    /** The places file alone. */
    public static PlaceTable loadPlaces(InputFile file, Settings options) {
        return PlaceFile.read(SourceFile.read(file, options.encoding()), note -> {})
                .table();
    }

    /** A front that is still asking for the size needs that cure, whatever else is wrong. */
    private static boolean givesSize(Cure cure) {
        return cure.changes().stream().anyMatch(change -> change.setting().topic() == Setting.Topic.SIZES);
    }

    private static Loaded attempt(InputFile file, Reading reading) {
        String source = Words.printable(file.name());
        try {
            return load(file, source, reading);
        } catch (InvalidProblemException e) {
            throw reading.explain(
                    new InputException(source + ": " + Words.printable(String.valueOf(e.getMessage())), e));
        } catch (InputException e) {
            throw reading.explain(e);
        }
    }

    /** Reads the files that say how the survey is to be understood, and gives the lines of the rules files. */
    private static List<RuleLine> openSideFiles(Reading reading) {
        Settings options = reading.options();
        options.files().notes().forEach(reading.notes());
        options.files()
                .one(Setting.ROSTER)
                .ifPresent(roster -> reading.useRoster(Roster.read(reading.open(roster), reading.notes())));
        PlacesReader.open(reading);
        List<RuleLine> lines = RuleLine.readAll(reading);
        if (options.hasRules()) {
            List<String> rules = Stream.concat(lines.stream().map(RuleLine::text), options.all(Setting.RULE).stream())
                    .toList();
            reading.useRuleArguments(rules.stream().map(Spellings::argument).toList());
            reading.useRuleColumns(rules.stream()
                    .flatMap(rule -> Spellings.columns(rule).stream())
                    .toList());
        }
        return lines;
    }

    private static Loaded load(InputFile file, String source, Reading reading) {
        Settings options = reading.options();
        List<RuleLine> lines = openSideFiles(reading);
        Content content = read(file, reading);
        Cohort cohort = content.answers().cohort();
        AddedAnswers added = new AddedAnswers(cohort, source, reading);
        Answers answers = added.addTo(content.answers());
        reading.note(source, Words.count(cohort.size(), "person") + ", read as " + answers.shape());
        answers.sheet().complete(answers.kind(), answers.places());
        PlacesReader seating = new PlacesReader(answers, source, reading);
        Places places = added.addTo(seating.read());
        Optional<Revision> revision = RevisionReader.read(cohort, Optional.ofNullable(content.json()), source, reading);
        SizeReader sizes = new SizeReader(cohort, content.sizes(), revision, places, source, reading);
        boolean listed = !places.isEmpty()
                && (content.json() != null
                        || options.files().one(Setting.PLACES).isPresent());
        Instance instance = seating.seat(sizes.read(listed), places);
        List<Cure> stretches = sizes.stretches(instance);
        EmptySeat emptySeat = Objects.requireNonNullElse(options.emptySeat(), content.emptySeat());
        instance = emptySeat == instance.emptySeat() ? instance : instance.withEmptySeat(emptySeat);
        instance = RuleReader.addTo(instance, answers, content.json(), lines, reading);
        Optional<Formation> start = start(content, reading);
        return new Loaded(
                revision.map(instance::withRevision).orElse(instance),
                cohort,
                reading.places(),
                answers.kind(),
                reading.remarks(),
                reading.columns(),
                reading.paths(),
                start,
                stretches,
                options.encoding());
    }

    // Kept apart so that the file's text and cells can be collected before the scores are built.
    private static Content read(InputFile file, Reading reading) {
        SourceFile source = reading.open(file);
        if (source.isJson()) {
            return new JsonInstanceReader(source, reading).read();
        }
        Answers answers = AnswerReader.read(
                AddressList.tables(
                        source, reading.options().separator(), reading.options().sheet()),
                reading);
        return new Content(answers, SizeChoice.NONE, EmptySeat.AVERAGE, null);
    }

    private static Optional<Formation> start(Content content, Reading reading) {
        Cohort cohort = content.answers().cohort();
        InputFile file = reading.options().files().one(Setting.START).orElse(null);
        if (file != null) {
            return Optional.of(
                    TeamsReader.ofSome(cohort, reading.open(file), reading).formation());
        }
        return Optional.ofNullable(content.json()).flatMap(root -> root.optional("start")
                .map(teams -> JsonPlaces.start(root, teams, cohort, reading.places())));
    }
}

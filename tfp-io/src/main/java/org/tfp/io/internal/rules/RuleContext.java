package org.tfp.io.internal.rules;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.answers.Answers;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.people.ListedTeams;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.people.TeamsReader;
import org.tfp.io.internal.places.PlaceList;
import org.tfp.io.internal.settings.SideFiles;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Request;
import org.tfp.problem.TeamRule;

/** What a rule may refer to (people, columns and files), and the rules and requests read so far. */
final class RuleContext {
    private final Cohort cohort;
    private final Reading reading;
    private final Instance bare;
    private final Answers.Kind kind;
    private final RuleColumns columns;
    private final List<TeamRule> rules = new ArrayList<>();
    private final List<Request> requests = new ArrayList<>();
    private final List<TeamRule> strict = new ArrayList<>();
    private String place = "";
    private @Nullable Path rulesFile;
    private @Nullable SettingValue option;
    private boolean preferring;

    RuleContext(Instance bare, Answers answers, Reading reading) {
        this.cohort = answers.cohort();
        this.reading = reading;
        this.bare = bare;
        this.kind = answers.kind();
        this.columns = new RuleColumns(cohort, reading, this::note);
    }

    /** Says where the next rule stands, for notes, and in which rules file if it is one on disk. */
    void moveTo(String where, @Nullable Path file) {
        place = where;
        rulesFile = file;
        option = null;
    }

    /** Says that the next rule is this option. */
    void moveTo(SettingValue given) {
        moveTo(Words.quote(given.value()), null);
        option = given;
    }

    void add(TeamRule rule) {
        rules.add(rule);
    }

    void add(Request request) {
        if (request instanceof Request.Avoid avoid
                && !preferring
                && reading.options().has(Setting.STRICT_AVOID)) {
            avoid.avoided().forEach((person, named) -> named.stream()
                    .filter(other -> !other.equals(person))
                    .forEach(other -> strict.add(
                            new TeamRule.Apart(Stream.of(person, other).sorted().toList()))));
        } else {
            requests.add(request);
        }
    }

    /** Makes requests of the rules that the reading adds. */
    void prefer(Runnable read) {
        int before = rules.size();
        preferring = true;
        read.run();
        preferring = false;
        List<TeamRule> added = rules.subList(before, rules.size());
        added.forEach(rule -> requests.add(new Request.Prefer(rule)));
        added.clear();
    }

    boolean isPreferring() {
        return preferring;
    }

    /** The class with its scores and sizes, before any rule. */
    Instance bare() {
        return bare;
    }

    /** The rules that strict avoid lists have become. */
    List<TeamRule> strictlyApart() {
        return strict;
    }

    List<TeamRule> rules() {
        return rules;
    }

    List<Request> requests() {
        return requests;
    }

    Cohort cohort() {
        return cohort;
    }

    RuleColumns columns() {
        return columns;
    }

    /** The places, for a rule that needs some. */
    PlaceList places() {
        if (reading.places().isEmpty()) {
            throw error("this rule is about places, and there are none", Cure.of("to list them", Setting.PLACES));
        }
        return reading.places();
    }

    /** Each open place's cell in a further column of the places file. */
    List<String> placeCells(String column) {
        Set<String> headers = places().table().columns().keySet();
        return places().column(column)
                .orElseThrow(() -> reading.options().files().one(Setting.PLACES).isEmpty()
                        ? error(
                                "the places have no column " + Words.quote(column),
                                Cure.of("to list them with one", Setting.PLACES))
                        : error(places().source() + " has no column " + Words.quote(column) + "; add it"
                                + (headers.isEmpty() ? "" : ", or use one of " + Words.list(headers))));
    }

    Map<String, List<String>> wishes() {
        return kind.wishes(bare.people(), bare.scores());
    }

    /** The people in a list of names, all of whom must be in the class or left out of it by the options. */
    List<String> people(String text) {
        List<String> people = new ArrayList<>();
        for (String name : cohort.matching().split(text)) {
            int person = cohort.matching().match(name);
            if (person < 0 || (person >= cohort.size() && !cohort.isLeftOut(person))) {
                throw error(
                        (person < 0 ? cohort.matching().whyUnknown(name) : Words.quote(name) + " is not on the roster")
                                + "; correct or remove the name");
            }
            people.add(cohort.name(person));
        }
        return people;
    }

    /** The teams, by label, in the file of this name. */
    ListedTeams teams(String name) {
        return TeamsReader.ofSome(cohort, reading.open(file(name)), reading);
    }

    /** Those of the people who take part, with a note on the others. */
    List<String> takingPart(List<String> people) {
        List<String> out = people.stream()
                .filter(name -> cohort.isLeftOut(cohort.find(name)))
                .toList();
        if (!out.isEmpty()) {
            note("this does not apply to " + Words.list(out) + ", left out as asked");
        }
        return people.stream().filter(name -> !out.contains(name)).toList();
    }

    /** The refusal of a rule that should be another. Only an option can be replaced by a cure; a file must be edited. */
    InputException rewrite(String problem, String purpose, String rule, List<Cure> others) {
        String line = (preferring ? "prefer " : "") + rule;
        if (option == null) {
            return new InputException(problem + "; " + purpose + ", write: " + Words.printable(line), others);
        }
        return new InputException(
                problem,
                Stream.concat(
                                Stream.of(new Cure(purpose, List.of(Setting.RULE.to(line)), List.of(option))),
                                others.stream())
                        .toList());
    }

    /** The teams of every round in the file of this name. */
    Formation earlierTeams(String name) {
        return TeamsReader.ofEveryRound(cohort, reading.open(file(name)), reading);
    }

    void note(String note) {
        reading.note(place, note);
    }

    /** The reader of the line puts its place in front. */
    InputException error(String problem, Cure... cures) {
        return new InputException(problem, cures);
    }

    /** A file given with the options, else one beside the rules file, else one in the options' folder. */
    private InputFile file(String name) {
        SideFiles files = reading.options().files();
        List<InputFile> offered =
                files.named().stream().filter(file -> file.name().equals(name)).toList();
        if (offered.stream()
                        .map(file -> file.path().isPresent() ? file.path() : file)
                        .distinct()
                        .count()
                > 1) {
            throw error("several files are called " + Words.quote(name) + "; give each a name of its own");
        }
        if (!offered.isEmpty()) {
            return offered.get(0);
        }
        Path folder = files.folder();
        try {
            if (!name.isBlank()
                    && rulesFile != null
                    && (folder == null || Files.exists(rulesFile.resolveSibling(name)))) {
                return InputFile.of(rulesFile.resolveSibling(name));
            }
            if (!name.isBlank() && folder != null) {
                return InputFile.of(folder.resolve(name));
            }
        } catch (InvalidPathException e) {
            throw new InputException(Words.quote(name) + " cannot be the name of a file; correct it", e);
        }
        throw error(
                "no file " + Words.quote(name) + " was given; add a table of people and their teams under that name");
    }
}

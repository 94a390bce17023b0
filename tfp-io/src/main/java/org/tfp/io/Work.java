package org.tfp.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tfp.io.internal.instance.Loader;
import org.tfp.io.internal.rules.Spellings;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.Newcomer;
import org.tfp.io.reading.Rename;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;
import org.tfp.io.reading.Turnover;
import org.tfp.problem.Formation;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.PlaceRule;
import org.tfp.problem.TeamRule;

/**
 * A class in the making: its files, what was asked for, and the teams so far. The files are kept as they came, so that
 * any decision on how to read them can be taken back.
 *
 * @param sideFiles the file given to each setting that takes one, such as the roster
 * @param named the files that rules name, such as earlier teams
 * @param settings how to read the files, with the sizes, rules and requests
 * @param seconds the time limit of a run
 * @param teams in the order shown; empty until some are formed
 * @param locked the people who keep their teams in the next run
 * @param published the teams that people know, which runs then revise; empty until some are published
 * @param title the class's name; empty if it has none
 * @param step what led to this state, as {@link SavedWork#then(Work, String)} was told; empty if unknown
 */
public record Work(
        InputFile survey,
        Map<Setting, InputFile> sideFiles,
        List<InputFile> named,
        List<SettingValue> settings,
        double alpha,
        int seconds,
        List<Team> teams,
        Set<String> locked,
        List<Team> published,
        String title,
        String step) {

    public Work {
        sideFiles = Collections.unmodifiableMap(new TreeMap<>(sideFiles));
        settings = List.copyOf(settings);
        named = stillNamed(named, settings);
        teams = List.copyOf(teams);
        locked = Set.copyOf(locked);
        published = List.copyOf(published);
    }

    /** A work with no name, and nothing published. */
    public Work(
            InputFile survey,
            Map<Setting, InputFile> sideFiles,
            List<InputFile> named,
            List<SettingValue> settings,
            double alpha,
            int seconds,
            List<Team> teams,
            Set<String> locked) {
        this(survey, sideFiles, named, settings, alpha, seconds, teams, locked, List.of(), "", "");
    }

    /** A work whose only side file is a roster. */
    public Work(
            InputFile survey,
            Optional<InputFile> roster,
            List<InputFile> named,
            List<SettingValue> settings,
            double alpha,
            int seconds,
            List<Team> teams,
            Set<String> locked) {
        this(survey, changed(Map.of(), Setting.ROSTER, roster), named, settings, alpha, seconds, teams, locked);
    }

    /** A team under its number or name, and its place if it sits at one. */
    public record Team(String label, List<String> members, Optional<String> place) {
        public Team {
            members = List.copyOf(members);
        }

        public Team(String label, List<String> members) {
            this(label, members, Optional.empty());
        }
    }

    public Optional<InputFile> roster() {
        return Optional.ofNullable(sideFiles.get(Setting.ROSTER));
    }

    public Work withFiles(InputFile newSurvey, Optional<InputFile> newRoster) {
        return withInput(newSurvey, changed(sideFiles, Setting.ROSTER, newRoster), named, settings);
    }

    /** With this file for the setting, or with none. */
    public Work withSideFile(Setting setting, Optional<InputFile> file) {
        return withInput(survey, changed(sideFiles, setting, file), named, settings);
    }

    /** Whether the two have the same files, settings and published teams, and so are read as the same class. */
    public boolean readsLike(Work other) {
        return survey.equals(other.survey)
                && sideFiles.equals(other.sideFiles)
                && named.equals(other.named)
                && settings.equals(other.settings)
                && published.equals(other.published);
    }

    public Work withSettings(List<SettingValue> newSettings) {
        return withInput(survey, sideFiles, named, newSettings);
    }

    /** With one more setting, which replaces an earlier value unless it is repeatable. */
    public Work with(SettingValue change) {
        List<SettingValue> all = new ArrayList<>(settings);
        all.removeIf(old -> old.equals(change)
                || (old.setting() == change.setting() && !old.setting().isRepeatable()));
        all.add(change);
        return withSettings(all);
    }

    /** Asks that nobody meets a teammate from these teams again. */
    public Work withNewTeammates(InputFile earlier) {
        List<InputFile> files = new ArrayList<>(named);
        files.removeIf(file -> file.name().equals(earlier.name()));
        files.add(earlier);
        List<SettingValue> all =
                with(Setting.RULE.to("new-teammates " + earlier.name())).settings();
        return withInput(survey, sideFiles, files, all);
    }

    public Work withAim(double newAlpha, int newSeconds) {
        return new Work(
                survey, sideFiles, named, settings, newAlpha, newSeconds, teams, locked, published, title, step);
    }

    public Work withTeams(List<Team> newTeams) {
        return new Work(survey, sideFiles, named, settings, alpha, seconds, newTeams, locked, published, title, step);
    }

    public Work withLocked(Set<String> people) {
        return new Work(survey, sideFiles, named, settings, alpha, seconds, teams, people, published, title, step);
    }

    /** With these teams as the ones that people know, or with none. */
    public Work withPublished(List<Team> known) {
        return new Work(survey, sideFiles, named, settings, alpha, seconds, teams, locked, known, title, step);
    }

    public Work withTitle(String name) {
        return new Work(
                survey, sideFiles, named, settings, alpha, seconds, teams, locked, published, Words.tidy(name), step);
    }

    /**
     * Names a team. Its published self is named too, so nobody has moved.
     *
     * @throws InputException if there is no such team, or the name is blank or another team's
     */
    public Work withLabel(String label, String newLabel) {
        String name = Words.tidy(newLabel);
        List<String> labels = Stream.concat(teams.stream(), published.stream())
                .map(Team::label)
                .toList();
        if (!labels.contains(label)) {
            throw new InputException("there is no team " + Words.quote(label));
        }
        if (name.isEmpty()) {
            throw new InputException("a team needs a name");
        }
        if (labels.stream()
                .anyMatch(other -> !other.equals(label) && labelKey(other).equals(labelKey(name)))) {
            throw new InputException("another team is called " + Words.quote(name) + "; choose another name");
        }
        return withTeams(relabelled(teams, label, name)).withPublished(relabelled(published, label, name));
    }

    /** With someone in the class, even if they had been removed. They have no team yet. */
    public Work withPerson(Newcomer person) {
        return WorkPeople.added(this, person);
    }

    /** Without someone who has left. Only the published teams still have them, so that their team can be told. */
    public Work withoutPerson(String name) {
        return WorkPeople.removed(this, name);
    }

    /**
     * With someone under a new name, in the same seat and with the same lock, rules and wishes.
     *
     * @throws InputException if the name is blank, or that of someone else in the teams
     */
    public Work withRenamed(String name, String newName) {
        Names wanted = new Names(List.of(newName));
        if (teams.stream()
                .flatMap(team -> team.members().stream())
                .anyMatch(other -> !other.equals(name) && wanted.has(other))) {
            throw new InputException("someone else is called " + Words.quote(newName) + "; choose another name");
        }
        return WorkPeople.renamed(this, new Rename(name, newName));
    }

    /** With a {@linkplain Cure#isComplete complete} cure applied, and the teams following any change to the people. */
    public Work with(Cure cure) {
        if (!cure.isComplete()) {
            throw new IllegalArgumentException("this cure needs a value from the user: " + cure.asCalls());
        }
        Work cured = withSettings(settings.stream()
                .filter(given -> !cure.replaced().contains(given))
                .toList());
        for (SettingValue change : cure.changes()) {
            cured = WorkPeople.with(cured, change);
        }
        return cured;
    }

    /** With everyone in the teams, the locks and the published teams spelled as the class now has them. */
    public Work respelt(Survey read) {
        return WorkPeople.respelt(this, person -> read.person(person).orElse(person));
    }

    /** Who is missing from the class, which was read from this work, and who is new. */
    public Turnover turnover(Survey read) {
        return WorkPeople.turnover(this, read.loaded().cohort());
    }

    /** As {@link #turnover(Survey)}, even while sizes, rules or teams are refused. Empty if the people cannot be read. */
    public Turnover turnover() {
        try {
            return WorkPeople.turnover(this, Loader.loadPeople(survey, options().settings()));
        } catch (InputException | InvalidProblemException reportedByWhoeverReadsTheClass) {
            return new Turnover(List.of(), List.of());
        }
    }

    public boolean hasSizes() {
        return settings.stream().anyMatch(given -> given.setting().topic() == Setting.Topic.SIZES);
    }

    /** The teams under their labels, with their places if every team has one. */
    public Formation formation() {
        List<String> places =
                teams.stream().flatMap(team -> team.place().stream()).toList();
        return new Formation(
                teams.stream().map(Team::members).toList(),
                places.size() == teams.size() ? places : List.of(),
                teams.stream().map(Team::label).toList());
    }

    /** The rules that keep the locked people at their places, beside the {@link #lock()}. */
    public List<PlaceRule.Pin> pins() {
        return lockedTeams().stream()
                .flatMap(team -> team.place().stream()
                        .flatMap(place -> team.members().stream().map(person -> new PlaceRule.Pin(person, place))))
                .toList();
    }

    /** The rule that keeps the locked people in their teams; absent if nobody is locked. */
    public Optional<TeamRule.Lock> lock() {
        Map<String, List<String>> byLabel = new LinkedHashMap<>();
        lockedTeams().forEach(team -> byLabel.put(team.label(), team.members()));
        return byLabel.isEmpty() ? Optional.empty() : Optional.of(new TeamRule.Lock(byLabel));
    }

    /** The other files, the settings and the published teams, without the locks or the present teams. */
    public ReadOptions options() {
        return new WorkOptions(this, ReadOptions.defaults()).options();
    }

    List<Team> lockedTeams() {
        return WorkPeople.keeping(teams, locked::contains);
    }

    Work withStep(String newStep) {
        return new Work(survey, sideFiles, named, settings, alpha, seconds, teams, locked, published, title, newStep);
    }

    private Work withInput(
            InputFile newSurvey, Map<Setting, InputFile> files, List<InputFile> newNamed, List<SettingValue> given) {
        return new Work(newSurvey, files, newNamed, given, alpha, seconds, teams, locked, published, title, step);
    }

    private static List<Team> relabelled(List<Team> teams, String label, String newLabel) {
        return teams.stream()
                .map(team -> team.label().equals(label) ? new Team(newLabel, team.members(), team.place()) : team)
                .toList();
    }

    /** A team called 3 is shown as Team 3, so the two are one name. */
    private static String labelKey(String label) {
        return Names.caseKey(label).replaceFirst("^team (?=\\d+$)", "");
    }

    private static List<InputFile> stillNamed(List<InputFile> files, List<SettingValue> settings) {
        return files.stream()
                .filter(file -> settings.stream()
                        .anyMatch(given -> given.setting() == Setting.RULE
                                && Spellings.argument(given.value()).equals(file.name())))
                .toList();
    }

    private static Map<Setting, InputFile> changed(
            Map<Setting, InputFile> files, Setting setting, Optional<InputFile> file) {
        Map<Setting, InputFile> changed = new HashMap<>(files);
        changed.remove(setting);
        file.ifPresent(given -> changed.put(setting, given));
        return changed;
    }
}

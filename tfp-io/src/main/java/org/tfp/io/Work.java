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
import org.tfp.io.internal.rules.Spellings;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;
import org.tfp.problem.Formation;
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
 */
public record Work(
        InputFile survey,
        Map<Setting, InputFile> sideFiles,
        List<InputFile> named,
        List<SettingValue> settings,
        double alpha,
        int seconds,
        List<Team> teams,
        Set<String> locked) {

    public Work {
        sideFiles = Collections.unmodifiableMap(new TreeMap<>(sideFiles));
        settings = List.copyOf(settings);
        named = stillNamed(named, settings);
        teams = List.copyOf(teams);
        locked = Set.copyOf(locked);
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
        return new Work(
                newSurvey,
                changed(sideFiles, Setting.ROSTER, newRoster),
                named,
                settings,
                alpha,
                seconds,
                teams,
                locked);
    }

    /** With this file for the setting, or with none. */
    public Work withSideFile(Setting setting, Optional<InputFile> file) {
        return new Work(survey, changed(sideFiles, setting, file), named, settings, alpha, seconds, teams, locked);
    }

    /** Whether the two have the same files and settings, and so are read as the same class. */
    public boolean readsLike(Work other) {
        return survey.equals(other.survey)
                && sideFiles.equals(other.sideFiles)
                && named.equals(other.named)
                && settings.equals(other.settings);
    }

    public Work withSettings(List<SettingValue> newSettings) {
        return new Work(survey, sideFiles, named, newSettings, alpha, seconds, teams, locked);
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
        return new Work(survey, sideFiles, files, all, alpha, seconds, teams, locked);
    }

    public Work withAim(double newAlpha, int newSeconds) {
        return new Work(survey, sideFiles, named, settings, newAlpha, newSeconds, teams, locked);
    }

    public Work withTeams(List<Team> newTeams) {
        return new Work(survey, sideFiles, named, settings, alpha, seconds, newTeams, locked);
    }

    public Work withLocked(Set<String> people) {
        return new Work(survey, sideFiles, named, settings, alpha, seconds, teams, people);
    }

    public boolean hasSizes() {
        return hasSizes(settings);
    }

    /** The teams, with their places if every team has one. */
    public Formation formation() {
        List<String> places =
                teams.stream().flatMap(team -> team.place().stream()).toList();
        return new Formation(
                teams.stream().map(Team::members).toList(), places.size() == teams.size() ? places : List.of());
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

    /** The other files and the settings, without the locks or the teams. */
    public ReadOptions options() {
        return under(ReadOptions.defaults());
    }

    /** The class with its locks, and its teams to start from. What the options give overrides or adds to the work. */
    Survey read(ReadOptions more) {
        ReadOptions options = under(more);
        if (!lockedTeams().isEmpty()) {
            options = options.withLock(WorkWriter.teamsFile("the saved locks", lockedTeams()));
        }
        // Teams from before there were places are no start.
        boolean fit = teams.stream().allMatch(team -> team.place().isPresent())
                || (isPlaceless() && !options.settings().speaksOfPlaces());
        if (!teams.isEmpty()
                && fit
                && more.settings().files().one(Setting.START).isEmpty()) {
            options = options.withStart(WorkWriter.teamsFile("the saved teams", teams));
        }
        return Surveys.read(survey, options);
    }

    private ReadOptions under(ReadOptions more) {
        ReadOptions options = isPlaceless() ? more.withPlacelessTeams() : more;
        for (Map.Entry<Setting, InputFile> file : sideFiles.entrySet()) {
            if (file.getKey().isRepeatable()
                    || more.settings().files().one(file.getKey()).isEmpty()) {
                options = options.with(file.getKey(), file.getValue());
            }
        }
        for (InputFile file : named) {
            options = options.withFile(file);
        }
        boolean resized = hasSizes(more.given());
        for (SettingValue saved : settings) {
            options = resized && isSize(saved) ? options : options.with(saved.setting(), saved.value());
        }
        for (SettingValue given : more.given()) {
            options = options.with(given.setting(), given.value());
        }
        return options;
    }

    private boolean isPlaceless() {
        return !teams.isEmpty() && teams.stream().allMatch(team -> team.place().isEmpty());
    }

    private List<Team> lockedTeams() {
        return teams.stream()
                .map(team -> new Team(
                        team.label(),
                        team.members().stream().filter(locked::contains).toList(),
                        team.place()))
                .filter(team -> !team.members().isEmpty())
                .toList();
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

    private static boolean isSize(SettingValue given) {
        return given.setting().topic() == Setting.Topic.SIZES;
    }

    private static boolean hasSizes(List<SettingValue> settings) {
        return settings.stream().anyMatch(Work::isSize);
    }
}

package org.tfp.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;

/** The reading options that a {@link Work} stands for. What {@code more} gives overrides or adds to the work. */
record WorkOptions(Work work, ReadOptions more) {

    /** The class with its locks, and its teams to start from. */
    Survey read() {
        ReadOptions options = options();
        List<Work.Team> teams = work.teams();
        if (!work.lockedTeams().isEmpty()) {
            options = options.withLock(WorkWriter.teamsFile("the saved locks", work.lockedTeams()));
        }
        // Teams from before there were places are no start.
        boolean fit = teams.stream().allMatch(team -> team.place().isPresent())
                || (isPlaceless(teams) && !options.settings().speaksOfPlaces());
        if (!teams.isEmpty() && fit && !overrides(Setting.START)) {
            options = options.withStart(WorkWriter.teamsFile("the saved teams", teams));
        }
        return Surveys.read(work.survey(), options);
    }

    /** The other files, the settings and the published teams. */
    ReadOptions options() {
        ReadOptions options = isPlaceless(work.teams()) || (work.teams().isEmpty() && isPlaceless(work.published()))
                ? more.withPlacelessTeams()
                : more;
        for (Map.Entry<Setting, InputFile> file : work.sideFiles().entrySet()) {
            if (file.getKey().isRepeatable() || !overrides(file.getKey())) {
                options = options.with(file.getKey(), file.getValue());
            }
        }
        for (InputFile file : work.named()) {
            options = options.withFile(file);
        }
        boolean resized = !more.settings().sizesGiven().isEmpty();
        List<SettingValue> limits = new ArrayList<>();
        for (SettingValue saved : work.settings()) {
            if (saved.setting() == Setting.MAX_MOVES) {
                limits.add(saved);
            } else if (!resized || saved.setting().topic() != Setting.Topic.SIZES) {
                options = options.with(saved.setting(), saved.value());
            }
        }
        options = withAll(options, more.given());
        List<Work.Team> published = toRevise(options);
        if (!published.isEmpty() && !overrides(Setting.REVISE)) {
            options = options.withRevise(WorkWriter.teamsFile("the published teams", published));
        }
        if (published.size() < work.published().size() && !overrides(Setting.REVISE)) {
            options = options.withNote(
                    "the published teams: " + Words.count(work.published().size() - published.size(), "team")
                            + " had no place, so their people are seated afresh. To keep a team together, lock it");
        }
        // A saved limit rests while there is nothing to revise.
        return options.settings().files().one(Setting.REVISE).isEmpty()
                        || more.settings().has(Setting.MAX_MOVES)
                ? options
                : withAll(options, limits);
    }

    /** Where there are places, a team that sits at none has no seat to keep. */
    private List<Work.Team> toRevise(ReadOptions options) {
        return isPlaceless(work.published()) && !options.settings().speaksOfPlaces()
                ? work.published()
                : work.published().stream()
                        .filter(team -> team.place().isPresent())
                        .toList();
    }

    private boolean overrides(Setting setting) {
        return more.settings().files().one(setting).isPresent();
    }

    private static ReadOptions withAll(ReadOptions options, List<SettingValue> settings) {
        ReadOptions all = options;
        for (SettingValue given : settings) {
            all = all.with(given.setting(), given.value());
        }
        return all;
    }

    private static boolean isPlaceless(List<Work.Team> teams) {
        return !teams.isEmpty() && teams.stream().allMatch(team -> team.place().isEmpty());
    }
}

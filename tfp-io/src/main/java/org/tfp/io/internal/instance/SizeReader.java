package org.tfp.io.internal.instance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.people.TeamsReader;
import org.tfp.io.internal.settings.SizeChoice;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Places;
import org.tfp.problem.Revision;
import org.tfp.problem.TeamSizes;

/** Settles the team sizes: by the options, else by the file, else by a file of teams. */
final class SizeReader {
    private static final int USUAL_SIZE = 4;

    private final Cohort cohort;
    private final int people;
    private final String source;
    private final Reading reading;
    private final boolean byOptions;
    private final SizeChoice choice;
    private final Optional<Stretches> stretches;

    SizeReader(
            Cohort cohort,
            SizeChoice ofFile,
            Optional<Revision> revision,
            Places places,
            String source,
            Reading reading) {
        this.cohort = cohort;
        this.people = cohort.size();
        this.source = source;
        this.reading = reading;
        this.byOptions = !reading.options().sizes().isEmpty();
        choice = byOptions ? reading.options().sizes() : ofFile;
        stretches = revision.map(published -> new Stretches(
                published.teams(),
                cohort.people(),
                places,
                choice,
                reading.options().sizesGiven()));
    }

    /** @param placesListed whether there is a list of places, to which the sizes may be left */
    TeamSizes read(boolean placesListed) {
        if (choice.isEmpty() && placesListed) {
            return TeamSizes.any();
        }
        try {
            TeamSizes sizes = choice.isEmpty() ? ofTeams() : ofChoice();
            sizes.forPeople(people);
            if (sizes instanceof TeamSizes.AtMost || sizes instanceof TeamSizes.Count) {
                noteEven(
                        sizes instanceof TeamSizes.Count count ? count.teams() : teamsOf(choice.most()), choice.most());
            }
            return sizes;
        } catch (InvalidProblemException e) {
            throw refusal(String.valueOf(e.getMessage()), closest().isEmpty() ? widened() : closest());
        }
    }

    /** The sizes that would spare the moves which the instance's own force. */
    List<Cure> stretches(Instance instance) {
        return stretches.map(found -> found.from(instance)).orElse(List.of());
    }

    private List<Cure> closest() {
        return stretches.map(Stretches::closest).orElse(List.of());
    }

    /** Sizes like those asked for that hold the head count. */
    private List<Cure> widened() {
        int count = choice.exact().isEmpty() ? choice.count() : choice.exact().size();
        if (choice.most() > Instance.MAX_PEOPLE || count > people) {
            return List.of();
        }
        if (count == 0) {
            return choice.least() == 0 || !byOptions
                    ? List.of()
                    : List.of(Cure.of(
                            "to allow those",
                            Setting.TEAM_SIZE,
                            people / teamsOf(choice.most()) + ".." + choice.most()));
        }
        List<Integer> sizes = new ArrayList<>(List.of(people / count, teamsOf(count)));
        sizes.addAll(choice.least() > 0 ? List.of(choice.least(), choice.most()) : choice.exact());
        int least = Math.max(1, Collections.min(sizes));
        int most = Math.min(people, Collections.max(sizes));
        return List.of(new Cure(
                "for " + Words.count(count, "team") + " of " + least + " to " + most,
                List.of(Setting.TEAM_SIZE.to(least + ".." + most), Setting.TEAM_COUNT.to(String.valueOf(count))),
                reading.options().sizesGiven()));
    }

    private TeamSizes ofChoice() {
        int size = choice.most();
        int count = choice.count();
        if (!choice.exact().isEmpty()) {
            if (size > 0 || (count > 0 && count != choice.exact().size())) {
                throw refusal("a list of sizes leaves nothing else to choose; give only the list", List.of());
            }
            return TeamSizes.exactly(choice.exact());
        }
        if (choice.least() > 0) {
            return count > 0 ? TeamSizes.between(choice.least(), size, count) : TeamSizes.between(choice.least(), size);
        }
        if (count > people) {
            throw refusal(
                    count + " is more teams than the " + Words.count(people, "person") + "; use 1 to " + people,
                    List.of());
        }
        if (size > 0 && count > 0 && teamsOf(size) != count && teamsOf(count) != size) {
            throw refusal(
                    (byOptions ? "these" : "teamSize " + size + " and teamCount " + count) + " disagree: "
                            + Words.count(people, "person") + " at size " + size + " make "
                            + Words.count(teamsOf(size), "team") + "; give only one of the two",
                    List.of());
        }
        return count > 0 ? TeamSizes.ofCount(count) : TeamSizes.atMost(size);
    }

    private TeamSizes ofTeams() {
        InputFile teams = reading.options().files().sizesFrom();
        if (teams == null) {
            int places = reading.places().names().size();
            int size = Math.max(Math.min(USUAL_SIZE, teamsOf(2)), places == 0 ? 1 : teamsOf(places));
            List<Cure> cures = new ArrayList<>(closest());
            cures.add(Cure.of("for teams of " + size + ", say", Setting.TEAM_SIZE, String.valueOf(size)));
            cures.add(Cure.of("to fix the number of teams", Setting.TEAM_COUNT));
            if (places > 0) {
                cures.add(Cure.of("to list the places with their seats", Setting.PLACES));
            }
            throw new InputException(source + ": the team size is not given", cures);
        }
        List<Integer> sizes =
                TeamsReader.ofEveryone(cohort, reading.places(), reading.open(teams), note -> {}).teams().stream()
                        .map(List::size)
                        .toList();
        return Collections.max(sizes) - Collections.min(sizes) > 1
                ? TeamSizes.exactly(sizes)
                : TeamSizes.ofCount(sizes.size());
    }

    private void noteEven(int teams, int wanted) {
        int size = teamsOf(teams);
        int shortTeams = teams * size - people;
        if (shortTeams > 0) {
            reading.notes()
                    .accept(people + " people make " + Words.count(teams - shortTeams, "team") + " of " + size + " and "
                            + Words.count(shortTeams, "team") + " of " + (size - 1));
        } else if (wanted > 0 && wanted != size) {
            reading.notes()
                    .accept("at team size " + wanted + ", a class of " + people + " makes " + Words.count(teams, "team")
                            + " of " + size);
        }
    }

    private InputException refusal(String problem, List<Cure> cures) {

        return new InputException((byOptions ? "" : source + ": ") + problem, cures)
                .blaming(reading.options().sizesGiven().toArray(SettingValue[]::new));
    }

    /** The head count over the divisor, rounded up: teams from a size, or seats from a count. */
    private int teamsOf(int divisor) {
        return -Math.floorDiv(-people, divisor);
    }
}

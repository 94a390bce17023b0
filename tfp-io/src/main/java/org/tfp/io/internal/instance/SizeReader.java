package org.tfp.io.internal.instance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
import org.tfp.problem.TeamSizes;

/** Settles the team sizes: by the options, else by the file, else by a file of teams. */
final class SizeReader {
    private static final int USUAL_SIZE = 4;

    private final Cohort cohort;
    private final int people;
    private final String source;
    private final Reading reading;
    private final boolean byOptions;

    SizeReader(Cohort cohort, String source, Reading reading) {
        this.cohort = cohort;
        this.people = cohort.size();
        this.source = source;
        this.reading = reading;
        this.byOptions = !reading.options().sizes().isEmpty();
    }

    /** @param placesListed whether there is a list of places, to which the sizes may be left */
    TeamSizes read(SizeChoice ofFile, boolean placesListed) {
        SizeChoice choice = byOptions ? reading.options().sizes() : ofFile;
        if (choice.isEmpty() && placesListed) {
            return TeamSizes.any();
        }
        try {
            TeamSizes sizes = choice.isEmpty() ? ofTeams() : of(choice);
            sizes.forPeople(people);
            if (sizes instanceof TeamSizes.AtMost || sizes instanceof TeamSizes.Count) {
                noteEven(
                        sizes instanceof TeamSizes.Count count ? count.teams() : teamsOf(choice.most()), choice.most());
            }
            return sizes;
        } catch (InvalidProblemException e) {
            boolean range =
                    choice.least() > 0 && choice.count() == 0 && choice.most() <= Instance.MAX_PEOPLE && byOptions;
            throw refusal(
                    String.valueOf(e.getMessage()),
                    !range
                            ? List.of()
                            : List.of(Cure.of(
                                    "to allow those",
                                    Setting.TEAM_SIZE,
                                    people / teamsOf(choice.most()) + ".." + choice.most())));
        }
    }

    private TeamSizes of(SizeChoice choice) {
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
            List<Cure> cures = new ArrayList<>(List.of(
                    Cure.of("for teams of " + size + ", say", Setting.TEAM_SIZE, String.valueOf(size)),
                    Cure.of("to fix the number of teams", Setting.TEAM_COUNT)));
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
                .blaming(reading.options().given().stream()
                        .filter(given -> given.setting().topic() == Setting.Topic.SIZES)
                        .toArray(SettingValue[]::new));
    }

    /** The head count over the divisor, rounded up: teams from a size, or seats from a count. */
    private int teamsOf(int divisor) {
        return -Math.floorDiv(-people, divisor);
    }
}

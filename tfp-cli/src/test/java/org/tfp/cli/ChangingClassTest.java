package org.tfp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfp.io.SavedWork;
import org.tfp.io.Work;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.Newcomer;
import org.tfp.io.reading.Setting;

/** Whatever tfp wrote serves as the published teams of a class whose people have changed since. */
class ChangingClassTest extends CommandTestBase {
    private static final String CHANGES = "--team-size 2 --remove Di --add Lou --rename Ann=Hanna --format json";

    @ParameterizedTest
    @CsvSource({
        "text, --output, teams.txt",
        "csv, --output, teams.csv",
        "json, --output, teams.json",
        "text, --handout, handout.txt",
        "text, --handout, handout.csv",
        "text, --handout, handout.xlsx"
    })
    void everyOutputKeepsItsLabelsAndPlaces(String format, String flag, String name) {
        Path survey = file(
                "class.csv",
                "Name,Friend,Project choice,Free",
                "Ann,Cy,Kiln,Mon;Tue",
                "Bo,Di,Hive,Mon;Tue",
                "Cy,Ann,Kiln,Mon;Tue",
                "Di,Bo,Hive,Mon;Tue");
        Path places = file("places.csv", "Project,Max", "Kiln,2", "Hive,2");
        // Nobody would choose these, so a run that ignored them would show.
        Path given = file("given.csv", "Name,Team,Place", "Ann,Owls,Hive", "Bo,Owls,", "Cy,Kiln,Kiln", "Di,Kiln,");
        Path written = given.resolveSibling(name);
        succeed("evaluate", survey, "--common Free --format " + format, given, "--places", places, flag, written);

        JsonNode result = succeed("solve", survey, CHANGES, "--places", places, "--revise", written)
                .json();

        Map<String, Set<String>> teams = new HashMap<>();
        for (int team = 0; team < teams(result).size(); team++) {
            teams.put(
                    result.get("teamLabels").get(team).asText() + " "
                            + result.get("teamPlaces").get(team).asText(),
                    Set.copyOf(teams(result).get(team)));
        }
        assertThat(teams).isEqualTo(Map.of("Owls Hive", Set.of("Hanna", "Bo"), "Kiln Kiln", Set.of("Cy", "Lou")));
    }

    @Test
    void solvingASavedWorkHonoursItsEditsAndItsPublishedTeams() throws IOException {
        Path survey = file("class.csv", "Name,Friend", "Ann,Cy", "Bo,Di", "Cy,Ann", "Di,Bo");
        List<Work.Team> teams =
                List.of(new Work.Team("Owls", List.of("Ann", "Bo")), new Work.Team("Hares", List.of("Cy", "Di")));
        Work work = new Work(
                        InputFile.of(survey),
                        Optional.empty(),
                        List.of(),
                        List.of(Setting.TEAM_SIZE.to("2")),
                        0.5,
                        10,
                        teams,
                        Set.of("Ann"))
                .withPublished(teams)
                .withRenamed("Ann", "Hanna")
                .withoutPerson("Di")
                .withPerson(Newcomer.named("Lou"));
        Path saved = Files.write(
                survey.resolveSibling("class.tfp"), SavedWork.of(work).toBytes());

        assertThat(succeed("solve", saved, "--format csv").out())
                .contains("Hanna,Owls", "Bo,Owls", "Cy,Hares", "Lou,Hares");
        assertThat(succeed("solve", saved, "--format csv --max-moves 2").out()).contains("Hanna,Owls", "Cy,Owls");
    }

    @Test
    void aLimitOnMovesNeedsPublishedTeams() {
        assertRefused(tfp("solve", fourPeople(), "--team-size 2 --max-moves 1"), "--max-moves 1", "--revise TEAMS");
    }
}

package org.tfp.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.InputFile;
import org.tfp.problem.TeamRule;

class SavedWorkTest {
    /** Format version 1, which every later release must open. The survey has A, B, C and D, and the roster their logins. */
    private static final String VERSION_1 = """
            {"format":"tfp-work","formatVersion":1,"survey":0,"roster":1,"named":[],\
            "settings":[["team-size","2"],["rule","apart A, D"]],"alpha":0.25,"timeLimit":10,\
            "teams":[["A","C"],["B","D"]],"teamLabels":["Red","1"],"locked":["A"],\
            "undo":[{"survey":0,"named":[],"settings":[],"alpha":0.5,"timeLimit":60,"teams":[],"teamLabels":[],"locked":[]}],\
            "redo":[],"runs":[{"fingerprint":"00","status":"optimal","bound":15.5,"breachesBound":0,"seconds":0.25,\
            "found":[{"teams":[["A","C"],["B","D"]],"status":"optimal"}]}],\
            "files":[{"name":"four.csv","base64":["aWQsQSxCLEMsRApBLCwxMCw4LDAKQiwxMCwsMCw4CkMsOCwwLCwwCkQsMCw4LDAsCg=="]},\
            {"name":"roster.csv","base64":["bmFtZSxsb2dpbgpBLGExCkIsYjEKQyxjMQpELGQxCg=="]}]}
            """;

    @Test
    void versionOneIsReadWholeAndWrittenBackTheSame() {
        assertThat(new String(SavedWork.read(file(VERSION_1)).toBytes(), UTF_8)).isEqualTo(VERSION_1);
    }

    @Test
    void opensAsASurveyWithItsRulesLocksAndTeams() {
        Survey survey = Surveys.read(InputFile.of("renamed.txt", VERSION_1.getBytes(UTF_16)), ReadOptions.defaults());

        assertThat(survey.instance().rules())
                .containsExactly(new TeamRule.Apart(List.of("A", "D")), new TeamRule.Lock(Map.of("Red", List.of("A"))));
        assertThat(survey.start().orElseThrow().teams()).containsExactly(List.of("A", "C"), List.of("B", "D"));
        assertThat(survey.attribute("C", "login")).contains("c1");
    }

    @Test
    void optionsReplaceItsSizesAndAddToItsRules() {
        Survey survey = Surveys.read(
                file(VERSION_1), ReadOptions.defaults().withTeamSizes(3, 1).withRule("together B, C"));

        assertThat(survey.instance().teamSize()).isEqualTo(3);
        assertThat(survey.instance().rules()).hasSize(3);
    }

    @Test
    void aCopyWithoutHistoryDropsTheFilesThatWereReplaced() {
        SavedWork saved = SavedWork.read(file(VERSION_1));
        Work work = saved.work();
        SavedWork replaced = saved.then(work.withFiles(InputFile.of("new.csv", new byte[0]), work.roster()));

        assertThat(new String(replaced.toBytes(), UTF_8)).contains("four.csv");
        assertThat(new String(replaced.withoutHistory().toBytes(), UTF_8)).doesNotContain("four.csv");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "formatVersion":1 | "formatVersion":2 | use a newer tfp
            "roster":1        | "roster":7        | no such file
            "team-size"       | "size"            | not a setting
            "alpha":0.25      | "alpha":3         | from 0 to 1
            ["Red","1"]       | ["Red","Red"]     | a label of its own
            ["B","D"]         | ["B","A"]         | in two teams
            "base64":["       | "base64":["?      | not base64
            """)
    void damageIsNamed(String good, String bad, String message) {
        assertThatThrownBy(() -> SavedWork.read(file(VERSION_1.replace(good, bad))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("work.tfp", message);
    }

    @Test
    void aFileThatLostItsContentIsStillReportedAsASavedWork() {
        assertThatThrownBy(() -> Surveys.read(file("{}"), ReadOptions.defaults()))
                .hasMessageContainingAll("work.tfp", "files");
        assertThatThrownBy(() -> Surveys.read(file(""), ReadOptions.defaults()))
                .hasMessageContainingAll("work.tfp", "is empty");
    }

    private static InputFile file(String text) {
        return InputFile.of("work.tfp", text.getBytes(UTF_8));
    }
}

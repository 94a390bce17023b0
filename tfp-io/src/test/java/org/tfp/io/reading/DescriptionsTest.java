package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tfp.io.Outcome;
import org.tfp.io.Output;
import org.tfp.io.ReadOptions;
import org.tfp.io.SavedWork;
import org.tfp.io.Survey;
import org.tfp.io.Surveys;
import org.tfp.io.Work;
import org.tfp.problem.Conflict;
import org.tfp.problem.Result;
import org.tfp.problem.Status;
import org.tfp.problem.TeamRule;

/** What follows from the one description of each setting. */
class DescriptionsTest {

    private static final InputFile CLASS = file("class.csv", "name\nAnn\nBo\nCy\nDi\n");

    @ParameterizedTest
    @EnumSource
    void everySettingHasTheLibraryCallThatCuresName(Setting setting) {
        assertThat(ReadOptions.class.getMethods())
                .anyMatch(method -> setting.to("").asCall().equals(method.getName() + "(...)"));
    }

    @ParameterizedTest
    @EnumSource
    void aSavedWorkKeepsEverySetting(Setting setting) {
        Work work = setting.isFile()
                ? bare().withSideFile(setting, Optional.of(file("side.csv", "")))
                : bare().with(setting.to("any"));

        Work opened = SavedWork.read(InputFile.of("w.tfp", SavedWork.of(work).toBytes()))
                .work();

        assertThat(work.readsLike(bare())).isFalse();
        assertThat(opened.settings()).isEqualTo(work.settings());
        assertThat(opened.sideFiles().keySet()).isEqualTo(work.sideFiles().keySet());
    }

    @Test
    void everyChoiceOnOfferIsTaken() {
        for (Setting setting : Setting.values()) {
            for (SettingSyntax.Choice choice : setting.syntax().choices()) {
                assertThat(ReadOptions.defaults().with(setting, choice.value()).given())
                        .containsExactly(setting.to(choice.value()));
            }
        }
        assertThat(Setting.SHAPE.syntax().choices())
                .map(SettingSyntax.Choice::value)
                .isEqualTo(ReadOptions.shapes());
    }

    @Test
    void aSideFileOfAWorkIsRead() {
        Work work = bare().with(Setting.TEAM_SIZE.to("2"))
                .withSideFile(Setting.RULES, Optional.of(file("rules.txt", "apart Ann, Bo")));

        assertThat(Surveys.read(CLASS, work.options()).instance().rules())
                .containsExactly(new TeamRule.Apart(List.of("Ann", "Bo")));
    }

    @Test
    void aWorkKeepsJustTheFilesThatItsRulesName() {
        Work work = bare().withNewTeammates(file("teams.csv", "")).withNewTeammates(file("old teams.csv", ""));

        assertThat(work.withSettings(List.of(Setting.RULE.to("new-teammates old teams.csv")))
                        .named())
                .map(InputFile::name)
                .containsExactly("old teams.csv");
        assertThat(work.withSettings(List.of(Setting.RULE.to("prefer lock \"teams.csv\"")))
                        .named())
                .map(InputFile::name)
                .containsExactly("teams.csv");
    }

    @Test
    void aConflictThatWasNotSettledBlamesEveryRule() {
        Survey survey =
                Surveys.read(CLASS, ReadOptions.defaults().withTeamSize(2).withRule("together Ann, Bo, Cy"));
        Result none = new Result(Status.INFEASIBLE, Optional.empty(), Optional.empty(), 1, "", "", 0);

        Outcome outcome = Outcome.of(survey, none)
                .finished(survey, instance -> new Conflict(List.of(), Conflict.Finding.UNKNOWN), () -> false);

        assertThat(Output.json().render(outcome)).contains("Ann, Bo and Cy are together");
    }

    private static Work bare() {
        return new Work(CLASS, Optional.empty(), List.of(), List.of(), 0.5, 60, List.of(), Set.of());
    }

    private static InputFile file(String name, String text) {
        return InputFile.of(name, text.getBytes(StandardCharsets.UTF_8));
    }
}

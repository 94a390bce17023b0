package org.tfp.web.internal.desk;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tfp.Options;
import org.tfp.Tfp;
import org.tfp.io.Hint;
import org.tfp.io.Hints;
import org.tfp.io.Outcome;
import org.tfp.io.Work;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;
import org.tfp.problem.Conflict;
import org.tfp.problem.Instance;
import org.tfp.problem.Result;
import org.tfp.problem.Status;
import org.tfp.problem.TeamRule;

/**
 * Whether a work's rules can all hold, and if not, which of its settings are to blame.
 *
 * @param rules the rules that conflict, in words; empty if none are known to
 * @param blamed the lines, as the settings have them, from which those rules come
 * @param locks whether the locks are among them
 * @param sizes a range of sizes, as a setting's value, in which the rules can hold
 */
public record RuleCheck(
        List<String> rules,
        List<String> blamed,
        boolean locks,
        @Nullable String sizes) {
    private static final RuleCheck NO_CONFLICT = new RuleCheck(List.of(), List.of(), false, null);
    private static final Duration FOR_CONFLICT = Duration.ofSeconds(3);
    private static final Duration FOR_EACH_RANGE = Duration.ofMillis(500);

    public static RuleCheck of(Snapshot now) {
        boolean witnessed =
                now.scored().filter(teams -> teams.violations().isEmpty()).isPresent();
        if (witnessed || now.reading().survey().isEmpty()) {
            return NO_CONFLICT;
        }
        Work work = now.work();
        Instance instance = now.reading().instance(work);
        List<TeamRule> rules = conflict(instance, FOR_CONFLICT).rules();
        if (rules.isEmpty()) {
            return NO_CONFLICT;
        }
        List<SettingValue> lines = work.settings().stream()
                .filter(given -> given.setting() == Setting.RULE)
                .toList();
        List<SettingValue> others =
                work.settings().stream().filter(given -> !lines.contains(given)).toList();
        List<TeamRule> ofFiles = rulesOf(work.withSettings(others));
        return new RuleCheck(
                rules.stream().map(TeamRule::describe).toList(),
                lines.stream()
                        .filter(line -> rulesOf(work.withSettings(others).with(line)).stream()
                                .anyMatch(rule -> rules.contains(rule) && !ofFiles.contains(rule)))
                        .map(SettingValue::value)
                        .toList(),
                ClassReading.lockRules(work).stream().anyMatch(rules::contains),
                workingSizes(instance).orElse(null));
    }

    private static List<TeamRule> rulesOf(Work work) {
        return new ClassReading(work)
                .survey()
                .map(survey -> survey.instance().rules())
                .orElse(List.of());
    }

    private static Optional<String> workingSizes(Instance instance) {
        Result none = new Result(Status.INFEASIBLE, Optional.empty(), Optional.empty(), 1, "", "", 0);
        return Hints.of(
                        Outcome.of(instance, none),
                        other -> conflict(other, FOR_EACH_RANGE).finding() == Conflict.Finding.NONE)
                .stream()
                .map(Hint::sizes)
                .flatMap(Optional::stream)
                .map(range -> range.min() + ".." + range.max())
                .findFirst();
    }

    private static Conflict conflict(Instance instance, Duration limit) {
        return instance.rules().isEmpty() && instance.places().isEmpty()
                ? new Conflict(List.of(), Conflict.Finding.NONE)
                : Tfp.conflictingRules(instance, Options.defaults().withTimeLimit(limit));
    }
}

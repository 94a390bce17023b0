package org.tfp.io.reading;

import java.util.List;

/**
 * A change of settings that answers a refusal or a remark. Each front words it in its own way.
 *
 * @param purpose when or why to take it, such as "if 1 is best"
 * @param replaced the given settings that the changes take the place of
 */
public record Cure(String purpose, List<SettingValue> changes, List<SettingValue> replaced) {

    public Cure {
        changes = List.copyOf(changes);
        replaced = List.copyOf(replaced);
    }

    /** A cure that takes nothing back. */
    public Cure(String purpose, List<SettingValue> changes) {
        this(purpose, changes, List.of());
    }

    public static Cure of(String purpose, Setting setting, String value) {
        return new Cure(purpose, List.of(setting.to(value)));
    }

    /** Turns a switch on, or asks the user for the value of any other setting. */
    public static Cure of(String purpose, Setting setting) {
        return of(purpose, setting, setting.isSwitch() ? "true" : "");
    }

    /** Whether it can be applied as it stands, with no value for the user to supply. */
    public boolean isComplete() {
        return changes.stream().noneMatch(change -> change.value().isEmpty());
    }

    /** The cure in a library user's terms: "if 1 is best, use withScores(ScoreKind.RANK)". */
    public String asCalls() {
        return purpose + ", use " + calls(changes) + (replaced.isEmpty() ? "" : " in place of " + calls(replaced));
    }

    private static String calls(List<SettingValue> settings) {
        return String.join(".", settings.stream().map(SettingValue::asCall).toList());
    }
}

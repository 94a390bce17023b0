package org.tfp.web.internal.desk;

import java.util.List;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingValue;

/** Words for the steps of the history, to follow "Undid". */
public final class Steps {
    private Steps() {}

    public static String people(List<String> names) {
        return names.size() == 1 ? names.get(0) : names.size() + " people";
    }

    public static String settings(List<SettingValue> removed, List<SettingValue> added) {
        if (added.isEmpty() && removed.isEmpty()) {
            return "reading the files again";
        }
        SettingValue first = (added.isEmpty() ? removed : added).get(0);
        Setting setting = first.setting();
        if (setting.topic() == Setting.Topic.SIZES) {
            return "changing the team sizes";
        }
        String label = setting.syntax().label();
        String what = setting == Setting.RULE
                ? "the rule “" + first.value() + "”"
                : "“" + (setting.isSwitch() ? label : label + ": " + first.value()) + "”";
        return (added.isEmpty() ? "taking back " : "choosing ") + what;
    }
}

package org.tfp.web.internal.view;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.SettingSyntax;

/**
 * A setting's description, from which the page builds its control.
 *
 * @param takes "switch", "file", "value" or "values"
 */
record SettingView(
        String id, String topic, String takes, String label, String hint, List<SettingSyntax.Choice> choices) {

    static final List<SettingView> ALL =
            Arrays.stream(Setting.values()).map(SettingView::of).toList();

    private static SettingView of(Setting setting) {
        SettingSyntax syntax = setting.syntax();
        String takes =
                setting.isSwitch() ? "switch" : setting.isFile() ? "file" : setting.isRepeatable() ? "values" : "value";
        return new SettingView(
                setting.id(),
                setting.topic().name().toLowerCase(Locale.ROOT),
                takes,
                syntax.label(),
                syntax.hint(),
                syntax.choices());
    }
}

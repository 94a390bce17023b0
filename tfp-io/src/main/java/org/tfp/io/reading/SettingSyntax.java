package org.tfp.io.reading;

import java.util.ArrayList;
import java.util.List;

/**
 * How one setting is written and what it is called, for a front to offer it.
 *
 * @param argument the value's form, such as {@code COLUMN=VALUE}; empty for a switch
 * @param meaning a line of help
 * @param label its name on a form
 * @param hint what a form shows beside an empty field, such as an example
 * @param choices the values to pick from; empty if any text will do
 */
public record SettingSyntax(String argument, String meaning, String label, String hint, List<Choice> choices) {

    public SettingSyntax {
        choices = List.copyOf(choices);
    }

    /** One value of a setting, and its name on a form. */
    public record Choice(String value, String label) {}

    static SettingSyntax text(String argument, String label, String hint, String meaning) {
        return new SettingSyntax(argument, meaning, label, hint, List.of());
    }

    static SettingSyntax onOrOff(String label, String meaning) {
        return text("", label, "", meaning);
    }

    /** Each value is followed by its label. */
    static SettingSyntax oneOf(String label, String meaning, String... valuesAndLabels) {
        List<Choice> choices = new ArrayList<>();
        for (int at = 0; at < valuesAndLabels.length; at += 2) {
            choices.add(new Choice(valuesAndLabels[at], valuesAndLabels[at + 1]));
        }
        String argument = String.join("|", choices.stream().map(Choice::value).toList());
        return new SettingSyntax(argument, meaning, label, "", choices);
    }
}

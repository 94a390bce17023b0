package org.tfp.io.internal.settings;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.ColumnUse.Role;
import org.tfp.io.reading.InputException;

/** Parses the short values of settings. */
final class SettingTexts {

    private SettingTexts() {}

    static <E extends Enum<E>> E choice(String text, E[] choices) {
        List<String> names = new ArrayList<>();
        for (E choice : choices) {
            if (choice.name().equalsIgnoreCase(text)) {
                return choice;
            }
            names.add(choice.name().toLowerCase(Locale.ROOT));
        }
        throw new InputException(Words.quote(text) + " is not known; use " + String.join(" or ", names));
    }

    static Role role(String text) {
        return choice(text, new Role[] {
            Role.RESPONDENT, Role.WISHES, Role.MUST, Role.AVOID, Role.PLACES, Role.ATTRIBUTE, Role.UNUSED
        });
    }

    static List<String> sides(String text, String form) {
        int equals = text.lastIndexOf('=');
        if (equals < 1 || text.substring(equals + 1).isBlank()) {
            throw new InputException("both sides are needed; write " + form);
        }
        return List.of(Words.tidy(text.substring(0, equals)), Words.tidy(text.substring(equals + 1)));
    }

    static BigDecimal weight(String text) {
        String number = text.strip().replace(',', '.');
        // "1,000" may be one or a thousand.
        if (!number.matches("\\d{1,9}(\\.\\d{0,6})?|\\.\\d{1,6}")
                || text.strip().matches("[1-9]\\d*,\\d{3}")) {
            throw new InputException(Words.quote(text) + " will not do; use a number of 0 or more, such as 2 or 0.5");
        }
        return new BigDecimal(number);
    }

    static int count(String text) {
        if (!text.strip().matches("\\d{1,9}")) {
            throw new InputException(Words.quote(text) + " will not do; use a whole number of 0 or more, such as 2");
        }
        return Integer.parseInt(text.strip());
    }

    static Charset encoding(String text) {
        try {
            return Charset.forName(text.matches("125\\d") ? "windows-" + text : text);
        } catch (IllegalArgumentException e) {
            throw new InputException("this is not a known encoding; use a name such as UTF-8 or windows-1250", e);
        }
    }

    static char separator(String text) {
        String separator = Map.of("comma", ",", "semicolon", ";", "tab", "\t", "\\t", "\t", "space", " ")
                .getOrDefault(text.toLowerCase(Locale.ROOT), text);
        if (separator.length() != 1 || "\"\r\n".contains(separator)) {
            throw new InputException(
                    "this cannot separate cells; give one character, or comma, semicolon, tab or space");
        }
        return separator.charAt(0);
    }

    static char decimalMark(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default -> throw new InputException("this is not known; use point or comma");
        };
    }
}

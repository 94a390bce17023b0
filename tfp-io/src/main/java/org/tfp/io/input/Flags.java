package org.tfp.io.input;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tfp.problem.EmptySeat;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads flag values in any case, whatever the command's parser settings. */
final class Flags {
    private Flags() {}

    private static <E extends Enum<E>> E choice(String text, E[] choices) {
        List<String> names = new ArrayList<>();
        for (E choice : choices) {
            if (choice.name().equalsIgnoreCase(text)) {
                return choice;
            }
            names.add(choice.name().toLowerCase(Locale.ROOT));
        }
        throw new TypeConversionException(Words.quote(text) + " is not known; use " + String.join(" or ", names));
    }

    static final class ToScoreKind implements ITypeConverter<InputOptions.ScoreKind> {
        @Override
        public InputOptions.ScoreKind convert(String text) {
            return choice(text, InputOptions.ScoreKind.values());
        }
    }

    static final class ToBlank implements ITypeConverter<InputOptions.Blank> {
        @Override
        public InputOptions.Blank convert(String text) {
            return choice(text, InputOptions.Blank.values());
        }
    }

    static final class ToEmptySeat implements ITypeConverter<EmptySeat> {
        @Override
        public EmptySeat convert(String text) {
            return choice(text, EmptySeat.values());
        }
    }

    static final class ToShape implements ITypeConverter<InputOptions.Shape> {
        @Override
        public InputOptions.Shape convert(String text) {
            return choice(text, InputOptions.Shape.values());
        }
    }

    static final class ToCharset implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String text) {
            try {
                return Charset.forName(text.matches("125\\d") ? "windows-" + text : text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(
                        Words.quote(text) + " is not a known encoding; use a name such as UTF-8 or windows-1250");
            }
        }
    }

    static final class ToSeparator implements ITypeConverter<Character> {
        @Override
        public Character convert(String text) {
            String separator = Map.of("comma", ",", "semicolon", ";", "tab", "\t", "\\t", "\t", "space", " ")
                    .getOrDefault(text.toLowerCase(Locale.ROOT), text);
            if (separator.length() != 1 || "\"\r\n".contains(separator)) {
                throw new TypeConversionException(Words.quote(text)
                        + " cannot separate cells; give one character, or comma, semicolon, tab or space");
            }
            return separator.charAt(0);
        }
    }

    static final class ToDecimalMark implements ITypeConverter<Character> {
        @Override
        public Character convert(String text) {
            return switch (text.toLowerCase(Locale.ROOT)) {
                case "point", "." -> '.';
                case "comma", "," -> ',';
                default -> throw new TypeConversionException(Words.quote(text) + " is not known; use point or comma");
            };
        }
    }
}

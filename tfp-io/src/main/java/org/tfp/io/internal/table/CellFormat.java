package org.tfp.io.internal.table;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A workbook's number format, where it makes a number something else: an id, a date or a time. Formats that only round
 * or decorate are passed over, so that scores stay exact.
 */
final class CellFormat {
    private static final Pattern TOKEN =
            Pattern.compile("(?is)\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*]|general|am/pm|a/p|y+|m+|d+|h+|s+(?:\\.0+)?|.");
    private static final int SECONDS_A_DAY = 86_400;
    private static final int LAST_DAY = 2_958_465;

    private final List<String> tokens;
    private final boolean date;
    private final boolean id;
    private final boolean twelveHours;

    /** The code is absent for the formats that a workbook knows only by their number. */
    CellFormat(int number, @Nullable String code) {
        tokens = TOKEN.matcher(codeOf(number, code))
                .results()
                .map(MatchResult::group)
                .takeWhile(token -> !token.equals(";"))
                .toList();
        boolean digits = tokens.stream().anyMatch(token -> token.matches("(?i)[0#?]|general"));
        date = !digits && tokens.stream().anyMatch(token -> unit(token) != ' ');
        twelveHours = tokens.stream().anyMatch(CellFormat::isHalfOfDay);
        String shape = String.join(
                "",
                tokens.stream()
                        .map(token -> token.equals("0") ? "\0" : literal(token))
                        .toList());
        id = !tokens.contains(".") && shape.matches("\\x00{2,}|(?=(.*\\x00){3})[\\p{L}\\d-]*\\x00[-\\x00 ./]*\\x00");
    }

    /** Empty where the number should stand as it is. */
    Optional<String> show(BigDecimal value, boolean from1904) {
        if (value.signum() < 0) {
            return Optional.empty();
        }
        if (date && value.doubleValue() <= LAST_DAY) {
            return Optional.of(asDate(Math.round(value.doubleValue() * SECONDS_A_DAY), from1904));
        }
        return id && value.stripTrailingZeros().scale() <= 0
                ? Optional.of(asId(value.toBigInteger().toString()))
                : Optional.empty();
    }

    /** Excel shows these built-in formats in each reader's own way, so they get the international one. */
    private static String codeOf(int number, @Nullable String code) {
        boolean asian = code == null && ((number >= 27 && number <= 36) || (number >= 50 && number <= 58));
        if (asian && (number == 32 || number == 33)) {
            return "h:mm";
        }
        if (number == 14 || asian) {
            return "yyyy-mm-dd";
        }
        return number == 22 ? "yyyy-mm-dd h:mm" : code == null ? "" : code;
    }

    private String asId(String digits) {
        long places = tokens.stream().filter("0"::equals).count();
        String padded = "0".repeat((int) Math.max(0, places - digits.length())) + digits;
        StringBuilder shown = new StringBuilder();
        int used = 0;
        for (String token : tokens) {
            if (token.equals("0")) {
                // The first place takes the digits that have no place of their own.
                int end = padded.length() - (int) --places;
                shown.append(padded, used, end);
                used = end;
            } else {
                shown.append(literal(token));
            }
        }
        return shown.toString();
    }

    private String asDate(long seconds, boolean from1904) {
        // Excel counts a 29 February 1900, which never was.
        LocalDateTime moment = (from1904
                        ? LocalDateTime.of(1904, 1, 1, 0, 0)
                        : LocalDateTime.of(1899, 12, seconds < 60L * SECONDS_A_DAY ? 31 : 30, 0, 0))
                .plusSeconds(seconds);
        StringBuilder shown = new StringBuilder();
        for (int at = 0; at < tokens.size(); at++) {
            String token = tokens.get(at);
            char unit = unit(token);
            if (isHalfOfDay(token)) {
                shown.append(moment.getHour() < 12 ? "AM" : "PM");
            } else if (unit == ' ') {
                shown.append(literal(token));
            } else if (token.startsWith("[")) {
                shown.append(seconds / (unit == 'h' ? 3600 : unit == 'm' ? 60 : 1));
            } else {
                shown.append(DateTimeFormatter.ofPattern(pattern(at), Locale.US).format(moment));
            }
        }
        // With its commas, "Monday, May 5" would be two values in a list.
        return shown.toString().replace(", ", " ").strip();
    }

    private String pattern(int at) {
        int length = tokens.get(at).length();
        int digits = Math.min(2, length);
        return switch (unit(tokens.get(at))) {
            case 'y' -> length > 2 ? "yyyy" : "yy";
            case 'd' -> length > 2 ? "E".repeat(Math.min(4, length)) : "d".repeat(length);
            case 'h' -> (twelveHours ? "h" : "H").repeat(digits);
            case 's' -> "s".repeat(digits);
            default ->
                length <= 2 && (nearestUnit(at, -1) == 'h' || nearestUnit(at, 1) == 's')
                        ? "m".repeat(length)
                        : "M".repeat(Math.min(4, length));
        };
    }

    private char nearestUnit(int from, int step) {
        for (int at = from + step; at >= 0 && at < tokens.size(); at += step) {
            if (unit(tokens.get(at)) != ' ') {
                return unit(tokens.get(at));
            }
        }
        return ' ';
    }

    /** One of y, m, d, h and s, or else a space. */
    private static char unit(String token) {
        String bare = token.length() > 2 && token.charAt(0) == '[' ? token.substring(1, token.length() - 1) : token;
        char first = Character.toLowerCase(bare.charAt(0));
        boolean run = bare.chars().allMatch(c -> Character.toLowerCase(c) == first || c == '.' || c == '0');
        return run && "ymdhs".indexOf(first) >= 0 ? first : ' ';
    }

    private static boolean isHalfOfDay(String token) {
        return token.equalsIgnoreCase("am/pm") || token.equalsIgnoreCase("a/p");
    }

    /** What the token prints. Colours, locales and padding print nothing. */
    private static String literal(String token) {
        if (token.length() == 1) {
            return token;
        }
        return switch (token.charAt(0)) {
            case '"' -> token.substring(1, token.length() - 1);
            case '\\' -> token.substring(1);
            case '[', '_', '*' -> "";
            default -> token;
        };
    }
}

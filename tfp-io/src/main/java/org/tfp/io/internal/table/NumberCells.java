package org.tfp.io.internal.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Setting;
import org.tfp.problem.Scores;

/** Reads a table's numbers as people and spreadsheets write them, in millionths. */
public final class NumberCells {
    public static final long BLANK = Long.MIN_VALUE;
    public static final long ONE = 1_000_000;

    private static final Set<String> NO_ANSWER =
            Set.of("na", "n/a", "#n/a", "n.a.", "-", "--", ".", "null", "none", "no answer", "not applicable");

    /** Compiled only when a cell is more than plain digits. */
    private static final class Patterns {
        static final String NUMBER = "([-+]?(?:\\d[\\d.,]*|[.,]\\d+)(?:e[-+]?\\d{1,3})?)";
        static final Pattern PLAIN = Pattern.compile("'?" + NUMBER);
        // "5 - very much", "5 (best)", "2nd choice"; not "4x", "3 or 4", or a date such as "5-Mar".
        static final Pattern LEADING = Pattern.compile("([-+]?\\d+(?:[.,]\\d+)?)(?!-\\p{L}{3}$)"
                + "(?:(?:st|nd|rd|th)\\b\\D*|[-=:.)( ]+[\\p{L}\\p{So}]\\D*|[.)])");
        static final Pattern TRAILING = Pattern.compile("\\p{L}\\D*\\(" + NUMBER + "\\)");
        static final Pattern GROUP_SPACE = Pattern.compile("(?<=\\d)[ '](?=\\d{3}(?!\\d))");
        static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}([.,])\\d{3}(?:\\1\\d{3})*");
    }

    private final CellTable table;
    private @Nullable Character decimalMark;
    private boolean searchedForMark;
    private boolean rounded;

    public NumberCells(CellTable table, @Nullable Character decimalMark) {
        this.table = table;
        this.decimalMark = decimalMark;
        this.searchedForMark = decimalMark != null;
    }

    public static boolean isNumber(String text) {
        return !text.isEmpty() && (plain(text) != BLANK || (mayBeNumber(text) && numberIn(text) != null));
    }

    public static boolean isBlank(String text) {
        return text.isEmpty() || NO_ANSWER.contains(Words.fold(text));
    }

    /** Whether any number had more decimals than scores can hold. */
    public boolean rounded() {
        return rounded;
    }

    /** The cell's number in millionths, or {@link #BLANK}. */
    public long read(int row, int column) {
        int digits = table.digits(row, column);
        if (digits >= 0) {
            return digits * ONE;
        }
        String text = table.cell(row, column);
        long plain = plain(text.replace(',', '.'));
        // Before exactly three digits, a mark may group thousands.
        char mark = text.length() < 5 ? ' ' : text.charAt(text.length() - 4);
        if (plain != BLANK && ((mark != '.' && mark != ',') || usesDecimalCommas() == (mark == ','))) {
            int point = text.length() > 8 ? Math.max(text.indexOf('.'), text.indexOf(',')) : -1;
            for (int i = point + 1 + Scores.MAX_DECIMALS; point >= 0 && !rounded && i < text.length(); i++) {
                rounded = text.charAt(i) != '0';
            }
            if (Math.abs(plain) <= Scores.MAX_UNITS * ONE) {
                return plain;
            }
        }
        if (isBlank(text)) {
            return BLANK;
        }
        BigDecimal value = exact(text, row, column);
        if (!fits(value)) {
            throw table.error(row, column, tooLarge(text));
        }
        rounded |= needsRounding(value);
        return millionths(value);
    }

    public static boolean fits(BigDecimal value) {
        return value.abs().compareTo(BigDecimal.valueOf(Scores.MAX_UNITS)) <= 0;
    }

    public static String tooLarge(String text) {
        return Words.quote(text) + " is past the limit of " + Scores.MAX_UNITS + "; use a smaller scale";
    }

    public static boolean needsRounding(BigDecimal value) {
        return value.scale() > Scores.MAX_DECIMALS && value.stripTrailingZeros().scale() > Scores.MAX_DECIMALS;
    }

    public static long millionths(BigDecimal value) {
        // Rounding 1e-999999999 the usual way would build a number with that many digits.
        if ((long) value.scale() - value.precision() > Scores.MAX_DECIMALS || value.signum() == 0) {
            return 0;
        }
        return value.setScale(Scores.MAX_DECIMALS, RoundingMode.HALF_UP)
                .unscaledValue()
                .longValueExact();
    }

    /** Reads "-12.5" without allocating; {@link #BLANK} for anything less simple. */
    public static long plain(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        long value = 0;
        long place = -1;
        for (int i = start; i < text.length(); i++) {
            int digit = text.charAt(i) - '0';
            if (text.charAt(i) == '.' && place < 0 && i > start && i + 1 < text.length()) {
                place = ONE;
            } else if (digit < 0 || digit > 9 || (place < 0 && i > 10)) {
                return BLANK;
            } else if (place < 0) {
                value = value * 10 + digit * ONE;
            } else {
                value += place == 1 && digit >= 5 ? 1 : place / 10 * digit;
                place /= 10;
            }
        }
        return text.length() == start ? BLANK : start == 0 ? value : -value;
    }

    private static boolean mayBeNumber(String text) {
        return !Character.isLetter(text.charAt(0)) || text.endsWith(")");
    }

    private static @Nullable String numberIn(String text) {
        if (text.length() > 300) {
            return null;
        }
        String folded =
                Patterns.GROUP_SPACE.matcher(Words.fold(text).replace('−', '-')).replaceAll("");
        for (Pattern spelling : List.of(Patterns.PLAIN, Patterns.LEADING, Patterns.TRAILING)) {
            Matcher matcher = spelling.matcher(folded);
            if (matcher.matches()) {
                return matcher.group(1);
            }
        }
        return null;
    }

    private BigDecimal exact(String text, int row, int column) {
        String number = numberIn(text);
        try {
            if (number != null) {
                return new BigDecimal(withDecimalPoint(number, row, column));
            }
        } catch (NumberFormatException e) {
            throw new InputException(table.place(row, column) + ": " + notANumber(text), e);
        }
        throw table.error(row, column, notANumber(text));
    }

    private static String notANumber(String text) {
        return Words.quote(text) + " is not a number; write a number such as 4 or 3.5, or leave the cell blank";
    }

    private String withDecimalPoint(String number, int row, int column) {
        int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
        if (last < 0) {
            return number;
        }
        char mark = number.charAt(last);
        String ungrouped = number.replace(String.valueOf(mark), "");
        if (Patterns.GROUPED.matcher(number).matches()) {
            boolean commas = usesDecimalCommas();
            if (number.indexOf(mark) != last || (decimalMark != null && commas != (mark == ','))) {
                return ungrouped;
            }
            if (decimalMark == null && mark == ',') {
                throw table.error(
                        row,
                        column,
                        Words.quote(number) + " could be " + ungrouped + " or " + number.replace(',', '.'),
                        Cure.of("for the first", Setting.DECIMAL, "point"),
                        Cure.of("for the second", Setting.DECIMAL, "comma"));
            }
        }
        String whole = number.substring(0, last);
        if (whole.indexOf(mark) < 0 && Patterns.GROUPED.matcher(whole).matches()) {
            whole = whole.replace(mark == ',' ? "." : ",", "");
        }
        return whole + '.' + number.substring(last + 1);
    }

    /** Settles numbers such as 1,234 by the first number in the table that can be read only one way. */
    private boolean usesDecimalCommas() {
        for (int row = 0; !searchedForMark && row < table.rows(); row++) {
            for (int column = 0; !searchedForMark && column < table.width(row); column++) {
                String text = table.cell(row, column);
                int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
                if (last > 0
                        && text.indexOf(text.charAt(last)) == last
                        && Patterns.PLAIN.matcher(text).matches()
                        && !Patterns.GROUPED.matcher(text).matches()) {
                    decimalMark = text.charAt(last);
                    searchedForMark = true;
                }
            }
        }
        searchedForMark = true;
        return decimalMark != null && decimalMark == ',';
    }
}

package org.tfp.io.internal.answers;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.table.NumberCells;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;

/** Which of two responses was sent first, by attempt number or time. Some systems list the newest first. */
final class SubmissionOrder {
    private static final Pattern TIME = Pattern.compile(
            "(\\d{1,4})[-/.](\\d{1,2})[-/.](\\d{1,4})(?:[ t,]+(\\d{1,2})[:.](\\d\\d)(?:[:.](\\d\\d))?\\S*? ?([ap])?)?(?:\\.? ?m|\\b|z).*");
    private static final Pattern WORDED = Pattern.compile(
            "\\D*?(?:(\\d{1,2})\\.? (?:de )?(\\p{L}+)\\.?|(\\p{L}+)\\.? (\\d{1,2})),? (?:de )?(\\d{4})\\D*(.*)");
    private static final int MONTHS = 12;

    private SubmissionOrder() {}

    /** False unless the table shows that {@code row} was sent before {@code other}. */
    static boolean isBefore(Form form, int row, int other) {
        int attempt = form.column(Vocabulary.of("attempt")::has);
        int time = form.column(Headers::isTime);
        for (int column : new int[] {
            attempt,
            time >= 0
                    ? time
                    : form.column(label -> Words.key(label).matches("date|time")
                            || Vocabulary.of("sent").occursIn(label))
        }) {
            int order = compare(
                    form, column, form.table().stored(row, column), form.table().stored(other, column));
            if (order != 0) {
                return order < 0;
            }
        }
        return false;
    }

    private static int compare(Form form, int column, String first, String second) {
        // An attempt, or a workbook's time, is a plain number.
        if (NumberCells.plain(first) != NumberCells.BLANK && NumberCells.plain(second) != NumberCells.BLANK) {
            return Long.compare(NumberCells.plain(first), NumberCells.plain(second));
        }
        // 01/02 may be either day: it counts only if every reading that fits the whole column agrees.
        Set<Integer> orders = new HashSet<>();
        for (boolean dayFirst : new boolean[] {false, true}) {
            int[] one = moment(first, dayFirst);
            int[] two = moment(second, dayFirst);
            if (one.length > 0
                    && two.length > 0
                    && Arrays.stream(form.sampleRows())
                            .mapToObj(row -> moment(form.table().cell(row, column), dayFirst))
                            .allMatch(each -> each.length == 0 || each[1] <= MONTHS)) {
                orders.add(Integer.signum(Arrays.compare(one, two)));
            }
        }
        return orders.size() == 1 ? orders.iterator().next() : 0;
    }

    /** Year, month, day, hour, minute and second; none if the text is no time. */
    private static int[] moment(String text, boolean dayFirst) {
        Matcher time = TIME.matcher(withMonthAsNumber(Words.fold(text)));
        if (!time.matches()) {
            return new int[0];
        }
        int[] parts = IntStream.rangeClosed(1, 6)
                .map(group -> time.group(group) == null ? 0 : Integer.parseInt(time.group(group)))
                .toArray();
        if (time.group(7) != null) {
            parts[3] = parts[3] % 12 + (time.group(7).equals("p") ? 12 : 0);
        }
        return time.group(1).length() == 4
                ? parts
                : new int[] {parts[2], parts[dayFirst ? 1 : 0], parts[dayFirst ? 0 : 1], parts[3], parts[4], parts[5]};
    }

    /** "Tuesday, 14 January 2025, 9:00" and "Jan 14, 2025 9:00" give "2025-1-14 9:00". */
    private static String withMonthAsNumber(String text) {
        Matcher date = WORDED.matcher(text);
        if (!date.matches()) {
            return text;
        }
        boolean dayFirst = date.group(1) != null;
        int month = Vocabulary.of("months").rungOf(date.group(dayFirst ? 2 : 3));
        return month < 0
                ? text
                : date.group(5) + "-" + (month + 1) + "-" + date.group(dayFirst ? 1 : 4) + " " + date.group(6);
    }
}

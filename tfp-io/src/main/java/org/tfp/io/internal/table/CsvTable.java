package org.tfp.io.internal.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Setting;
import org.tfp.problem.Instance;

/** Reads separated text, finding the separator from its first lines. */
final class CsvTable extends AbstractBaseCsvCallbackHandler<CellTable> {
    // On a tie the earlier wins: commas also turn up inside names and numbers.
    private static final String SEPARATORS = "\t;|,";
    private static final int SAMPLE_RECORDS = 60;

    private final CellTable table;
    private long lastQuotedLine;
    private boolean spansLines;

    private CsvTable(CellTable table) {
        this.table = table;
    }

    static CellTable read(DecodedText decoded, String file, @Nullable Character given) {
        String text = decoded.text();
        String firstLine = text.substring(0, Math.min(text.length(), 8))
                .lines()
                .findFirst()
                .orElse("");
        // Excel's way of naming the separator inside the file.
        boolean declared = firstLine.length() == 5 && firstLine.regionMatches(true, 0, "sep=", 0, 4);
        char separator = given != null ? given : declared ? firstLine.charAt(4) : separatorOf(text);
        String format = decoded.encoding() + ", separated by " + describe(separator);
        String body = withoutLineEnders(declared ? text.substring(firstLine.length()) : text, separator);
        // The parser takes either spaces around quotes, as in `a, "b"`, or text after them, as in `"Bo" Li`.
        if (hasSpacedQuotes(body, separator)) {
            try {
                return new CsvTable(new CellTable(file, format, false, text.length()))
                        .parse(body, separator, true)
                        .separatedBy(separator);
            } catch (InputException e) {
                if (!(e.getCause() instanceof CsvParseException)) {
                    throw e;
                }
            }
        }
        return new CsvTable(new CellTable(file, format, false, text.length()))
                .parse(body, separator, false)
                .separatedBy(separator);
    }

    /** A comma-separated file that passed through a spreadsheet set to semicolons gains some at the end of each line. */
    private static String withoutLineEnders(String text, char separator) {
        boolean ended = separator == ','
                && text.lines().limit(SAMPLE_RECORDS).allMatch(line -> line.isEmpty() || line.endsWith(";"));
        return ended ? text.replaceAll("(?m)(?<!;);++$", "") : text;
    }

    private static boolean hasSpacedQuotes(String text, char separator) {
        for (int at = text.indexOf(" \""); at >= 0 && separator != ' '; at = text.indexOf(" \"", at + 1)) {
            int before = at;
            while (before > 0 && text.charAt(before) == ' ') {
                before--;
            }
            // The parser would trim tabs too, and so lose empty cells.
            if (text.charAt(before) == separator && separator != '\t') {
                return true;
            }
        }
        return false;
    }

    private CellTable parse(String text, char separator, boolean spacedQuotes) {
        CsvReader.CsvReaderBuilder builder = CsvReader.builder()
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(!spacedQuotes)
                .trimWhitespacesAroundQuotes(spacedQuotes);
        try (CsvReader<CellTable> reader = builder.fieldSeparator(separator).build(this, text)) {
            reader.forEach(filled -> {});
        } catch (CsvParseException | IOException | IllegalArgumentException e) {
            if (e.getCause() instanceof InputException limit) {
                throw limit;
            }
            throw new InputException(
                    table.source() + ", line " + getStartingLineNumber()
                            + ": this cannot be read as separated text; check its quotes",
                    e,
                    Cure.of("if the separator was mistaken", Setting.SEPARATOR));
        }
        // The parser lets an open quote swallow the rest of the file.
        if (lastQuotedLine > 0
                && text.chars().filter(c -> c == '"').count() % 2 == 1
                && !text.stripTrailing().endsWith("\"")) {
            throw new InputException(
                    table.source() + ", line " + lastQuotedLine + ": a quote is never closed; close or remove it");
        }
        if (spansLines) {
            StrayQuotes.check(text, separator, table);
        }
        return table;
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
        table.add(buffer, offset, length);
        for (int i = offset; quoted && !spansLines && i < offset + length; i++) {
            spansLines = buffer[i] == '\n' || buffer[i] == '\r';
        }
        lastQuotedLine = quoted ? getStartingLineNumber() : 0;
    }

    @Override
    protected CellTable buildRecord() {
        table.endRow((int) getStartingLineNumber());
        return table;
    }

    private static char separatorOf(String text) {
        if (isTypedLists(text)) {
            return ':';
        }
        char best = ',';
        int bestScore = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            int score = score(text, SEPARATORS.charAt(i));
            if (score > bestScore) {
                best = SEPARATORS.charAt(i);
                bestScore = score;
            }
        }
        // A list of names has spaces too, so spaces separate only where numbers follow.
        boolean spaced = bestScore == 0
                && text.lines()
                        .skip(1)
                        .limit(SAMPLE_RECORDS)
                        .anyMatch(line -> line.matches("\\S+ +-?\\d[-\\d. ]* [-\\d. ]*"));
        return spaced || (bestScore == 0 && isSpacedLists(text)) ? ' ' : best;
    }

    /** Whether the lines are like "Ann Bo Cy", where each word begins a line of its own, or are choices. */
    private static boolean isSpacedLists(String text) {
        List<List<String>> lines = text.lines()
                .filter(line -> !line.isBlank())
                .limit(Instance.MAX_PEOPLE)
                .map(line -> List.of(line.strip().split(" ", -1)))
                .toList();
        Set<String> first = lines.stream().map(words -> words.get(0)).collect(Collectors.toSet());
        return lines.stream().anyMatch(words -> words.size() > 1)
                && (lines.stream().allMatch(first::containsAll) || (first.size() == lines.size() && areChoices(lines)));
    }

    /** As in "Ann Kiln Radio": the later words are a few, in changing order. Surnames come again far less often. */
    private static boolean areChoices(List<List<String>> lines) {
        List<String> later =
                lines.stream().flatMap(words -> words.stream().skip(1)).toList();
        Set<String> seconds =
                lines.stream().flatMap(words -> words.stream().skip(1).limit(1)).collect(Collectors.toSet());
        boolean codes = later.stream().allMatch(word -> word.chars().anyMatch(Character::isDigit));
        return lines.size() > 3
                && (codes || 3 * Set.copyOf(later).size() <= later.size())
                && lines.stream().flatMap(words -> words.stream().skip(2)).anyMatch(seconds::contains);
    }

    /** Whether every line is like "Ann: Bo, Cy". */
    private static boolean isTypedLists(String text) {
        return text.lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_RECORDS)
                .allMatch(line -> line.matches("\\p{L}[^:,;|\\t]*: *(\\p{L}[^:\\t]*)?"));
    }

    /** The records that this separator splits, plus those that it splits into the commonest number of cells. */
    private static int score(String text, char separator) {
        if (text.indexOf(separator) < 0) {
            return 0;
        }
        Map<Integer, Integer> recordsByCount = new HashMap<>();
        int records = 0;
        int count = 0;
        int score = 0;
        int commonest = 0;
        boolean quoted = false;
        boolean separates = false;
        char before = '\n';
        for (int i = 0; i <= text.length() && records < SAMPLE_RECORDS; i++) {
            char c = i < text.length() ? text.charAt(i) : '\n';
            if (c == '"' && (quoted || "\"\r\n".indexOf(before) >= 0 || SEPARATORS.indexOf(before) >= 0)) {
                quoted = !quoted;
            } else if (c == separator && !quoted) {
                count++;
            } else if ((c == '\n' || c == '\r')
                    && before != '\n'
                    && before != '\r'
                    && (!quoted || i == text.length())) {
                records++;
                if (count > 0) {
                    score++;
                    recordsByCount.put(count, recordsByCount.getOrDefault(count, 0) + 1);
                    commonest = Math.max(commonest, recordsByCount.getOrDefault(count, 0));
                }
                count = 0;
            }
            separates |= before == separator && c != separator && c != '\n' && c != '\r';
            before = c == ' ' ? before : c;
        }
        // A mark that only ever ends a line separates nothing.
        return separates ? score + commonest : 0;
    }

    private static String describe(char separator) {
        return switch (separator) {
            case ',' -> "commas";
            case ';' -> "semicolons";
            case '\t' -> "tabs";
            case ':' -> "colons";
            case ' ' -> "spaces";
            default -> Words.quote(String.valueOf(separator));
        };
    }
}

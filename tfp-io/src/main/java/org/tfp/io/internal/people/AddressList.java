package org.tfp.io.internal.people;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.table.CellTable;
import org.tfp.io.internal.table.SourceFile;
import org.tfp.io.internal.words.Words;

/** People as an email's address line gives them: {@code Ann Lee <ann@example.org>; "Chen, Bo" <bo@example.org>}. */
public final class AddressList {

    private static final String ADDRESS = "[^\\s<>@,;\"]{1,100}@[^\\s<>@,;\"]{1,100}";
    private static final int LONGEST_FIRST_ENTRY = 500;
    private static final String FIELD = "(?i)\\s*(?:to|cc|bcc|an|à|para|aan) ?:\\s*";
    private static final String ENTRY =
            "\\s*+(?:(?:\"([^\"\\r\\n]{0,100})\"|([^\"<>;,@\\t\\r\\n]{0,100}+(?:, [^\"<>;,@\\t\\r\\n]{1,100}+)?|"
                    + ADDRESS + "))" + "\\s*<(?:mailto:)?(" + ADDRESS + ")>|(" + ADDRESS
                    + ")) *+(?:([,;])|(?=[\\r\\n]|\\z))";

    private AddressList() {}

    /** The file's tables; for an address line, one of names and addresses. */
    public static List<CellTable> tables(SourceFile source, @Nullable Character separator, @Nullable String sheet) {
        String start = source.text().substring(0, Math.min(source.text().length(), LONGEST_FIRST_ENTRY));
        Optional<CellTable> addresses = separator == null && start.contains("@") ? read(source) : Optional.empty();
        return addresses.isPresent() ? List.of(addresses.get()) : source.tables(separator, sheet);
    }

    private static Optional<CellTable> read(SourceFile source) {
        String text = source.text();
        CellTable table = new CellTable(source.name(), "email addresses", false, 0);
        addRow(table, "Name", "Email", 1);
        Matcher field = Pattern.compile(FIELD).matcher(text);
        Matcher entry = Pattern.compile(ENTRY).matcher(text);
        boolean named = false;
        boolean severalInALine = false;
        int unjoined = 0;
        int line = 1;
        int at = 0;
        while (true) {
            boolean opens = field.region(at, text.length()).lookingAt();
            if (!entry.region(opens ? field.end() : at, text.length()).lookingAt()) {
                break;
            }
            int breaks = (int) text.substring(at, entry.end())
                    .chars()
                    .filter(c -> c == '\n')
                    .count();
            severalInALine |= at > 0 && breaks == 0;
            unjoined += at > 0 && !opens && ",;".indexOf(text.charAt(at - 1)) < 0 ? 1 : 0;
            line += breaks;
            String address = entry.group(entry.group(3) != null ? 3 : 4);
            String name = Words.tidy(
                            entry.group(1) != null ? entry.group(1) : Objects.requireNonNullElse(entry.group(2), ""))
                    .replaceFirst("^'(.*)'$", "$1");
            named |= entry.group(3) != null;
            addRow(table, name.isEmpty() ? address : name, address, line);
            at = entry.end();
        }
        String rest = text.substring(at).strip();
        if (named && table.rows() > 2 && line == 1 && !rest.isEmpty() && rest.indexOf('\n') < 0) {
            throw table.error(
                    Words.quote(rest)
                            + " is not a name and an address; write each person as Ann Lee <ann@example.org>, with semicolons between");
        }
        // Lines of several addresses each are the rows of a table, and so is a column of bare ones.
        boolean list = table.rows() > 2 && (severalInALine ? unjoined == 0 : named);
        return list && rest.isEmpty() ? Optional.of(table) : Optional.empty();
    }

    private static void addRow(CellTable table, String name, String address, int line) {
        table.add(name);
        table.add(address);
        table.endRow(line);
    }
}

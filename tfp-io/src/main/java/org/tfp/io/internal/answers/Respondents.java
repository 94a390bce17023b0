package org.tfp.io.internal.answers;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.people.Roster;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.words.NameList;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;

/** Those who answered, as one column names them, and what the cells of other columns have to do with them. */
final class Respondents {
    private static final int SAMPLE_CELLS = 40;
    private static final int SCANNED_CELLS = 500;
    private static final int MOST_WORDS_IN_A_NAME = 3;

    /**
     * Counts over the first filled cells of a column.
     *
     * @param known the names of classmates, with the {@code shortened} ones, which are first names
     * @param own the cells that name the respondent
     * @param distinct the different values
     */
    record Sample(int cells, int known, int shortened, int unknown, int own, int distinct, boolean numbers) {
        boolean namesOthers() {
            return known > 0 && 2 * own <= cells;
        }

        /** Whether a few values come up again and again, as topics do. */
        boolean repeats() {
            return cells > 3 && 2 * distinct <= known + unknown;
        }
    }

    private final Form form;
    private final Form.NameColumn names;
    private final Reading reading;
    private @Nullable Names index;

    Respondents(Form form, Form.NameColumn names, Reading reading) {
        this.form = form;
        this.names = names;
        this.reading = reading;
    }

    boolean knows(String name) {
        return index().has(reading.meant(name)) || reading.isOnRoster(name);
    }

    boolean areNamedIn(String text) {
        return knows(text) || NameList.split(text, this::knows).stream().anyMatch(this::knows);
    }

    Sample sample(int column) {
        int cells = 0;
        int known = 0;
        int shortened = 0;
        int unknown = 0;
        int own = 0;
        Set<String> distinct = new HashSet<>();
        for (int i = 0; i < form.rows().length && cells < SAMPLE_CELLS; i++) {
            String text = form.table().cell(form.rows()[i], column);
            if (text.isEmpty()) {
                continue;
            }
            cells++;
            own += isSamePerson(text, form.name(form.rows()[i], names)) ? 1 : 0;
            for (String name : NameList.split(text, this::knows)) {
                boolean inFull = knows(name);
                boolean inShort = !inFull && knowsShort(name);
                known += inFull || inShort ? 1 : 0;
                shortened += inShort ? 1 : 0;
                unknown += inFull || inShort ? 0 : 1;
                distinct.add(Names.caseKey(name));
            }
        }
        return new Sample(
                cells, known, shortened, unknown, own, distinct.size(), cells > 0 && form.isNumeric(column, false));
    }

    /** Whether any cell names a classmate, even within a sentence. */
    boolean areMentionedIn(int column) {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < form.rows().length && seen.size() < SCANNED_CELLS; i++) {
            String text = form.table().cell(form.rows()[i], column);
            if (Words.hasLetter(text) && seen.add(text) && mentionsOther(text, form.name(form.rows()[i], names))) {
                return true;
            }
        }
        return false;
    }

    private boolean mentionsOther(String text, String respondent) {
        List<String> words = List.of(text.split("[\\s,;:!?()/&\"]+|\\.(?=\\s|$)", -1));
        String own = " " + Words.words(respondent) + " ";
        for (int first = 0; first < words.size(); first++) {
            for (int end = first + 1; end <= Math.min(words.size(), first + MOST_WORDS_IN_A_NAME); end++) {
                String name = String.join(" ", words.subList(first, end));
                // Alone in lower case, "will" and "may" are not names.
                boolean likeName = name.length() > 1
                        && Words.hasLetter(name)
                        && (end > first + 1 || words.size() == 1 || !Character.isLowerCase(name.charAt(0)));
                if (likeName
                        && (knows(name) || knowsShort(name))
                        && !own.contains(" " + Words.words(name) + " ")
                        && !isSamePerson(name, respondent)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean knowsShort(String name) {
        Roster roster = reading.roster();
        return index().findShort(name) != Names.NOBODY || (roster != null && roster.findShort(name) != Names.NOBODY);
    }

    private boolean isSamePerson(String name, String other) {
        Roster roster = reading.roster();
        return Names.looseKey(name).equals(Names.looseKey(other))
                || Words.fold(Names.givenNameFirst(other)).startsWith(Words.fold(name) + " ")
                || (roster != null && roster.find(name) >= 0 && roster.find(name) == roster.find(other));
    }

    // Built only if some column needs it: a plain matrix has none that does.
    private Names index() {
        if (index == null) {
            index = new Names(reading.distinct(form.names(names, form.sampleRows())));
        }
        return index;
    }
}

package org.tfp.io.input;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What every reader needs besides its file: the flags, the roster and somewhere to put notes. */
record Reading(InputOptions options, @Nullable Roster roster, Consumer<String> notes) {
    void note(String source, String note) {
        notes.accept(source + ": " + note);
    }

    boolean isOnRoster(String name) {
        return roster != null && roster.find(name) != Names.NOBODY;
    }

    boolean allows(InputOptions.Shape shape) {
        return options.shape == null || options.shape == shape;
    }

    /** The column that --name-column picks, if it is given. */
    Optional<Form.NameColumn> nameColumn(Form form) {
        if (options.nameColumn == null) {
            return Optional.empty();
        }
        List<Integer> columns = form.columnsCalled(options.nameColumn);
        if (columns.size() != 1) {
            throw form.table()
                    .error("--name-column " + Words.quote(options.nameColumn) + " matches "
                            + Words.count(columns.size(), "column") + "; give its number, or one of "
                            + Words.list(form.labels()));
        }
        return Optional.of(new Form.NameColumn(columns.get(0)));
    }

    /** The columns that --question picks; empty if it is not given. */
    Set<Integer> questionColumns(Form form) {
        Set<Integer> columns = new TreeSet<>();
        for (String question : options.questions) {
            List<Integer> called = form.columnsCalled(question);
            if (called.isEmpty()) {
                throw form.table()
                        .error("no header contains " + Words.quote(question) + "; give --question part of one of "
                                + Words.list(form.labels()));
            }
            columns.addAll(called);
        }
        return columns;
    }
}

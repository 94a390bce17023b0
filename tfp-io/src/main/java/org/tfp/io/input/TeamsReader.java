package org.tfp.io.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.tfp.problem.Formation;

/** Reads a formation: a result in JSON, or a table with a person and a team in each row. */
final class TeamsReader {
    private final Cohort cohort;
    private final Map<String, List<String>> teams = new LinkedHashMap<>();
    private final Set<Integer> placed = new HashSet<>();

    TeamsReader(Cohort cohort) {
        this.cohort = cohort;
    }

    Formation read(SourceFile source) {
        if (source.isJson()) {
            readJson(JsonValue.parse(source, (field, parser) -> false));
        } else {
            List<Table> tables = source.tables(null, null);
            readTable(tables.stream()
                    .filter(table -> teamColumn(Form.under(table, headerOf(table))) >= 0)
                    .findFirst()
                    .orElse(tables.get(0)));
        }
        List<String> missing = new ArrayList<>();
        for (int person = 0; person < cohort.size(); person++) {
            if (!placed.contains(person)) {
                missing.add(cohort.name(person));
            }
        }
        if (!missing.isEmpty()) {
            throw new InputException(
                    source.name() + ": no team has " + Words.list(missing) + "; put everyone in exactly one team");
        }
        return new Formation(List.copyOf(teams.values()));
    }

    private void readJson(JsonValue root) {
        if (!root.isList()) {
            root.checkFormatVersion();
        }
        JsonValue list = root.isList() ? root : root.field("teams");
        if (list.items().isEmpty()) {
            throw list.error("there are no teams; give the result of a run that found some");
        }
        for (int team = 0; team < list.items().size(); team++) {
            for (JsonValue member : list.items().get(team).items()) {
                place(member.text(), String.valueOf(team), member::error);
            }
        }
    }

    private void readTable(Table table) {
        Form form = Form.under(table, headerOf(table));
        int team = teamColumn(form);
        if (team < 0 && form.labels().stream().anyMatch(this::knows)) {
            form = Form.headerless(table, form.header());
        }
        Form.NameColumn names = nameColumn(form, team);
        if (team < 0) {
            team = names.column() == 0 ? 1 : 0;
            if (table.width(Math.max(0, form.header())) < 2 || form.width() > 2) {
                throw table.error("it is not clear which column holds the teams; use the header person,team");
            }
        }
        for (int row : form.rows()) {
            String name = form.name(row, names);
            String label = Names.caseKey(unguarded(table.cell(row, team)));
            if (label.isEmpty()) {
                throw table.error(row, team, Words.quote(name) + " has no team; put everyone in exactly one team");
            }
            place(
                    knows(name) && !cohort.knows(name) ? unguarded(name) : name,
                    label.replaceFirst("^(\\d+)[.,]0+$", "$1"),
                    problem -> table.error(row, names.column(), problem));
        }
    }

    /** The row that labels a team column, or else the likeliest header. */
    private static int headerOf(Table table) {
        int header = Form.headerOf(table);
        for (int row = 0; row < header; row++) {
            if (table.filled(row) > 1 && teamColumn(Form.under(table, row)) >= 0) {
                return row;
            }
        }
        return header;
    }

    private static int teamColumn(Form form) {
        return form.column(label -> Words.key(label).matches("(team|group)(name|id|number|no|nr)?|gruppe|groupe|equipe")
                || label.equals("group1"));
    }

    /** The column that names the most people. */
    private Form.NameColumn nameColumn(Form form, int team) {
        List<Form.NameColumn> candidates = new ArrayList<>();
        for (int column = 0; column < Math.min(50, Math.max(2, form.width())); column++) {
            if (column != team) {
                candidates.add(
                        Headers.identity(form.label(column)) > 1 ? 0 : candidates.size(), new Form.NameColumn(column));
            }
        }
        form.splitName().ifPresent(candidates::add);
        Form.NameColumn best = candidates.get(0);
        long most = 0;
        for (Form.NameColumn names : candidates) {
            long known = form.names(names, form.sampleRows()).stream()
                    .filter(this::knows)
                    .count();
            if (known > most) {
                best = names;
                most = known;
            }
        }
        return best;
    }

    private boolean knows(String name) {
        return cohort.knows(name) || cohort.knows(unguarded(name));
    }

    /** Drops the apostrophe that keeps a name such as =1+1 from running as a formula. */
    private static String unguarded(String cell) {
        return cell.startsWith("'") ? cell.substring(1) : cell;
    }

    private void place(String name, String team, Function<String, InputException> error) {
        int person = cohort.find(name);
        if (person < 0 || person >= cohort.size()) {
            String problem = name.isEmpty()
                    ? "the name is blank"
                    : person < 0 ? cohort.whyUnknown(name) : Words.quote(name) + " is not on the roster";
            throw error.apply(problem + "; correct or remove the name");
        }
        if (!placed.add(person)) {
            throw error.apply(Words.quote(cohort.name(person)) + " is listed twice; put everyone in exactly one team");
        }
        teams.computeIfAbsent(team, key -> new ArrayList<>()).add(cohort.name(person));
    }
}

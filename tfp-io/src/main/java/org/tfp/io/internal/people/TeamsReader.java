package org.tfp.io.internal.people;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.tfp.io.internal.table.CellTable;
import org.tfp.io.internal.table.Form;
import org.tfp.io.internal.table.HeaderRow;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.io.internal.table.SourceFile;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.Setting;
import org.tfp.io.reading.UnknownName;
import org.tfp.problem.Formation;

/** Reads a formation: a result in JSON, or a table with a person and a team in each row. */
public final class TeamsReader {
    private final Cohort cohort;
    private final Map<String, List<String>> teams = new LinkedHashMap<>();
    private final Set<Integer> placed = new HashSet<>();

    private final Map<String, String> labelByKey = new HashMap<>();
    private final List<String> gone = new ArrayList<>();
    private final boolean everyone;

    private TeamsReader(Cohort cohort, boolean everyone) {
        this.cohort = cohort;
        this.everyone = everyone;
    }

    /** Teams with everyone in exactly one. */
    public static Formation ofEveryone(Cohort cohort, SourceFile source) {
        TeamsReader reader = new TeamsReader(cohort, true);
        reader.read(source);
        if (!reader.missing().isEmpty()) {
            throw new InputException(source.name() + ": no team has " + Words.list(reader.missing())
                    + "; put everyone in exactly one team");
        }
        return new Formation(List.copyOf(reader.teams.values()));
    }

    /** Teams by label, of some of the class. Those listed who have left are dropped, with a note. */
    public static Map<String, List<String>> ofSome(Cohort cohort, SourceFile source, Reading reading) {
        TeamsReader reader = new TeamsReader(cohort, false);
        reader.read(source);
        if (reader.teams.isEmpty()) {
            throw new InputException(
                    source.name() + ": nobody of the class has a team here; give a person,team table of these people");
        }
        Names unlisted = new Names(reader.missing());
        for (String name : reader.gone) {
            // Spelled like someone whom the file lacks, the name is more likely a slip than a leaver.
            if (!reading.options().ignoreUnknown()
                    && !cohort.knows(name)
                    && !unlisted.lookalikes(name).isEmpty()) {
                UnknownName unknown = new UnknownName(name, source.name(), unlisted.nearest(name));
                reading.sawUnknown(List.of(unknown));
                throw new InputException(
                        source.name() + ": " + Words.quote(name) + " matches nobody" + unlisted.suggestion(name)
                                + "; correct or remove the name",
                        unknown.meaning(unknown.nearest().get(0)),
                        Cure.of("if they have left", Setting.IGNORE_UNKNOWN));
            }
        }
        if (!reader.gone.isEmpty()) {
            reading.note(
                    source.name(),
                    "dropped " + Words.count(reader.gone.size(), "person") + " not in the class: "
                            + Words.list(reader.gone));
        }
        return reader.teams;
    }

    private void read(SourceFile source) {
        if (source.isJson()) {
            readJson(JsonValue.parse(source, (field, parser) -> false));
        } else {
            List<CellTable> tables = source.tables(null, null);
            readTable(tables.stream()
                    .filter(table -> teamColumn(Form.under(table, headerOf(table))) >= 0)
                    .findFirst()
                    .orElse(tables.get(0)));
        }
    }

    private List<String> missing() {
        List<String> missing = new ArrayList<>();
        for (int person = 0; person < cohort.size(); person++) {
            if (!placed.contains(person)) {
                missing.add(cohort.name(person));
            }
        }
        return missing;
    }

    private void readJson(JsonValue root) {
        if (!root.isList()) {
            root.checkFormatVersion();
        }
        JsonValue list = root.isList() ? root : root.field("teams");
        if (list.items().isEmpty()) {
            throw list.error("there are no teams; give the result of a run that found some");
        }
        List<JsonValue> labels = root.isList()
                ? List.of()
                : root.optional("teamLabels").map(JsonValue::items).orElse(List.of());
        for (int team = 0; team < list.items().size(); team++) {
            String label =
                    labels.size() == list.items().size() ? labels.get(team).text() : String.valueOf(team + 1);
            for (JsonValue member : list.items().get(team).items()) {
                place(member.text(), label, member::error);
            }
        }
    }

    private void readTable(CellTable table) {
        Form form = Form.under(table, headerOf(table));
        int team = teamColumn(form);
        if (team < 0 && form.labels().stream().anyMatch(this::knows)) {
            form = form.withoutHeader();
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
            String label = Words.tidy(unguarded(table.cell(row, team)));
            if (label.isEmpty() && !everyone) {
                continue;
            }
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
    private static int headerOf(CellTable table) {
        int header = HeaderRow.of(table);
        for (int row = 0; row < header; row++) {
            if (table.filled(row) > 1 && teamColumn(Form.under(table, row)) >= 0) {
                return row;
            }
        }
        return header;
    }

    private static int teamColumn(Form form) {
        return form.column(label ->
                Words.key(label).matches("(team|group)(name|id|number|no|nr)?|gruppe|groupe|equipe|equipo|grupo|groep")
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
        if (!everyone && !name.isEmpty() && (person == Names.NOBODY || person >= cohort.size())) {
            gone.add(name);
            return;
        }
        if (person < 0 || person >= cohort.size()) {
            String problem = name.isEmpty()
                    ? "the name is blank"
                    : person < 0 ? cohort.matching().whyUnknown(name) : Words.quote(name) + " is not on the roster";
            throw error.apply(problem + "; correct or remove the name");
        }
        if (!placed.add(person)) {
            throw error.apply(Words.quote(cohort.name(person)) + " is listed twice; put everyone in exactly one team");
        }
        String label = labelByKey.computeIfAbsent(Names.caseKey(team), key -> team);
        teams.computeIfAbsent(label, key -> new ArrayList<>()).add(cohort.name(person));
    }
}

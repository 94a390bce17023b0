package org.tfp.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.tfp.io.internal.answers.Answers;
import org.tfp.io.internal.instance.Loaded;
import org.tfp.io.internal.people.TeamsReader;
import org.tfp.io.internal.table.SourceFile;
import org.tfp.io.internal.words.CellValues;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.ColumnUse;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.Remark;
import org.tfp.io.reading.UnknownName;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;

/** An instance, how its files were read, and what else they say about the people. */
public final class Survey {
    private final Loaded loaded;

    Survey(Loaded loaded) {
        this.loaded = loaded;
    }

    public Instance instance() {
        return loaded.instance();
    }

    /** How the files were read, one line each, with cures worded as calls on {@link ReadOptions}. */
    public List<String> notes() {
        return remarks().stream().map(Remark::withCalls).toList();
    }

    /** The notes with their cures as data, for a front to word. */
    public List<Remark> remarks() {
        return loaded.remarks();
    }

    /** How many names the answers give; in a grid of scores, how many responses there are. */
    public int namesGiven() {
        return loaded.cohort().matching().given();
    }

    /** How many of {@link #namesGiven} were skipped as unknown. */
    public int namesIgnored() {
        return loaded.cohort().matching().ignored();
    }

    /** What each column of the survey was taken for. A JSON instance has none. */
    public List<ColumnUse> columns() {
        return loaded.columns();
    }

    /** The names that {@link ReadOptions#withIgnoreUnknown} skipped. */
    public List<UnknownName> unknownNames() {
        return loaded.cohort().matching().unknownNames();
    }

    /** False if the file has no scores or wishes for teammates, so that teams come from rules, requests and places alone. */
    public boolean hasScores() {
        return loaded.kind() != Answers.Kind.NONE;
    }

    /** Whether the scores came from wish or choice lists. */
    public boolean fromLists() {
        return loaded.kind() == Answers.Kind.LISTS;
    }

    /** Each person's wishes: in lists, everyone they named; in ratings, everyone they scored above their own mean. */
    public Map<String, List<String>> wishes() {
        return loaded.kind().wishes(instance().people(), instance().scores());
    }

    /**
     * The person's cell in a roster or survey column; absent when blank or when there is no such column. Headers match
     * regardless of case, accents, spaces and punctuation.
     */
    public Optional<String> attribute(String person, String column) {
        OptionalInt index = instance().indexOf(person);
        return loaded.cohort()
                .attributes()
                .column(column)
                .filter(values -> index.isPresent())
                .map(values -> Words.tidy(values.get(index.getAsInt())))
                .filter(value -> !value.isEmpty());
    }

    /** The different values in a column, as rules can name them. A cell may hold several. */
    public List<String> attributeValues(String column) {
        return CellValues.distinct(loaded.cohort().attributes().column(column).orElse(List.of()));
    }

    /** The roster's headers, then the survey's own. */
    public List<String> attributeColumns() {
        return loaded.cohort().attributes().headers();
    }

    /** The headers of the places file's further columns. */
    public List<String> placeAttributeColumns() {
        return List.copyOf(loaded.places().table().columns().keySet());
    }

    /** The place's cell in a further column of the places file; absent when blank or when there is no such column. */
    public Optional<String> placeAttribute(String place, String column) {
        OptionalInt index = instance().places().indexOf(place);
        return loaded.places()
                .column(column)
                .filter(cells -> index.isPresent())
                .map(cells -> Words.tidy(cells.get(index.getAsInt())))
                .filter(cell -> !cell.isEmpty());
    }

    /** The paths that were read, which no output should overwrite. */
    public List<Path> files() {
        return loaded.files();
    }

    /** The teams to begin from, from {@link ReadOptions#withStart} or a JSON instance. */
    public Optional<Formation> start() {
        return loaded.start();
    }

    /** The present name of whoever in the class goes by this one, or once did. */
    public Optional<String> person(String written) {
        return loaded.cohort().member(written);
    }

    /** Other sizes, at which the teams to revise hold the class with nobody moved. Empty if the present ones do. */
    public List<Cure> stretches() {
        return loaded.stretches();
    }

    /**
     * Reads teams of these people: a saved result, or a table with a person or a team on each row. Everyone must be in
     * exactly one team, and with places each team at one; sizes and rules are not checked. They keep their labels.
     */
    public Formation readTeams(InputFile teams) {
        return readTeams(teams, note -> {});
    }

    /** As {@link #readTeams(InputFile)}, and tells {@code notes} how a table was read. */
    public Formation readTeams(InputFile teams, Consumer<String> notes) {
        return TeamsReader.ofEveryone(
                loaded.cohort(), loaded.places(), SourceFile.read(teams, loaded.encoding()), notes);
    }

    Loaded loaded() {
        return loaded;
    }
}

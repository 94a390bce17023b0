package org.tfp.io.internal.people;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.places.PlaceList;
import org.tfp.io.internal.settings.Settings;
import org.tfp.io.internal.table.CellTable;
import org.tfp.io.internal.table.SourceFile;
import org.tfp.io.internal.words.Names;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.ColumnUse;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.InputFile;
import org.tfp.io.reading.Remark;
import org.tfp.io.reading.SettingValue;
import org.tfp.io.reading.UnknownName;

/** One reading of a class: its options, its roster, and what has been found so far. */
public final class Reading {
    private Settings options;
    private final Map<String, String> meantByKey = new HashMap<>();
    private final List<Remark> remarks = new ArrayList<>();
    private final List<Path> paths = new ArrayList<>();
    private final Set<String> ruled = new HashSet<>();
    private List<String> ruleColumns = List.of();
    private long bytes;
    private @Nullable Roster roster;
    private PlaceList places = PlaceList.NONE;
    private final Map<CellTable, List<Integer>> choiceColumns = new HashMap<>();
    private final Set<CellTable> withRowForEachChoice = new HashSet<>();
    private List<ColumnUse> columns = List.of();
    private List<UnknownName> unknownNames = List.of();

    public Reading(Settings options) {
        this.options = options;
        options.nicknames().forEach((nickname, meant) -> meantByKey.put(Names.looseKey(nickname), meant));
    }

    public Settings options() {
        return options;
    }

    /** Adds a setting that a file gives. */
    public void add(SettingValue setting) {
        options = options.with(setting);
    }

    public SourceFile open(InputFile file) {
        file.path().ifPresent(paths::add);
        SourceFile source = SourceFile.read(file, options.encoding());
        source.noteEncoding(remarks::add);
        bytes += source.size();
        return source;
    }

    /** Records what the rules are given, such as "Booked by" or "age:2". */
    public void useRuleArguments(List<String> arguments) {
        for (String argument : arguments) {
            ruled.add(Words.words(argument));
            ruled.add(Words.words(argument.split("[=:]", 2)[0]));
        }
    }

    /** Whether a rule names the column by its whole header. */
    public boolean isRuledOn(String header) {
        return !ruled.isEmpty() && ruled.contains(Words.words(header));
    }

    /** Whether a rule names the column, if only by some of its words. */
    public boolean mayBeRuledOn(String header) {
        return ruled.stream().anyMatch(words -> (" " + Words.words(header) + " ").contains(" " + words + " "));
    }

    /** Records the columns that rules on columns name. */
    public void useRuleColumns(List<String> names) {
        ruleColumns =
                names.stream().map(Words::words).filter(name -> !name.isEmpty()).toList();
    }

    /** Whether a rule on columns names this one, if only by some of its words, or as one of several. */
    public boolean isNamedByRule(String header) {
        return ruleColumns.stream().anyMatch(name -> (" " + Words.words(header) + " ").contains(" " + name + " "));
    }

    public void usePlaces(PlaceList listed) {
        places = listed;
    }

    /** Those of the places file; without one, those of the survey, once it has been read. */
    public PlaceList places() {
        return places;
    }

    /** Sets a table's choices of places aside, so that no layout takes them for wishes or scores. */
    public void useChoiceColumns(CellTable table, List<Integer> choices, boolean rowForEach) {
        choiceColumns.put(table, choices);
        if (rowForEach) {
            withRowForEachChoice.add(table);
        }
    }

    public List<Integer> choiceColumns(CellTable table) {
        return choiceColumns.getOrDefault(table, List.of());
    }

    public boolean hasRowForEachChoice(CellTable table) {
        return withRowForEachChoice.contains(table);
    }

    public void useRoster(Roster people) {
        roster = people;
    }

    public @Nullable Roster roster() {
        return roster;
    }

    public boolean isOnRoster(String name) {
        return roster != null && roster.find(meant(name)) != Names.NOBODY;
    }

    /** The name that the options say this one stands for, or else itself. */
    public String meant(String name) {
        return meantByKey.isEmpty() ? name : meantByKey.getOrDefault(Names.looseKey(name), name);
    }

    /** One spelling of each person among typed names, in natural order. */
    public List<String> distinct(Collection<String> typed) {
        return Names.distinct(
                meantByKey.isEmpty() ? typed : typed.stream().map(this::meant).toList());
    }

    public void note(String source, String note, Cure... cures) {
        remarks.add(new Remark(source + ": " + note, List.of(cures)));
    }

    public void note(Remark remark) {
        remarks.add(remark);
    }

    /** Takes notes that name their own place and have no cure. */
    public Consumer<String> notes() {
        return text -> remarks.add(new Remark(text, List.of()));
    }

    public List<Remark> remarks() {
        return List.copyOf(remarks);
    }

    public List<Path> paths() {
        return List.copyOf(paths);
    }

    /** The size of all that has been opened. */
    public long bytes() {
        return bytes;
    }

    public void sawColumns(List<ColumnUse> uses) {
        columns = List.copyOf(uses);
    }

    public List<ColumnUse> columns() {
        return columns;
    }

    void sawUnknown(List<UnknownName> names) {
        unknownNames = List.copyOf(names);
    }

    /** The refusal, with what had been found. */
    public InputException explain(InputException refusal) {
        return refusal.after(remarks, refusal.columns().isEmpty() ? columns : refusal.columns(), unknownNames)
                .among(places.names());
    }
}

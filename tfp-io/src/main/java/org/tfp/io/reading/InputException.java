package org.tfp.io.reading;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A file or setting that cannot be used. The message names the file, the place and the cure, in a library user's terms;
 * a front words the same from {@link #about}, {@link #problem} and {@link #cures}.
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    // The lists serve the front that catches this, and are not sent anywhere.
    private final transient List<Cure> cures;
    private String details = "";
    private transient List<SettingValue> about = List.of();
    private transient List<ColumnUse> columns = List.of();
    private transient List<UnknownName> unknownNames = List.of();
    private transient List<Remark> remarks = List.of();
    private transient List<String> places = List.of();

    public InputException(String problem, Cure... cures) {
        this(problem, List.of(cures));
    }

    public InputException(String problem, List<Cure> cures) {
        super(problem);
        this.cures = List.copyOf(cures);
    }

    public InputException(String problem, Throwable cause, Cure... cures) {
        super(problem, cause);
        this.cures = List.of(cures);
    }

    /** The place and what is wrong there, with no word of settings. */
    public String problem() {
        return headline() + details;
    }

    /** The first sentence of {@link #problem}, without the lists and advice that may follow it. */
    public String headline() {
        return String.valueOf(super.getMessage());
    }

    /** Adds to the problem what follows its headline, and returns this. */
    public InputException detailing(String more) {
        details += more;
        return this;
    }

    /** The settings that would each get past the problem. None if only a change to the file can. */
    public List<Cure> cures() {
        return cures;
    }

    /** The given settings that are at fault, if the fault is not in a file. */
    public List<SettingValue> about() {
        return about;
    }

    /** What each column of the survey seemed to be; empty if reading did not get that far. */
    public List<ColumnUse> columns() {
        return columns;
    }

    public List<UnknownName> unknownNames() {
        return unknownNames;
    }

    /** The remarks made before reading stopped. */
    public List<Remark> remarks() {
        return remarks;
    }

    /** The places that the places file or the answers name; empty if reading did not get that far. */
    public List<String> places() {
        return places;
    }

    /** Records the places that reading had found, and returns this. */
    public InputException among(List<String> names) {
        places = List.copyOf(names);
        return this;
    }

    /** Records the settings at fault, and returns this. */
    public InputException blaming(SettingValue... settings) {
        about = List.of(settings);
        return this;
    }

    /** Records what reading had found when it stopped, and returns this. */
    public InputException after(List<Remark> made, List<ColumnUse> seen, List<UnknownName> unknown) {
        remarks = List.copyOf(made);
        columns = List.copyOf(seen);
        unknownNames = List.copyOf(unknown);
        return this;
    }

    @Override
    public String getMessage() {
        String blamed = about.stream().map(SettingValue::asCall).collect(Collectors.joining(" and "));
        return (blamed.isEmpty() ? "" : blamed + ": ")
                + problem()
                + cures.stream().map(cure -> "\n  " + cure.asCalls()).collect(Collectors.joining());
    }
}

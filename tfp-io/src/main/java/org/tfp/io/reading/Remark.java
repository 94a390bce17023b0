package org.tfp.io.reading;

import java.util.List;
import java.util.stream.Collectors;

/**
 * One line on how a file was read, with the settings that would read it otherwise.
 *
 * @param listsColumns whether it only says what the survey's columns were taken for, which a front may show as a table
 */
public record Remark(String text, List<Cure> cures, boolean listsColumns) {

    public Remark {
        cures = List.copyOf(cures);
    }

    public Remark(String text, List<Cure> cures) {
        this(text, cures, false);
    }

    /** The text and its cures, in a library user's terms. */
    public String withCalls() {
        return text + cures.stream().map(cure -> "; " + cure.asCalls()).collect(Collectors.joining());
    }
}
